import { atMost, lowest, sum } from '../units/compare.js';
import { fromDecibels, toDecibels } from '../units/convert.js';
import type { CommonGain, Group, Member, Source } from './evaluation.js';
import { cappedGain } from './gain-budget.js';
import { ratioOf } from './source.js';

/** At a numeric gain g, a radio's ratio is the greater of `perGain` × g and `fixed`. */
interface Demand {
  readonly perGain: number;
  readonly fixed: number;
}

function demandOf({ sources }: Member): Demand {
  let perGain = 0;
  let fixed = 0;
  for (const source of sources) {
    if (source.gain_dBi === null) fixed = Math.max(fixed, ratioOf(source));
    else perGain = Math.max(perGain, ratioOf(source) / fromDecibels(source.gain_dBi));
  }
  return { perGain, fixed };
}

/** Solves for a sum of 1, setting aside each radio whose fixed part turns out the greater. */
function highestGain(demands: readonly Demand[], room = 1): number {
  const gain = room / sum(demands.map(({ perGain }) => perGain));
  const isFixed = ({ perGain, fixed }: Demand): boolean => perGain * gain < fixed;
  const settled = demands.filter(isFixed);
  if (settled.length === 0) return gain;
  const rest = demands.filter((demand) => !isFixed(demand));
  return highestGain(rest, room - sum(settled.map(({ fixed }) => fixed)));
}

function gainOfGroup(demands: readonly Demand[]): number {
  const fixed = sum(demands.map((demand) => demand.fixed));
  const varying = demands.filter(({ perGain }) => perGain > 0);
  if (varying.length === 0) return atMost(fixed, 1) ? Infinity : 0;
  if (atMost(1, fixed)) return 0;
  const others = demands.filter(({ perGain }) => perGain === 0);
  return highestGain(varying, 1 - sum(others.map((demand) => demand.fixed)));
}

/** The highest gain that every antenna may have at once; null when no source has a gain. */
export function commonGain(
  sources: readonly Source[],
  members: readonly Member[],
  groups: readonly Group[],
): CommonGain | null {
  if (sources.every(({ gain_dBi }) => gain_dBi === null)) return null;
  const demands = new Map(members.map((member) => [member, demandOf(member)]));
  const gains = groups.map((group) =>
    gainOfGroup(group.members.flatMap((member) => demands.get(member) ?? [])),
  );
  const exposure_dBi = toDecibels(lowest(gains, Number) ?? 0);
  const caps = sources.flatMap((source) =>
    source.gain_dBi === null ? [] : (cappedGain(source, source.gain_dBi)?.gain_dBi ?? []),
  );
  return { exposure_dBi, withCaps_dBi: Math.min(exposure_dBi, lowest(caps, Number) ?? Infinity) };
}
