import type { Mode } from '../../device/device.js';
import type { Assessment, Member, Source } from '../../exposure/evaluation.js';
import { cappedGain } from '../../exposure/gain-budget.js';
import { highest } from '../../units/compare.js';
import { fromDecibels, toDbm } from '../../units/convert.js';
import { groupBy } from '../../units/group-by.js';
import * as print from '../../units/print.js';
import { intersect } from '../../units/range.js';
import { Quantity, type View } from './values.js';

/** What a manual may allow, printed. Modes with the same terms share a row. */
interface Terms {
  readonly evaluated: string;
  readonly gain: string;
  /** A radiated output on several antennas holds only if the power is set for each. */
  readonly ceiling: string | null;
  readonly array: boolean;
  readonly capCitation: string | null;
}

interface Allowance {
  readonly mode: Mode;
  readonly terms: Terms;
}

function netGain({ gain_dBi, feed }: Source): number {
  return (gain_dBi ?? -Infinity) - (feed?.cableLoss_dB ?? 0);
}

/** A manual may allow no more than was evaluated, however much room the limit leaves. */
function allowanceOf(source: Source, rounding: print.Rounding): Allowance {
  const { mode, feed, burst } = source;
  const declared = netGain(source);
  const cap = cappedGain(source, declared);
  const binding = cap && !cap.check.met ? cap : null;
  const evaluated = print.decibels(declared + 1e-13, rounding);
  const setsPower = mode.output.form !== 'power' && mode.feeds.length > 1;
  const ceiling = toDbm(burst.eirp) + (binding ? binding.gain_dBi - declared : 0);
  const terms = {
    evaluated,
    gain: binding ? print.allowedGain(binding.gain_dBi) : evaluated,
    ceiling: setsPower ? print.decibels(ceiling + 1e-13, 'down') : null,
    array: (feed?.chains_dBi.length ?? 1) > 1,
    capCitation: binding?.check.cap.citation ?? null,
  };
  return { mode, terms };
}

/** Where a frequency would be given two gains, its band alone does not say which is meant. */
function isAmbiguous(allowances: readonly Allowance[]): boolean {
  const key = ({ mode, terms }: Allowance): string =>
    `${print.megahertz(mode.range)} ${terms.gain}`;
  const distinct = [...new Map(allowances.map((one) => [key(one), one])).values()];
  return distinct.some((a) =>
    distinct.some((b) => a.terms.gain !== b.terms.gain && intersect(a.mode.range, b.mode.range)),
  );
}

function gainsOf({ radio, sources }: Member, rounding: print.Rounding): View[] {
  const withGain = sources.filter(({ gain_dBi }) => gain_dBi !== null);
  const allowances = [...groupBy(withGain, ({ mode }) => mode).values()]
    .flatMap((feeds) => highest(feeds, netGain) ?? [])
    .map((source) => allowanceOf(source, rounding));
  const byMode = isAmbiguous(allowances);
  const nameOf = ({ mode }: Allowance): string => {
    const band = mode.band?.name ?? `${print.megahertz(mode.range)} MHz`;
    return byMode && mode.name !== band ? `${mode.name} (${band})` : band;
  };
  return [...groupBy(allowances, ({ terms }) => JSON.stringify(terms)).values()].flatMap((same) =>
    same.slice(0, 1).map(({ terms }) => ({
      ...terms,
      radio: radio.name,
      bands: [...new Set(same.map(nameOf))],
      byMode,
      evaluated: new Quantity(terms.evaluated, 'dBi'),
      gain: new Quantity(terms.gain, 'dBi'),
      ceiling: terms.ceiling === null ? null : new Quantity(terms.ceiling, 'dBm'),
    })),
  );
}

/** A gain prints as it does in the analysis, unless half a hundredth of a dB could pass the limit. */
export function manualGains({ members, worst }: Assessment): View[] {
  const hasRoom = worst.share !== null && worst.share * fromDecibels(0.005) < 1;
  return members.flatMap((member) => gainsOf(member, hasRoom ? 'nearest' : 'down'));
}
