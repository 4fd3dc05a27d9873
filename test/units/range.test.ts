import { expect, it } from 'vitest';
import { contains, firstGap, overlap, range } from '../../src/units/range.js';

it('a range holds both its ends', () => {
  expect(contains(range(1, 2), range(1, 2))).toBe(true);
  expect(contains(range(1, 2), range(1, 2.1))).toBe(false);
  expect(overlap(range(1, 2), range(2, 3))).toEqual(range(2, 2));
  expect(overlap(range(1, 2), range(2.1, 3))).toBeNull();
});

it.each([
  ['none, where parts meet in any order', [range(15, 30), range(5, 15)], null],
  ['none, where one part lies in another', [range(5, 30), range(12, 13)], null],
  ['at the bottom', [range(12, 30)], range(10, 12)],
  ['between two parts', [range(5, 13), range(14, 30)], range(13, 14)],
  ['at the top', [range(5, 19)], range(19, 20)],
  ['the whole, where no part touches it', [range(21, 30)], range(10, 20)],
])('the first gap in 10 to 20 is %s', (_, parts, gap) => {
  expect(firstGap(range(10, 20), parts)).toEqual(gap);
});
