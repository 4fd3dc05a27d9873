import type { Radio } from '../device/device.js';
import { atMost, lowest } from '../units/compare.js';
import { toDecibels } from '../units/convert.js';
import type { Dbi, Decibels } from '../units/quantities.js';
import type { AppliedTest, GainBudget, Group, Member, Source } from './evaluation.js';
import { applied } from './exemptions.js';
import { ratioOf, termOf } from './source.js';

/** What the other radios leave of the limit, or of the sum of exemptions; null when not known. */
type Room = number | null;

/** Sums from both ends, since taking one term off a total loses the small ones beside a large. */
function sumsOfOthers(shares: readonly number[]): number[] {
  const others = shares.map(() => 0);
  let before = 0;
  let after = 0;
  for (let front = 0, back = shares.length - 1; back >= 0; front += 1, back -= 1) {
    others[front] = (others[front] ?? 0) + before;
    others[back] = (others[back] ?? 0) + after;
    before += shares[front] ?? 0;
    after += shares[back] ?? 0;
  }
  return others;
}

/** For each radio that transmits beside others, the least room that any of its groups leaves. */
export function roomByRadio(groups: readonly Group[], close: boolean): Map<Radio, Room> {
  const shareOf = ({ byTerm, byRatio }: Member): number =>
    close ? termOf(byTerm) : ratioOf(byRatio);
  const rooms = new Map<Radio, Room>();
  for (const { members, covered, exemptBy } of groups) {
    // The combined power is conducted, so no gain can undo that exemption.
    if (members.length === 1 || (close && exemptBy === 'combinedPower')) continue;
    const others = sumsOfOthers(members.map(shareOf));
    members.forEach(({ radio }, index) => {
      const known = rooms.get(radio);
      const room = 1 - (others[index] ?? 0);
      rooms.set(radio, covered && known !== null ? Math.min(known ?? 1, room) : null);
    });
  }
  return rooms;
}

function riseUnderTest(outcome: AppliedTest, room: number): Decibels {
  const { conducted_mW, radiated_mW, threshold, met } = outcome;
  if (radiated_mW === null) return met ? Infinity : -Infinity;
  const allowed = threshold.power_mW * room;
  return atMost(conducted_mW ?? 0, allowed) ? toDecibels(allowed / radiated_mW) : -Infinity;
}

/** How far the gain may rise before the source fills the room, alone when `room` is undefined. */
function rise(source: Source, close: boolean, room?: number): Decibels {
  const share = room ?? 1;
  if (atMost(1, 1 - share)) return -Infinity;
  if (!close) return toDecibels(share / ratioOf(source));
  const tests = applied(source.tests).filter(({ test }) => room === undefined || test.summable);
  return Math.max(...tests.map((outcome) => riseUnderTest(outcome, share)));
}

export function cappedGain({ caps }: Source, gain: Dbi): GainBudget['cap'] {
  const gains = caps
    .filter(({ form }) => form !== 'conducted')
    .map((check) => ({ check, gain_dBi: gain + toDecibels(check.limit_mW / check.value_mW) }));
  return lowest(gains, ({ gain_dBi }) => gain_dBi) ?? null;
}

export function gainBudget(source: Source, close: boolean, room?: Room): GainBudget | null {
  const { gain_dBi, covered } = source;
  if (gain_dBi === null || !covered || room === null) return null;
  const alone_dBi = gain_dBi + rise(source, close);
  const beside_dBi = room === undefined ? null : gain_dBi + rise(source, close, room);
  const cap = cappedGain(source, gain_dBi);
  const allowed_dBi = Math.min(alone_dBi, beside_dBi ?? Infinity, cap?.gain_dBi ?? Infinity);
  const other = allowed_dBi === beside_dBi ? 'group' : 'cap';
  const boundBy = allowed_dBi === alone_dBi ? 'exposure' : other;
  return { alone_dBi, beside_dBi, cap, allowed_dBi, boundBy };
}
