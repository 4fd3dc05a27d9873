import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFrequency, parseGain, parseSeparation } from '../../src/units/parse.js';
import { parsePower } from '../../src/units/parse-power.js';

const RUNS = { seed: 1307, numRuns: 500 };

function fullWidth(text: string): string {
  return text.replace(/[!-~]/g, (character) =>
    String.fromCharCode(character.charCodeAt(0) + 0xfee0),
  );
}

const style = fc.record({
  mark: fc.constantFrom('.', ','),
  minus: fc.constantFrom('-', '−', '–', '—', '‑'),
  space: fc.constantFrom('', ' ', '  ', '\u00a0', '\u202f', '\u200b'),
  hasExponent: fc.boolean(),
  isLowerCase: fc.boolean(),
  dress: fc.constantFrom<(text: string) => string>(String, fullWidth, (text) => `“${text}”`),
});
type Style = typeof style extends fc.Arbitrary<infer Value> ? Value : never;

/** Two decimals, since a comma before three digits has two readings. */
function spell(hundredths: number, unit: string, how: Style): string {
  const size = Math.abs(hundredths);
  const digits = how.hasExponent ? `${size}E-2` : (size / 100).toFixed(2).replace('.', how.mark);
  const text = `${hundredths < 0 ? how.minus : ''}${digits}${unit && how.space}${unit}`;
  return how.isLowerCase ? text.toLowerCase() : text;
}

const positive = fc.integer({ min: 1, max: 99_999 });
const signed = fc.integer({ min: -6000, max: 6000 });
const power = (text: string): number => parsePower(text).nominal_mW;

test.each<[string, typeof signed, (text: string) => number, (value: number) => number]>([
  ['µW', positive, power, (value) => value / 1000],
  ['uW', positive, power, (value) => value / 1000],
  ['mW', positive, power, (value) => value],
  ['W', positive, power, (value) => value * 1000],
  ['dBm', signed, power, (value) => 10 ** (value / 10)],
  ['dBW', signed, power, (value) => 1000 * 10 ** (value / 10)],
  ['dBi', signed, parseGain, (value) => value],
  ['dBd', signed, parseGain, (value) => value + 2.15],
  ['mm', positive, parseSeparation, (value) => value / 10],
  ['m', positive, parseSeparation, (value) => value * 100],
  ['in', positive, parseSeparation, (value) => value * 2.54],
  ['ft', positive, parseSeparation, (value) => value * 12 * 2.54],
])('any spelling in %s reads back as its value', (unit, amount, parse, convert) => {
  fc.assert(
    fc.property(amount, style, (hundredths, how) => {
      const wanted = convert(hundredths / 100);
      const read = parse(how.dress(spell(hundredths, unit, how)));
      expect(Math.abs(read - wanted)).toBeLessThanOrEqual(Math.abs(wanted) * 1e-10);
    }),
    RUNS,
  );
});

test('any spelling of a range reads back as its ends', () => {
  const joint = fc.constantFrom('-', ' - ', '–', ' — ', '~', ' to ');
  const unit = fc.constantFrom(['kHz', 1e-3] as const, ['MHz', 1] as const, ['GHz', 1e3] as const);
  fc.assert(
    fc.property(
      positive,
      positive,
      joint,
      unit,
      fc.boolean(),
      style,
      (low, width, to, [name, factor], isTwice, how) => {
        const text = spell(low, isTwice ? name : '', how) + to + spell(low + width, name, how);
        expect(parseFrequency(how.dress(text))).toEqual({
          low: expect.closeTo((low / 100) * factor, 6),
          high: expect.closeTo(((low + width) / 100) * factor, 6),
        });
      },
    ),
    RUNS,
  );
});

test('any spelling of a power with a tolerance keeps the two apart', () => {
  const sign = fc.constantFrom('±', ' ± ', ' +/- ', '+-', ' +/−', ' +');
  fc.assert(
    fc.property(
      signed,
      fc.nat(600),
      sign,
      fc.boolean(),
      style,
      (level, rise, plusMinus, isTwice, how) => {
        const text =
          spell(level, isTwice ? 'dBm' : '', how) +
          plusMinus +
          spell(rise, isTwice ? 'dB' : 'dBm', how);
        const { nominal_mW, tolerance_dB } = parsePower(how.dress(text));
        expect(10 * Math.log10(nominal_mW)).toBeCloseTo(level / 100, 9);
        expect(tolerance_dB).toBeCloseTo(rise / 100, 9);
      },
    ),
    RUNS,
  );
});
