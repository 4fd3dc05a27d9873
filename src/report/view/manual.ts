import type { Mode } from '../../device/device.js';
import type { Assessment, Member, Source } from '../../exposure/evaluation.js';
import { cappedGain } from '../../exposure/gain-budget.js';
import { atMost, highest } from '../../units/compare.js';
import { fromDecibels } from '../../units/convert.js';
import { groupBy } from '../../units/group-by.js';
import * as print from '../../units/print.js';
import { Quantity, type View } from './values.js';

/** What a manual may allow in one mode. */
interface Allowance {
  readonly mode: Mode;
  readonly gain: string;
  readonly array: boolean;
  readonly capCitation: string | null;
}

function netGain({ gain_dBi, feed }: Source): number {
  return (gain_dBi ?? -Infinity) - (feed?.cableLoss_dB ?? 0);
}

/** A manual may allow no more than was evaluated, however much room the limit leaves. */
function allowanceOf(source: Source, rounding: print.Rounding): Allowance {
  const declared = netGain(source);
  const cap = cappedGain(source, declared);
  const binding = cap && !cap.check.met && !atMost(declared, cap.gain_dBi) ? cap : null;
  return {
    mode: source.mode,
    gain: binding
      ? print.allowedGain(binding.gain_dBi)
      : print.decibels(declared + 1e-13, rounding),
    array: (source.feed?.chains_dBi.length ?? 1) > 1,
    capCitation: binding?.check.cap.citation ?? null,
  };
}

function bandOf({ mode }: Allowance): string {
  return mode.band?.name ?? `${print.megahertz(mode.range)} MHz`;
}

function gainsOf({ radio, sources }: Member, rounding: print.Rounding): View[] {
  const withGain = sources.filter(({ gain_dBi }) => gain_dBi !== null);
  const allowances = [...groupBy(withGain, ({ mode }) => mode).values()]
    .flatMap((feeds) => highest(feeds, netGain) ?? [])
    .map((source) => allowanceOf(source, rounding));
  // Where modes of one band differ in gain, the band's name alone would not say which is meant.
  const byBand = [...groupBy(allowances, bandOf).values()].every((same) =>
    same.every(({ gain }) => gain === same[0]?.gain),
  );
  const nameOf = (one: Allowance): string =>
    byBand ? bandOf(one) : `${one.mode.name} (${bandOf(one)})`;
  const alike = groupBy(allowances, (one) => `${one.gain} ${one.array} ${one.capCitation}`);
  return [...alike.values()]
    .flatMap((same) => (same[0] ? [{ ...same[0], bands: [...new Set(same.map(nameOf))] }] : []))
    .map(({ gain, array, capCitation, bands }) => ({
      radio: radio.name,
      bands,
      gain: new Quantity(gain, 'dBi'),
      array,
      capCitation,
    }));
}

/** A gain prints as it does in the analysis, unless half a hundredth of a dB could pass the limit. */
export function manualGains({ members, worst }: Assessment): View[] {
  const hasRoom = worst.share !== null && worst.share * fromDecibels(0.005) < 1;
  return members.flatMap((member) => gainsOf(member, hasRoom ? 'nearest' : 'down'));
}
