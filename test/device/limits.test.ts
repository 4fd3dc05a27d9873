import { expect, test } from 'vitest';
import { LARGEST_FILE } from '../../src/device/limits.js';
import { readDevice } from '../../src/device/read.js';
import { deviceOf, fileWith, onlyError, PLAIN_MODE } from './files.js';

function repeated(count: number, item: (index: number) => string, separator = '\n'): string {
  return Array.from({ length: count }, (_, index) => item(index)).join(separator);
}

function withSources(modes: number, antennas: number): string {
  return fileWith({
    radio: `antennas: [${repeated(antennas, (index) => `a${index}`, ', ')}]`,
    mode: 'band: BLE, power: 1 mW',
    rest: `${repeated(modes - 1, (index) => `      m${index}: { band: BLE, power: 1 mW }`)}
antennas:\n${repeated(antennas, (index) => `  a${index}: { gain: 0 dBi }`)}`,
  });
}

test('10,000 sources are read, and more are refused', () => {
  expect(deviceOf(withSources(100, 100)).radios[0]?.modes).toHaveLength(100);
  expect(onlyError(withSources(101, 100)).says).toMatch(/10100 sources/);
});

test.each([
  ['size', new Uint8Array(LARGEST_FILE + 1)],
  ['size, counted in bytes', 'é'.repeat(LARGEST_FILE / 2 + 1)],
  ['tokens', `[${'a,'.repeat(1e6)}]`],
  ['escapes', `a: "${'\\q'.repeat(1e6)}"`],
  ['nested brackets', '['.repeat(1e5)],
  ['nested lists', '- '.repeat(1e5)],
  [
    'aliases of aliases',
    `a0: &a0 [x, x]\n${repeated(40, (n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
  ],
  ['aliases of long text', `a: &a ${'x'.repeat(1e5)}\nb: [${'*a, '.repeat(1000)}]`],
  [
    'chains',
    fileWith({ mode: `band: BLE, power: 1 W, mimo: correlated, gain: [${'0 dBi, '.repeat(257)}]` }),
  ],
])('the limit on %s gives one refusal', (_, input) => {
  expect(onlyError(input).message).toMatch(/limit/);
});

test('errors are capped, and the last says how many more there are', () => {
  const { diagnostics } = readDevice(fileWith({ rest: repeated(50, (index) => `key${index}: 1`) }));
  expect(diagnostics).toHaveLength(21);
  expect(diagnostics.at(-1)?.message).toMatch(/^30 more/);
});

test('warnings do not crowd out an error', () => {
  const modes = repeated(30, (index) => `      m${index}: { ${PLAIN_MODE}, rules: eu }`);
  const { diagnostics } = readDevice(fileWith({ rest: `${modes}\nstray: 1` }));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([{ line: 38 }]);
});
