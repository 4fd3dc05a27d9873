import type { ExemptionTest } from '../rules/exemption-test.js';
import type { RuleSet } from '../rules/rule-set.js';
import { isClose, type Situation } from '../rules/situation.js';
import { atMost, below, lowest } from '../units/compare.js';
import type { FrequencyRange } from '../units/quantities.js';
import { contains } from '../units/range.js';
import { averaged } from './emission.js';
import type { AppliedTest, Emission, Powers, SumTerm, TestOutcome } from './evaluation.js';
import { exposureOf } from './far-field.js';

export function isWithin(share: number, strict: boolean | undefined): boolean {
  return strict ? below(share, 1) : atMost(share, 1);
}

function runTest(
  test: ExemptionTest,
  powers: Powers<'average'>,
  range: FrequencyRange,
  situation: Situation,
): TestOutcome {
  const barrier =
    (contains(test.frequencies, range) ? test.barrier?.(range, situation) : 'frequency') ??
    (test.conducted && powers.conducted === null ? 'conductedPower' : null);
  if (barrier) return { test, barrier, met: false };
  const conducted_mW = test.conducted ? powers.conducted : null;
  const radiated_mW = test.radiated && powers[test.radiated];
  const value_mW = Math.max(conducted_mW ?? 0, radiated_mW ?? 0);
  const threshold = test.threshold(range, situation);
  const score = test.score?.(value_mW, range, situation) ?? null;
  // A score that rounds to zero would leave no margin to state.
  const share = score
    ? (score.roundedValue || score.value) / score.limit
    : value_mW / threshold.power_mW;
  const met = isWithin(share, test.strict);
  return { test, barrier, met, conducted_mW, radiated_mW, value_mW, threshold, score, share };
}

/** The averaging of an exemption must come from the source itself: 47 CFR 1.1307(b)(2). */
export function countsUsage({ fixedSourcesCountUsage }: RuleSet, { use }: Situation): boolean {
  return use === 'fixed' && fixedSourcesCountUsage === true;
}

export function runTests(
  { mode, burst, average }: Emission,
  ruleSet: RuleSet,
  situation: Situation,
): TestOutcome[] {
  const powers = countsUsage(ruleSet, situation) ? average : averaged(burst, mode.dutyCycle);
  return ruleSet.tests.map((test) => runTest(test, powers, mode.range, situation));
}

export function applied(tests: readonly TestOutcome[]): AppliedTest[] {
  return tests.filter((outcome) => outcome.barrier === null);
}

export function bestSummable(tests: readonly TestOutcome[]): AppliedTest | undefined {
  const summable = applied(tests).filter(({ test }) => test.summable);
  return lowest(summable, ({ share }) => share);
}

/** The smallest term with which a source can enter the sum of 47 CFR 1.1307(b)(3)(ii)(B). */
export function sumTerm(
  emission: Emission,
  tests: readonly TestOutcome[],
  ruleSet: RuleSet,
  situation: Situation,
): SumTerm | null {
  const by = bestSummable(tests);
  const terms: SumTerm[] = by ? [{ share: by.share, by }] : [];
  if (ruleSet.sumsEvaluatedShares && !isClose(situation)) {
    const general: Situation = { ...situation, population: 'general' };
    const exposure = exposureOf(emission, ruleSet.regulator, general);
    if (exposure) terms.push({ share: exposure.ratio, by: null });
  }
  return lowest(terms, ({ share }) => share) ?? null;
}
