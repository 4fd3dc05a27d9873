import { readFileSync } from 'node:fs';

const TME_4 = readFileSync(new URL('../devices/tme-4-revised.yaml', import.meta.url), 'utf8');
const BANDS = ['LTE B2', 'LTE B4', 'LTE B5', 'LTE B12', 'LTE B13', 'LTE B66'];

/** The revised TME-4, and for n above 0 a device that differs from it in model and gain. */
export function variant(n) {
  if (n === 0) return TME_4;
  return TME_4.replace('model: TME-4', `model: TME-4-${n}`).replace(
    'GSM 850: 7 dBi',
    `GSM 850: ${(7 - n / 1000).toFixed(3)} dBi`,
  );
}

/** Four radios that transmit together, each with its modes on three antennas. */
export function withSources(count) {
  const modes = Array.from({ length: count / 12 }, (_, n) => {
    const power = (15 + (n % 50) / 10).toFixed(1);
    return `      mode ${n}: { band: ${BANDS[n % BANDS.length]}, power: ${power} dBm }`;
  });
  const radio = (name) => [`  ${name}:`, '    antennas: [a, b, c]', '    modes:', ...modes];
  return [
    'device: { model: Large }',
    'evaluation: { separation: 20 cm }',
    'antennas: { a: { gain: 1 dBi }, b: { gain: 2 dBi }, c: { gain: 3 dBi } }',
    'radios:',
    ...['one', 'two', 'three', 'four'].flatMap(radio),
  ].join('\n');
}
