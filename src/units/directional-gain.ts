import { sum } from './compare.js';
import { fromDecibels, toDecibels } from './convert.js';
import type { Dbi } from './quantities.js';

/** KDB 662911 D01: correlated chains add as fields, and uncorrelated ones average as powers. */
export function directionalGain(
  chains: readonly Dbi[],
  mimo: 'correlated' | 'uncorrelated' | null,
): Dbi {
  const [first] = chains;
  if (first !== undefined && chains.length === 1) return first;
  const total =
    mimo === 'uncorrelated'
      ? sum(chains.map(fromDecibels))
      : sum(chains.map((gain) => fromDecibels(gain / 2))) ** 2;
  return toDecibels(total / chains.length);
}
