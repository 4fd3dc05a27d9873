import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as print from '../../src/units/print.js';

const RUNS = { seed: 65, numRuns: 500 };

describe('a share', () => {
  it.each([
    [0.00001, '0.1'],
    [0.07, '7.0'],
    [0.90539, '90.6'],
    [0.1 + 0.2 + 0.7, '100.0'],
    [1 + 2e-16, '100.0'],
    [1 + 1e-11, '100.1'],
    [1.44177, '144.2'],
  ])('of %d is rounded up to %s', (share, printed) => {
    expect(print.percent(share)).toBe(printed);
  });

  it('above 1 never prints as 100.0, however little above', () => {
    for (let power = 1; power <= 11; power += 1) {
      expect(Number(print.percent(1 + 10 ** -power))).toBeGreaterThan(100);
    }
  });
});

it.each([
  [7.49, '7.4'],
  [-0.01, '-0.1'],
  [0.09, '0.0'],
  [0.7 + 0.1, '0.8'],
  [0.3 - 0.1 - 0.2, '0.0'],
])('an allowed gain of %d is rounded down to %s', (gain, printed) => {
  expect(print.allowedGain(gain)).toBe(printed);
});

it.each([
  [24.0147, '24.1'],
  [20, '20.0'],
  [20.000001, '20.1'],
  [0.1 + 0.2, '0.3'],
])('a required distance of %d is rounded up to %s', (distance, printed) => {
  expect(print.requiredDistance(distance)).toBe(printed);
});

describe('a value beside its limit', () => {
  it.each([
    [0.792009, 0.549333, '0.792', '0.549'],
    [1, 2.7172, '1.00', '2.71'],
    [0.54934, 0.549333, '0.54934', '0.54933'],
    [2.716, 2.7172, '2.716', '2.717'],
    [1, 1, '1.00', '1.00'],
  ])('%d and %d print as %s and %s', (value, limit, ...printed) => {
    expect(print.againstLimit(value, limit)).toEqual(printed);
  });

  it('prints under a limit that it must stay under', () => {
    expect(print.againstLimit(1499.96, 1500, true)).toEqual(['1499.96', '1500.00']);
  });

  it('keeps their order, and never raises the limit', () => {
    const limits = fc.integer({ min: 1, max: 1e9 }).map((whole) => whole / 70_001);
    const gaps = fc.constantFrom(-1e-2, -1e-4, -1e-8, 1e-8, 1e-4, 1e-2);
    const property = fc.property(limits, gaps, (limit, gap) => {
      const [value, shown] = print.againstLimit(limit * (1 + gap), limit);
      expect(Number(value) > Number(shown)).toBe(gap > 0);
      expect(Number(shown)).toBeLessThanOrEqual(limit);
    });
    fc.assert(property, RUNS);
  });

  it('takes the unit of a cap', () => {
    expect(print.againstCap(900, 2000)).toEqual(['0.900', '2.00', 'W']);
    expect(print.againstCap(1200, 250)).toEqual(['1200', '250', 'mW']);
  });
});

describe('a plain figure', () => {
  it.each([
    [3981.07, '3981'],
    [501.187, '501'],
    [4.8529, '4.85'],
    [0.00000124719, '0.00000125'],
    [0, '0'],
  ])('%d keeps three digits, and all its whole ones: %s', (value, printed) => {
    expect(print.significant(value)).toBe(printed);
  });

  it('keeps three digits when rounding carries', () => {
    expect([0.99996, 99.96].map((value) => print.significant(value))).toEqual(['1.00', '100']);
  });

  it('drops trailing zeros only after the point, and the sign of a zero', () => {
    expect([print.plain(1500), print.plain(2483.5), print.decibels(30)]).toEqual([
      '1500',
      '2483.5',
      '30',
    ]);
    expect(print.decibels(-0.001)).toBe('0');
  });

  it('shows a range with a dash, and one frequency alone', () => {
    expect(print.megahertz({ low: 824, high: 849 })).toBe('824–849');
    expect(print.megahertz({ low: 13.56, high: 13.56 })).toBe('13.56');
  });

  it('changes unit at 1 W and after 5 cm', () => {
    expect([print.inWatts(999), print.inWatts(1000)].flat()).toEqual([999, 'mW', 1, 'W']);
    expect([print.inMillimetres(5), print.inMillimetres(6)].flat()).toEqual([50, 'mm', 6, 'cm']);
  });
});
