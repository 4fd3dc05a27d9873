import type { Device, Mode, Radio } from '../device/device.js';
import type { RuleSet } from '../rules/rule-set.js';
import type { Situation } from '../rules/situation.js';
import { lowest } from '../units/compare.js';
import { fieldOfDensity, fromDecibels, nearFieldRadius } from '../units/convert.js';
import type { Dbi, Density } from '../units/quantities.js';
import { firstGap } from '../units/range.js';
import { emissionsOf } from './emission.js';
import type { DipoleWorking, Emission, Source } from './evaluation.js';
import { applied, runTests, sumTerm } from './exemptions.js';
import { densityAt, exposureOf } from './far-field.js';
import { checkCaps } from './service-caps.js';

function dipoleWorking(
  { feed, gain_dBi }: Emission,
  density: Density,
  reference_dBi: Dbi,
): DipoleWorking {
  const gain =
    feed && gain_dBi !== null ? fromDecibels(gain_dBi - feed.cableLoss_dB - reference_dBi) : null;
  return { reference_dBi, gain, density: density / fromDecibels(reference_dBi) };
}

function assessSource(
  emission: Emission,
  ruleSet: RuleSet,
  { situation, dipoleMethod_dBi }: Device,
  generalUnder: string | null,
): Source {
  const { regulator } = ruleSet;
  const { mode, average } = emission;
  const density = densityAt(average.eirp, situation);
  const covered = firstGap(mode.range, regulator.limits[situation.population].rows) === null;
  const tests = runTests(emission, ruleSet, situation);
  const showsDipole = regulator.hasDipoleMethod && dipoleMethod_dBi !== null;
  return {
    ...emission,
    generalUnder,
    density,
    field_V_m: fieldOfDensity(density),
    covered,
    exposure: exposureOf(emission, regulator, situation),
    tests,
    bestTest: lowest(applied(tests), ({ share }) => share) ?? null,
    exempt: tests.some(({ met }) => met),
    term: covered ? sumTerm(emission, tests, ruleSet, situation) : null,
    caps: checkCaps(emission, regulator.caps, situation.use),
    nearField_cm: nearFieldRadius(mode.range.low),
    dipole: showsDipole ? dipoleWorking(emission, density, dipoleMethod_dBi) : null,
  };
}

function generalRule({ band }: Mode, { regulator }: RuleSet, situation: Situation): string | null {
  const rule = situation.population === 'general' ? undefined : regulator.alwaysGeneral;
  return band && rule?.services.test(band.service) ? rule.citation : null;
}

/** A source for each antenna of a mode. */
export function assessMode(radio: Radio, mode: Mode, ruleSet: RuleSet, device: Device): Source[] {
  const rule = generalRule(mode, ruleSet, device.situation);
  const situation: Situation = rule
    ? { ...device.situation, population: 'general' }
    : device.situation;
  // For the general population a mobile or portable device has no usage factor: 2.1091(d)(2).
  const losesUsage = rule && situation.use !== 'fixed' && mode.usageFactor < 1;
  return emissionsOf(radio, losesUsage ? { ...mode, usageFactor: 1 } : mode).map((emission) =>
    assessSource(emission, ruleSet, { ...device, situation }, rule),
  );
}

/** A source that has no limit adds nothing to a sum; `covered` says that the sum is then short. */
export function ratioOf({ exposure }: Source): number {
  return exposure?.ratio ?? 0;
}

/** A source that can enter with no term rules the sum out. */
export function termOf({ term }: Source): number {
  return term?.share ?? Infinity;
}
