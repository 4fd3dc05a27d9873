import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT, workspace } from '../command.js';
import {
  device,
  ESCAPE,
  EXCEEDING,
  filesIn,
  INVALID,
  ON_A_TERMINAL,
  STAND_INS,
} from './fixtures.js';

const json = (path: string) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));

it('--version is that of the package', () => {
  const stdout = `${json('package.json').version}\n`;
  expect(workspace().run(['--version'])).toMatchObject({ status: 0, stdout });
});

it('--help has examples and exit codes, and no command at all is a misuse', () => {
  const { run } = workspace();
  const { status, stdout } = run(['--help']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Examples:\n {2}rfreport .*Exit codes:/s);
  expect(run([])).toMatchObject({ status: 2, stdout: '', stderr: stdout });
});

it('schema prints the published schema', () => {
  expect(JSON.parse(workspace().run(['schema']).stdout)).toEqual(json('schema/device.schema.json'));
});

it.each([
  [['biuld'], 'Did you mean build?'],
  [['check', '--format', 'xml'], 'text, json'],
  [['check'], 'no folder named devices'],
  [['build', 'a.yaml', '--gain', '7'], '7 dBi'],
  [['build', 'a.yaml', '--separation', 'near'], 'not a distance'],
  [['build', 'a.yaml', '-o', ''], '--out is empty'],
  [['build', 'a.yaml', '--templates', 'absent'], 'Cannot read absent'],
  [['diff', 'a.yaml'], 'two files, or --base'],
  [['diff', 'absent.yaml', 'a.yaml'], 'Cannot read absent.yaml'],
])('%j is refused in plain words, and writes nothing', (args, words) => {
  const { run, folder } = workspace({ 'a.yaml': device() });
  const { status, stdout, stderr } = run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(/^rfreport: error: /);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(filesIn(folder)).toEqual(['a.yaml']);
});

describe('colour', () => {
  const files = { ...STAND_INS, 'a.yaml': device(), 'b.yaml': EXCEEDING, 'c.yaml': INVALID };

  it('is on a terminal only, and never with NO_COLOR', () => {
    const { run } = workspace(files);
    const coloured = (env: object) => {
      const { stdout, stderr } = run(['check', '.'], env);
      return [stdout.includes(ESCAPE), stderr.includes(ESCAPE)];
    };
    expect(coloured(ON_A_TERMINAL)).toEqual([true, true]);
    expect(coloured({ CI: 'true', FORCE_COLOR: '1' })).toEqual([false, false]);
    expect(coloured({ ...ON_A_TERMINAL, NO_COLOR: '1' })).toEqual([false, false]);
    expect(coloured({ ...ON_A_TERMINAL, TERM: 'dumb' })).toEqual([false, false]);
  });

  it('is green in a diff only when nothing got worse', () => {
    const { run } = workspace({ ...files, 'more.yaml': device({ power: '2 W' }) });
    const diff = (...args: string[]) => run(['diff', ...args], ON_A_TERMINAL).stdout;
    expect(diff('more.yaml', 'a.yaml')).toContain(`${ESCAPE}[32mstill complies`);
    expect(diff('a.yaml', 'more.yaml')).toContain(`${ESCAPE}[33mstill complies; less margin`);
    expect(diff('a.yaml', 'b.yaml')).toContain(`${ESCAPE}[31mcomplies → exceeds`);
    expect(diff('a.yaml', 'b.yaml', '--format', 'markdown')).not.toContain(ESCAPE);
  });
});

it('control characters from a file or an argument never reach the terminal', () => {
  const { run } = workspace({
    'raw.yaml': device({ model: `A${ESCAPE}[2J` }),
    'escaped.yaml': device({ model: '"A\\e[2J\\x9b"' }),
  });
  for (const args of [
    ['build', '.', `no${ESCAPE}.yaml`],
    ['check', '.', `no\u009b.yaml`, '--format', 'json'],
    ['diff', 'raw.yaml', 'escaped.yaml', '--format', 'markdown'],
    ['check', `--${ESCAPE}[2J`],
  ]) {
    const { status, stdout, stderr } = run(args);
    expect(status).toBe(2);
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
  }
});
