import { existsSync, statSync, utimesSync } from 'node:fs';
import { expect, it } from 'vitest';
import { workspace } from '../command.js';
import { readPdf } from '../pdf/read-pdf.js';
import {
  device,
  EXCEEDING,
  filesIn,
  INVALID,
  ON_A_TERMINAL,
  STAND_INS,
  slashed,
  WITH_A_VIEWER,
} from './fixtures.js';

const THREE_MARKETS = device({ rules: '[fcc, ised, eu]' });

it('writes a PDF for each rule set, mirrors subfolders, and succeeds for a device that exceeds', () => {
  const { run, path } = workspace({
    'devices/a.YML': EXCEEDING,
    'devices/é 1/b.yaml': THREE_MARKETS,
  });
  const { status, stdout, stderr } = run(['build']);
  expect(filesIn(path('out'))).toEqual([
    'a.pdf',
    'é 1',
    'é 1/b.eu.pdf',
    'é 1/b.ised.pdf',
    'é 1/b.pdf',
  ]);
  expect(slashed(stdout)).toMatch(/fcc: exceeds.*Wrote out\/a\.pdf\n.*still needs device\.fccId/s);
  expect(stdout).toContain('2 devices: 1 complies, 1 exceeds. 4 PDFs written, 0 unchanged.');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

it('leaves a PDF untouched unless its bytes would change', () => {
  const { run, path, write } = workspace({
    'devices/a.yaml': device(),
    'devices/b.yaml': device(),
  });
  run(['build']);
  for (const name of ['a', 'b']) utimesSync(path(`out/${name}.pdf`), 1000, 1000);
  write('devices/a.yaml', `# A remark\n${device()}`);
  write('devices/b.yaml', EXCEEDING);
  expect(run(['build']).stdout).toContain('1 PDF written, 1 unchanged.');
  expect(statSync(path('out/a.pdf')).mtimeMs).toBe(1_000_000);
  expect(statSync(path('out/b.pdf')).mtimeMs).not.toBe(1_000_000);
});

it('builds with the values being tried', async () => {
  const { run, read } = workspace({ 'a.yaml': device() });
  const { stdout } = run([
    'build',
    'a.yaml',
    '-o',
    'trial',
    '--gain',
    '10dBi',
    '--separation',
    '40cm',
  ]);
  expect(stdout).toContain('Overridden: gain 10 dBi on every antenna; separation 40 cm');
  // 10 W over a sphere of 40 cm.
  expect((await readPdf(read('trial/a.pdf'))).text).toContain('0.497');
});

it('refuses two inputs that would write one PDF, in any letter case, and builds the rest', () => {
  const { run, path } = workspace({
    'devices/a.yaml': device(),
    'devices/A.yml': device(),
    'devices/b.yaml': device({ rules: 'eu' }),
    'devices/b.eu.yaml': device(),
    'devices/c.yaml': device(),
    'devices/c.eu.yaml': device(),
  });
  const { status, stderr } = run(['build']);
  expect(slashed(stderr).match(/error: .*/g)).toEqual([
    'error: devices/A.yml and devices/a.yaml would both write out/A.pdf.',
    'error: devices/b.eu.yaml and devices/b.yaml would both write out/b.eu.pdf.',
  ]);
  expect(filesIn(path('out'))).toEqual(['c.eu.pdf', 'c.pdf']);
  expect(status).toBe(2);
});

it('keeps the last PDF of a file that turns invalid or drops a rule set, and calls it stale', () => {
  const { run, read, write } = workspace({ 'a.yaml': THREE_MARKETS, 'b.yaml': device() });
  run(['build', '.']);
  const before = read('out/b.pdf');
  write('a.yaml', device({ rules: '[fcc, ised]' }));
  write('b.yaml', INVALID);
  const { status, stderr } = run(['build', '.']);
  expect(slashed(stderr).match(/\S+ is stale.*/g)).toEqual([
    expect.stringMatching(/^out\/a\.eu\.pdf .*no longer names these rules/),
    expect.stringMatching(/^out\/b\.pdf .*earlier build/),
  ]);
  expect(read('out/b.pdf').equals(before)).toBe(true);
  expect(status).toBe(2);
});

it('gives a missing or broken logo or font one message at its line, and no PDF', () => {
  const reports = [
    'logo: absent.png',
    'logo: junk.png',
    'fonts: [absent.ttf]',
    'fonts: [junk.ttf]',
  ];
  const { run, path } = workspace({
    ...Object.fromEntries(
      reports.map((one, n) => [`${n}.yaml`, device({ more: `report: { ${one} }` })]),
    ),
    'good.yaml': device(),
    'junk.png': 'not a picture',
    'junk.ttf': 'not a font',
  });
  const { status, stdout, stderr } = run(['build', '.']);
  expect(stderr.match(/^.*error: .*/gm)).toEqual(
    ['logo', 'logo', 'font', 'font'].map((word, n) =>
      expect.stringMatching(`^${n}.yaml:5:.*${word}`),
    ),
  );
  expect(stdout).toContain('1 PDF written, 0 unchanged, 4 files failed.');
  expect(filesIn(path('out'))).toEqual(['good.pdf']);
  expect(status).toBe(2);
});

it('gives an output that cannot be written one message, and leaves no draft', () => {
  const { run, path } = workspace({ 'a.yaml': THREE_MARKETS, taken: '', 'out/a.pdf/x': '' });
  for (const folder of ['taken', 'out']) {
    const { status, stdout, stderr } = run(['build', 'a.yaml', '-o', folder]);
    expect(stderr.match(/error: Cannot write/g)).toHaveLength(1);
    expect(stdout).not.toMatch(/Wrote \S+a\.pdf/);
    expect(status).toBe(2);
  }
  expect(filesIn(path('out')).filter((name) => name.startsWith('.'))).toEqual([]);
});

it('says when a viewer holds a PDF, keeps it whole, and writes the others', () => {
  const { run, read, path } = workspace({
    ...STAND_INS,
    'a.yaml': THREE_MARKETS,
    'out/a.pdf': 'the old one',
    'out/a.pdf.open': '',
  });
  const { status, stderr } = run(['build', 'a.yaml'], WITH_A_VIEWER);
  expect(stderr).toMatch(/a\.pdf: it is locked.*\n.*Close it in your PDF viewer/);
  expect(String(read('out/a.pdf'))).toBe('the old one');
  expect(filesIn(path('out'))).toEqual(['a.eu.pdf', 'a.ised.pdf', 'a.pdf', 'a.pdf.open']);
  expect(status).toBe(2);
});

it('builds a long batch in order, past a bad file, to the same bytes as one file at a time', () => {
  const names = Array.from({ length: 60 }, (_, index) => `m${100 + index}`);
  const files = names.map((model) => [
    `devices/${model}.yaml`,
    model === 'm130' ? INVALID : device({ model }),
  ]);
  const { run, path } = workspace({ ...STAND_INS, ...Object.fromEntries(files) });
  const { status, stdout, stderr } = run(['build'], { ...ON_A_TERMINAL, NO_COLOR: '1' });
  expect(stdout.match(/m\d+(?=\.pdf)/g)).toEqual(names.filter((name) => name !== 'm130'));
  expect(stdout).toContain(
    '60 devices: 59 comply, 1 invalid. 59 PDFs written, 0 unchanged, 1 file failed.',
  );
  expect(stderr).toMatch(/m130\.yaml:4:72: error.*Built 59 of 60/s);
  expect(existsSync(path('out/m130.pdf'))).toBe(false);
  expect(status).toBe(2);

  const again = run(['build', ...names.slice(40).map((name) => `devices/${name}.yaml`)]);
  expect(again.stdout).toContain('0 PDFs written, 20 unchanged.');
  expect(again.stderr).toBe('');
});
