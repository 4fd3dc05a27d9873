import type { Device } from '../device/device.js';
import type { RuleSet } from '../rules/rule-set.js';
import { lowest } from '../units/compare.js';
import { fieldOfDensity, fromDecibels, nearFieldRadius } from '../units/convert.js';
import type { Dbi, Density } from '../units/quantities.js';
import { firstGap } from '../units/range.js';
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

export function assessSource(emission: Emission, ruleSet: RuleSet, device: Device): Source {
  const { situation, dipoleMethod_dBi } = device;
  const { regulator } = ruleSet;
  const { mode, average } = emission;
  const density = densityAt(average.eirp, situation);
  const covered = firstGap(mode.range, regulator.limits[situation.population].rows) === null;
  const tests = runTests(emission, ruleSet, situation);
  const showsDipole = regulator.hasDipoleMethod && dipoleMethod_dBi !== null;
  return {
    ...emission,
    density,
    field_V_m: fieldOfDensity(density),
    covered,
    exposure: exposureOf(average.eirp, mode.range, regulator, situation),
    tests,
    bestTest: lowest(applied(tests), ({ share }) => share) ?? null,
    exempt: tests.some(({ met }) => met),
    term: covered ? sumTerm(emission, tests, ruleSet, situation) : null,
    caps: checkCaps(emission, regulator.caps, situation.use),
    nearField_cm: nearFieldRadius(mode.range.low),
    dipole: showsDipole ? dipoleWorking(emission, density, dipoleMethod_dBi) : null,
  };
}

/** A source that has no limit adds nothing to a sum; `covered` says that the sum is then short. */
export function ratioOf({ exposure }: Source): number {
  return exposure?.ratio ?? 0;
}

/** A source that can enter with no term rules the sum out. */
export function termOf({ term }: Source): number {
  return term?.share ?? Infinity;
}
