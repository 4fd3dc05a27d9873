import type { Radio } from '../device/device.js';
import type { RuleSet } from '../rules/rule-set.js';
import { atMost, below, finite, highest, sum } from '../units/compare.js';
import type { Milliwatts } from '../units/quantities.js';
import type { Group, Member, Source, Verdict } from './evaluation.js';
import { applied, isWithin } from './exemptions.js';
import { ratioOf, termOf } from './source.js';

/** Orders sources as their ratios do, also at a separation of zero. */
function distanceOf({ exposure }: Source): number {
  return exposure?.minimumDistance_cm ?? 0;
}

function testShareOf({ bestTest }: Source): number {
  return bestTest?.share ?? Infinity;
}

function testedPowerOf({ tests }: Source): Milliwatts {
  return applied(tests).find(({ test }) => test.conducted)?.conducted_mW ?? Infinity;
}

/** Null for a radio with no source in this market. */
export function memberOf(radio: Radio, sources: readonly Source[]): Member | null {
  const [first] = sources;
  if (!first) return null;
  const worstBy = (score: (source: Source) => number): Source => highest(sources, score) ?? first;
  return {
    radio,
    sources,
    covered: sources.every(({ covered }) => covered),
    exempt: sources.every(({ exempt }) => exempt),
    byRatio: worstBy(distanceOf),
    byTerm: worstBy(termOf),
    byTest: worstBy(testShareOf),
    conducted_mW: finite(testedPowerOf(worstBy(testedPowerOf))),
  };
}

/** A sum must stay under 1 if any of its tests must. */
export function isSumStrict(members: readonly Member[]): boolean {
  return members.some(({ byTerm }) => byTerm.term?.by?.test.strict);
}

type Exemption = Pick<Group, 'exemptBy' | 'exemptionRatio' | 'combinedPower_mW' | 'share'>;

function exemptionOf(members: readonly Member[], ruleSet: RuleSet): Exemption {
  const terms = sum(members.map(({ byTerm }) => termOf(byTerm)));
  const exemptionRatio = finite(terms);
  const [only] = members;
  if (only && members.length === 1) {
    const share = finite(testShareOf(only.byTest));
    return { exemptBy: only.exempt ? 'each' : null, exemptionRatio, combinedPower_mW: null, share };
  }
  const power = sum(members.map(({ conducted_mW }) => conducted_mW ?? Infinity));
  const powerShare = power / (ruleSet.combinedPower_mW ?? 0);
  const bySum = isWithin(terms, isSumStrict(members)) ? 'sum' : null;
  return {
    exemptBy: below(powerShare, 1) ? 'combinedPower' : bySum,
    exemptionRatio,
    combinedPower_mW: Number.isFinite(powerShare) ? power : null,
    share: finite(Math.min(terms, powerShare)),
  };
}

function verdictOf(close: boolean, covered: boolean, ratio: number, exempt: boolean): Verdict {
  if (!close && !atMost(ratio, 1)) return 'exceeds';
  return covered && (exempt || !close) ? 'complies' : 'undetermined';
}

export function assessGroup(members: readonly Member[], ruleSet: RuleSet, close: boolean): Group {
  const covered = members.every((member) => member.covered);
  const ratio = sum(members.map(({ byRatio }) => ratioOf(byRatio)));
  const exemption = exemptionOf(members, ruleSet);
  const ratioIfKnown = covered ? ratio : null;
  return {
    ...exemption,
    members,
    verdict: verdictOf(close, covered, ratio, exemption.exemptBy !== null),
    covered,
    ratio,
    minimumDistance_cm: Math.sqrt(sum(members.map(({ byRatio }) => distanceOf(byRatio) ** 2))),
    share: close ? exemption.share : ratioIfKnown,
  };
}

/** The declared groups in order, less the radios of other markets, and then the lone radios. */
export function groupMembers(
  members: readonly Member[],
  declared: readonly (readonly string[])[],
): Member[][] {
  const byName = new Map(members.map((member) => [member.radio.name, member]));
  const groups = new Map<string, Member[]>();
  for (const names of declared) {
    const present = names.filter((name) => byName.has(name));
    const key = JSON.stringify(present.toSorted());
    if (present.length === 0 || groups.has(key)) continue;
    groups.set(
      key,
      present.flatMap((name) => byName.get(name) ?? []),
    );
  }
  const grouped = new Set(declared.flat());
  const alone = members.filter(({ radio }) => !grouped.has(radio.name));
  return [...groups.values(), ...alone.map((member) => [member])];
}

/** The source with which a radio enters its group's `share`. */
export function decidingSource(member: Member, { members }: Group, close: boolean): Source {
  if (!close) return member.byRatio;
  return members.length > 1 ? member.byTerm : member.byTest;
}
