import { lowest } from '../units/compare.js';
import type { FrequencyRange, Megahertz } from '../units/quantities.js';
import { overlap } from '../units/range.js';

/** One cell of a table: `scale` × f^`power` / `divisor`, with f in MHz. */
export interface Law {
  readonly scale: number;
  readonly power: number;
  readonly divisor: number;
}

export function law(scale: number, power = 0): Law {
  return { scale, power, divisor: 1 };
}

export function frequencyOver(divisor: number): Law {
  return { scale: 1, power: 1, divisor };
}

function valueAt({ scale, power, divisor }: Law, frequency: Megahertz): number {
  return (scale * frequency ** power) / divisor;
}

export interface Lowest<Row> {
  readonly row: Row;
  readonly law: Law;
  readonly frequency: Megahertz;
  readonly value: number;
}

/**
 * The lowest value of one column within a range. A law only rises or only falls, so the lowest is
 * at an end of the range or at the edge of a row. An edge belongs to both its rows, which gives it
 * the stricter one.
 */
export function lowestIn<Row extends FrequencyRange>(
  rows: readonly Row[],
  column: (row: Row) => Law | undefined,
  range: FrequencyRange,
): Lowest<Row> | undefined {
  const candidates: Lowest<Row>[] = [];
  for (const row of rows) {
    const cell = column(row);
    const part = overlap(row, range);
    if (!cell || !part) continue;
    const frequency = cell.power < 0 ? part.high : part.low;
    candidates.push({ row, law: cell, frequency, value: valueAt(cell, frequency) });
  }
  return lowest(candidates, ({ value }) => value);
}
