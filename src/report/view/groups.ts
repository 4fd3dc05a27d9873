import type { Group, Member, Source } from '../../exposure/evaluation.js';
import { decidingSource, isSumStrict } from '../../exposure/groups.js';
import { sumOfTests } from '../../exposure/test-sum.js';
import { MOBILE_SEPARATION_CM } from '../../rules/situation.js';
import { atMost } from '../../units/compare.js';
import * as print from '../../units/print.js';
import { exposureView } from './exposure.js';
import { labelled, type Scene } from './scene.js';
import { testView } from './tests.js';
import {
  margin,
  milliwatts,
  Quantity,
  relation,
  requiredDistance,
  share,
  type View,
} from './values.js';

/** The two sides of a term's fraction: powers, or for an evaluated source, densities. */
function fractionOf({ term, density }: Source, { units }: Scene): [Quantity, Quantity] | [] {
  if (!term) return [];
  const [value, limit, unit] = term.by
    ? [term.by.value_mW, term.by.threshold.power_mW, 'mW']
    : [units.density(density), units.density(density) / term.share, units.names.density];
  const [above, below] = print.againstLimit(value, limit);
  return [new Quantity(above, unit), new Quantity(below, unit)];
}

function termView({ byTerm: source, conducted_mW }: Member, scene: Scene): View {
  const [value = null, threshold = null] = fractionOf(source, scene);
  return {
    label: scene.label(source),
    power: conducted_mW === null ? null : milliwatts(conducted_mW),
    test: source.term?.by ? testView(source.term.by, source) : null,
    value,
    threshold,
    share: source.term && share(source.term.share),
  };
}

function onTestsView(group: Group): View | null {
  const found = sumOfTests(group);
  const terms = found?.terms.map(({ value_mW, threshold }) => {
    const [value, limit] = print.againstLimit(value_mW, threshold.power_mW);
    return { value: new Quantity(value, 'mW'), threshold: new Quantity(limit, 'mW') };
  });
  return found && { sum: share(found.total), terms: terms ?? [] };
}

function exemptionView(group: Group, scene: Scene): View {
  const { members, exemptBy, exemptionRatio, combinedPower_mW } = group;
  const limit = scene.assessment.ruleSet.combinedPower_mW;
  const strict = isSumStrict(members);
  const [combined] = print.againstLimit(combinedPower_mW ?? 0, limit ?? 0, true);
  return {
    byCombinedPower: exemptBy === 'combinedPower',
    combinedPower: combinedPower_mW === null ? null : new Quantity(combined, 'mW'),
    powerLimit: limit === undefined ? null : new Quantity(print.plain(limit), 'mW'),
    sum: exemptionRatio === null ? null : share(exemptionRatio, strict),
    relation: relation(exemptBy === 'sum', strict),
    terms: members.map((member) => termView(member, scene)),
    onTests: onTestsView(group),
    withoutTerm: labelled(
      members.map(({ byTerm }) => byTerm).filter(({ term }) => !term),
      scene,
    ),
  };
}

function densitySum({ ratio, minimumDistance_cm }: Group, close: boolean): View {
  return {
    ratio: close ? null : share(ratio),
    relation: relation(atMost(ratio, 1)),
    minimumDistance: close ? null : requiredDistance(minimumDistance_cm),
    withinTwentyCm: minimumDistance_cm < MOBILE_SEPARATION_CM,
  };
}

export function groupView(group: Group, scene: Scene): View {
  const { members, covered, verdict } = group;
  const { close, groups } = scene.assessment;
  const together = members.length > 1;
  const deciding = close ? group.share : group.ratio;
  const number = groups.filter((one) => one.members.length > 1).indexOf(group) + 1;
  return {
    number: together ? String(number) : null,
    together,
    radios: members.map(({ radio }) => radio.name),
    covered,
    share: group.share === null ? null : share(group.share),
    margin: deciding ? margin(deciding, verdict === 'complies') : null,
    ...densitySum(group, close),
    terms: members
      .map((member) => decidingSource(member, group, close))
      .map((source) => ({ label: scene.label(source), exposure: exposureView(source, scene) })),
    exemption: together ? exemptionView(group, scene) : null,
  };
}
