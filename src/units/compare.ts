/**
 * Binary arithmetic leaves noise in the last digits: -3 dBm plus 3 dB is not quite 1 mW. Two
 * values this close are the same value, so a rule's "equal to" keeps its meaning.
 */
const NOISE = 1e-12;

export function atMost(value: number, limit: number): boolean {
  return value <= limit + Math.abs(limit) * NOISE;
}

export function below(value: number, limit: number): boolean {
  return !atMost(limit, value);
}

/** Drops that noise, so that 0.902 GHz is exactly 902 MHz. */
export function settle(value: number): number {
  return Number(value.toPrecision(13));
}

/** The first of the items with the highest score. */
export function highest<Item>(
  items: readonly Item[],
  score: (item: Item) => number,
): Item | undefined {
  let best: Item | undefined;
  let bestScore = -Infinity;
  for (const item of items) {
    const itemScore = score(item);
    if (best === undefined || itemScore > bestScore) [best, bestScore] = [item, itemScore];
  }
  return best;
}

/** The first of the items with the lowest score. */
export function lowest<Item>(
  items: readonly Item[],
  score: (item: Item) => number,
): Item | undefined {
  return highest(items, (item) => -score(item));
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

export function finite(value: number | null | undefined): number | null {
  return typeof value === 'number' && Number.isFinite(value) ? value : null;
}

/** Text that is equal for equal data, whatever noise a change of unit left in its numbers. */
export function comparable(data: unknown): string {
  return JSON.stringify(data ?? null, (_, value) =>
    typeof value === 'number' ? Number(value.toPrecision(10)) : value,
  );
}
