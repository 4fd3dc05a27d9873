import { expect, test } from 'vitest';
import { fileWith, PLAIN_MODE, warningsOf } from './files.js';

function at(frequency: string): string {
  return fileWith().replace('915 MHz', frequency);
}

test.each(['2.4 MHz', '2.402-2.480 MHz', '5.8 MHz', '5.15-5.85 MHz', '915 GHz', '915 Hz'])(
  '%s is a likely slip',
  (frequency) => expect(warningsOf(at(frequency))).toEqual(['implausible-frequency 7']),
);

test.each([
  '1.8-2 MHz',
  '5.3515-5.3665 MHz',
  '6.78 MHz',
  '13.56 MHz',
  '2400 kHz',
  '125 kHz',
  '77 GHz',
])('%s is an honest frequency', (frequency) => expect(warningsOf(at(frequency))).toEqual([]));

test.each([
  ['implausible-power 7', fileWith().replace('1 W', '100 dBm')],
  ['implausible-power 7', fileWith().replace('1 W', '-90 dBm')],
  ['implausible-power 7', fileWith({ mode: 'band: BLE, fieldStrength: 94 dBV/m @ 3 m' })],
  ['implausible-gain 7', fileWith().replace('0 dBi', '55 dBi')],
  ['implausible-loss 7', fileWith({ mode: `${PLAIN_MODE}, cableLoss: 50 dB` })],
  ['unused-antenna 8', fileWith({ rest: 'antennas: { spare: { gain: 9 dBi } }' })],
  ['malformed-fcc-id 1', fileWith({ device: 'model: X, fccId: 2AB' })],
  ['malformed-fcc-id 5', fileWith({ radio: 'fccId: FCC ID 2WXYZ-M1' })],
  ['mode-not-evaluated 8', fileWith({ rest: `      n: { ${PLAIN_MODE}, rules: eu }` })],
  [
    'mixed-decimal-marks 7',
    fileWith({ evaluation: "separation: '0,2 m'" }).replace('1 W', '1.500 mW'),
  ],
])('%s', (warning, text) => {
  expect(warningsOf(text)).toEqual([warning]);
});

test('a fixed site may have a large dish and a high power', () => {
  const mode = 'frequency: 14 GHz, power: 3 kW, gain: 55 dBi';
  expect(warningsOf(fileWith({ device: 'model: X, use: fixed', mode }))).toEqual([]);
});

test.each(['2ABCD-GW200', 'XYZ123'])('%s has the form of an FCC ID', (id) => {
  expect(warningsOf(fileWith({ device: `model: X, fccId: ${id}` }))).toEqual([]);
});
