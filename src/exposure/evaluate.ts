import type { Device, Radio } from '../device/device.js';
import type { RuleSet } from '../rules/rule-set.js';
import { isInMarket, RULE_SETS } from '../rules/rule-sets.js';
import { isClose, MOBILE_SEPARATION_CM } from '../rules/situation.js';
import { highest } from '../units/compare.js';
import { commonGain } from './common-gain.js';
import type { Assessment, Evaluation, Group, Outcome, Source } from './evaluation.js';
import { gainBudget, roomByRadio } from './gain-budget.js';
import { assessGroup, groupMembers, memberOf } from './groups.js';
import { assessMode } from './source.js';
import { worstVerdict } from './verdict.js';

function sourcesOf(radio: Radio, ruleSet: RuleSet, device: Device): Source[] {
  return radio.modes
    .filter((mode) => isInMarket(mode.rules, ruleSet.name))
    .flatMap((mode) => assessMode(radio, mode, ruleSet, device));
}

function worstGroup(groups: readonly Group[], close: boolean): Group {
  const verdict = worstVerdict(groups);
  const worst = highest(
    groups.filter((group) => group.verdict === verdict),
    ({ share, ratio }) => (close ? (share ?? Infinity) : ratio),
  );
  if (!worst) throw new TypeError('A rule set needs at least one mode');
  return worst;
}

function assess(device: Device, ruleSet: RuleSet): Assessment {
  const close = isClose(device.situation);
  const members = device.radios.flatMap(
    (radio) => memberOf(radio, sourcesOf(radio, ruleSet, device)) ?? [],
  );
  const sources = members.flatMap((member) => member.sources);
  const groups = groupMembers(members, device.simultaneous).map((together) =>
    assessGroup(together, ruleSet, close),
  );
  const rooms = roomByRadio(groups, close);
  const worst = worstGroup(groups, close);
  const covered = groups.every((group) => group.covered);
  const calculable = covered && !close;
  return {
    ruleSet,
    table: ruleSet.regulator.limits[device.situation.population],
    verdict: worst.verdict,
    close,
    covered,
    exempt: groups.every(({ exemptBy }) => exemptBy !== null),
    sources: sources.map((source) => ({
      ...source,
      budget: gainBudget(source, close, rooms.get(source.radio)),
    })),
    members,
    groups,
    worst,
    requiredDistance_cm: calculable
      ? Math.max(worst.minimumDistance_cm, MOBILE_SEPARATION_CM)
      : null,
    commonGain: calculable ? commonGain(sources, members, groups) : null,
  };
}

function together(assessments: readonly Assessment[]): Outcome {
  const verdict = worstVerdict(assessments);
  const distances = assessments.flatMap(({ requiredDistance_cm }) => requiredDistance_cm ?? []);
  if (distances.length < assessments.length) {
    return { verdict, requiredDistance_cm: null, commonGain: null };
  }
  const gains = assessments.flatMap((assessment) => assessment.commonGain ?? []);
  // No gain mends a rule set whose sources have none.
  const stuck = assessments.some((one) => !one.commonGain && one.verdict !== 'complies');
  const ceiling = stuck ? -Infinity : Infinity;
  const gain = {
    exposure_dBi: Math.min(ceiling, ...gains.map(({ exposure_dBi }) => exposure_dBi)),
    withCaps_dBi: Math.min(ceiling, ...gains.map(({ withCaps_dBi }) => withCaps_dBi)),
  };
  return {
    verdict,
    requiredDistance_cm: Math.max(...distances),
    commonGain: gains.length > 0 ? gain : null,
  };
}

export function evaluate(device: Device): Evaluation {
  const assessments = device.rules.map((name) => assess(device, RULE_SETS[name]));
  return { device, assessments, ...together(assessments) };
}
