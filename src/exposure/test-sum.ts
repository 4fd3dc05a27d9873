import { highest, sum } from '../units/compare.js';
import type { AppliedTest, Group, Source } from './evaluation.js';
import { bestSummable, isWithin } from './exemptions.js';

export function hasEvaluatedTerms({ exemptBy, members }: Group): boolean {
  const isEvaluated = ({ term }: Source): boolean => !term?.by;
  return exemptBy === 'sum' && members.some(({ sources }) => sources.some(isEvaluated));
}

/**
 * An evaluated term is often the smallest by a hair. Where the sum is also met on tests alone,
 * which is what an exemption can be requested on, this gives each radio's term and their total.
 */
export function sumOfTests(group: Group): { terms: AppliedTest[]; total: number } | null {
  if (!hasEvaluatedTerms(group)) return null;
  const terms = group.members.flatMap(({ sources }) => {
    const worst = highest(sources, ({ tests }) => bestSummable(tests)?.share ?? Infinity);
    return (worst && bestSummable(worst.tests)) ?? [];
  });
  const total = sum(terms.map(({ share }) => share));
  return terms.length === group.members.length && isWithin(total, false) ? { terms, total } : null;
}
