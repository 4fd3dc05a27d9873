import type { Assessment, Emission, Evaluation, Powers } from '../exposure/evaluation.js';
import { fromDecibels } from '../units/convert.js';
import type { Timing } from '../units/quantities.js';
import { contains } from '../units/range.js';
import type { DeviceDiff, Reason } from './changes.js';
import { regulatorOf } from './consequences.js';
import type { Matching } from './matching.js';
import { pairUp } from './pairing.js';
import { rose } from './worsening.js';

function gainRose(old: Emission, current: Emission): boolean {
  if (old.gain_dBi === null || current.gain_dBi === null) return false;
  const lessLoss = (old.feed?.cableLoss_dB ?? 0) - (current.feed?.cableLoss_dB ?? 0);
  return rose(1, fromDecibels(current.gain_dBi - old.gain_dBi + Math.max(0, lessLoss)));
}

function powerRose<When extends Timing>(old: Powers<When>, current: Powers<When>): boolean {
  return old.conducted === null || current.conducted === null
    ? rose(old.eirp, current.eirp)
    : rose(old.conducted, current.conducted);
}

function hasNewCombination(was: Assessment, is: Assessment, { radioName }: Matching): boolean {
  const known = was.groups.map(
    ({ members }) => new Set(members.map(({ radio }) => radioName(radio.name))),
  );
  return is.groups.some(
    ({ members }) =>
      members.length > 1 &&
      !known.some((names) => members.every(({ radio }) => names.has(radio.name))),
  );
}

/** What in a change may oblige the holder of a grant to file again. It does not decide the class. */
export function permissiveChange(
  old: Evaluation,
  current: Evaluation,
  matching: Matching,
): DeviceDiff['permissiveChange'] {
  const is = current.assessments.find(({ ruleSet }) => ruleSet.regulator.changeRule);
  const was = is && old.assessments.find((one) => regulatorOf(one) === regulatorOf(is));
  const rule = is?.ruleSet.regulator.changeRule;
  if (!was || !rule) return null;
  const onAnyAntenna = (source: Emission, isOld: boolean): unknown =>
    matching.sameSource({ ...source, feed: null }, isOld);
  const { pairs, added } = pairUp<Emission>(was.sources, is.sources, matching.sameSource);
  const modes = pairUp<Emission>(was.sources, is.sources, matching.sameSource, onAnyAntenna).pairs;
  const knownModes = new Set(modes.map(([, { mode }]) => mode));
  const found: Record<Reason, boolean> = {
    higherGain: modes.some(([a, b]) => gainRose(a, b)),
    newAntenna:
      matching.antennas.added.length > 0 || added.some(({ mode }) => knownModes.has(mode)),
    morePower: modes.some(
      ([a, b]) => powerRose(a.burst, b.burst) || powerRose(a.average, b.average),
    ),
    lessSeparation: rose(
      current.device.situation.separation_cm,
      old.device.situation.separation_cm,
    ),
    portableUse: is.close && !was.close,
    newMode:
      added.some(({ mode }) => !knownModes.has(mode)) ||
      pairs.some(([a, b]) => !contains(a.mode.range, b.mode.range)),
    newCombination: hasNewCombination(was, is, matching),
  };
  const reasons = (Object.keys(found) as Reason[]).filter((reason) => found[reason]);
  return reasons.length > 0 ? { rule, reasons } : null;
}
