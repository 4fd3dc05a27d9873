import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { environment, example, ROOT, workspace } from './command.js';
import { readPdf } from './pdf/read-pdf.js';

const SOURCES = ['package.json', 'tsconfig.json', 'src', 'scripts', 'templates', 'schema'];

function node(cwd: string, ...args: string[]) {
  return execFileSync(process.execPath, args, {
    cwd,
    env: environment(),
    stdio: 'pipe',
  }).toString();
}

function npm(cwd: string, ...args: string[]) {
  const cli = process.env.npm_execpath;
  const [program, ...all] = cli ? [process.execPath, cli, ...args] : ['npm', ...args];
  const env = environment({ npm_config_offline: 'true', npm_config_cache: join(cwd, '.cache') });
  return execFileSync(program, all, { cwd, env, stdio: 'pipe' }).toString();
}

test('the packed package runs the command and the documented library example', async () => {
  const script = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'))[1];
  const { path, read } = workspace({
    'user/package.json': '{ "type": "module" }',
    'user/example.js': script,
    'user/tme-4.yaml': example('tme-4'),
    'user/typed.ts': `import { evaluate, readDevice } from 'rf-exposure-report';
      export const ratio: number | null | undefined = evaluate(readDevice('')).assessments.fcc?.ratio;
      // @ts-expect-error A verdict is one of four words.
      export const verdict: number = evaluate(readDevice('')).verdict;`,
  });
  // Packing builds dist/ anew, so it happens in a copy while other tests use ours.
  for (const name of SOURCES) cpSync(join(ROOT, name), path(`copy/${name}`), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), path('copy/node_modules'), 'junction');
  npm(path('copy'), 'pack');
  const tarball = readdirSync(path('copy')).find((name) => name.endsWith('.tgz'));
  const user = path('user');
  npm(user, 'install', '--no-audit', '--no-fund', path(`copy/${tarball}`));

  npm(user, 'exec', '--', 'rfreport', 'init', 'a.yaml');
  expect(npm(user, 'exec', '--', 'rfreport', 'build', 'a.yaml')).toContain('complies');
  expect((await readPdf(read('user/out/a.pdf'))).text).toContain('The EX-100 complies');

  expect(node(user, 'example.js').trim().split(/\r?\n/)).toEqual([
    'exceeds 1.44',
    'exceeds → complies',
  ]);
  expect((await readPdf(read('user/tme-4.fcc-legacy.pdf'))).text).toContain('TME-4 complies');

  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  expect(node(user, tsc, '--noEmit', '--strict', '--module', 'nodenext', 'typed.ts')).toBe('');
}, 180_000);
