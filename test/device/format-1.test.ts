import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate, readDevice } from '../../src/index.js';

test('a file of format 1 still opens, whole', () => {
  const file = readDevice(readFileSync(new URL('format-1.yaml', import.meta.url)));
  const { fcc, eu } = evaluate(file).assessments;
  expect(file.valid).toBe(true);
  expect([fcc.sources.length, eu.sources.length]).toEqual([6, 8]);
  // 23 dBm + 2 dB - 0.5 dB + 2 dBi is 26.5 dBm.
  expect(fcc.sources[0].eirp_mW).toBeCloseTo(446.7, 1);
  expect(fcc.groups.map(({ radios }) => radios)).toEqual([['cellular', 'wifi'], ['remote']]);
});
