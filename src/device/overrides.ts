import { Misreading } from '../units/misreading.js';
import { parseGain, parseSeparation } from '../units/parse.js';
import { quoted } from './findings.js';
import type { GainOverride, Overrides } from './reading.js';
import { printable } from './text/characters.js';

export const NO_OVERRIDES: Overrides = { gains: [], separation_cm: null };

function parseGainOverride(option: string): GainOverride {
  // An antenna's name may hold an equals sign, and a gain cannot.
  const split = option.lastIndexOf('=');
  const antenna = split < 0 ? null : option.slice(0, split).normalize('NFC').trim();
  if (antenna !== '') return { antenna, gain_dBi: parseGain(option.slice(split + 1)) };
  throw new Misreading(
    'unreadable',
    `${quoted(option)} has no antenna before its equals sign.`,
    'Write --gain whip=3dBi for one antenna, or --gain 3dBi for all.',
  );
}

export function givenTwice(antenna: string | null): Misreading {
  return new Misreading(
    'duplicate-override',
    `--gain is given twice for ${antenna === null ? 'every antenna' : quoted(antenna)}.`,
    'Give each antenna one gain.',
  );
}

/** Reads the values of `--gain [ANTENNA=]VALUE` and `--separation VALUE`. Throws a `Misreading`. */
export function parseOverrides(options: {
  readonly gain: readonly string[];
  readonly separation: string | undefined;
}): Overrides {
  const gains = options.gain.map((option) => parseGainOverride(printable(option)));
  const names = gains.map(({ antenna }) => antenna);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated !== undefined) throw givenTwice(repeated);
  const { separation } = options;
  return {
    gains,
    separation_cm: separation === undefined ? null : parseSeparation(printable(separation)),
  };
}
