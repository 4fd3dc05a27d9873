import type { Group, Source } from '../../exposure/evaluation.js';
import { ratioOf, termOf } from '../../exposure/source.js';
import { highest } from '../../units/compare.js';
import { fromDecibels, toDecibels } from '../../units/convert.js';
import * as print from '../../units/print.js';
import type { Point } from '../tree.js';
import type { Scene } from './scene.js';
import { Drawing, level, type View } from './values.js';

/** Far from the limit a curve hugs its axis and tells nothing. */
const TELLING = { from: 0.05, to: 100 };
const STEPS = 48;

function sample(from: number, to: number, curve: (x: number) => number): Point[] {
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const x = from + ((to - from) * step) / STEPS;
    return { x, y: curve(x) };
  });
}

function againstDistance({ ratio, minimumDistance_cm }: Group, separation: number): Drawing {
  const top = Math.max(200, ratio * 130);
  const far = 1.8 * Math.max(separation, minimumDistance_cm);
  const shareAt = (distance: number): number =>
    Math.min(top, 100 * (minimumDistance_cm / distance) ** 2);
  return new Drawing((label) => ({
    type: 'curve',
    x: { label: label('x'), min: 0, max: far },
    y: { label: label('y'), min: 0, max: top },
    points: sample(minimumDistance_cm / Math.sqrt(top / 100), far, shareAt),
    guides: [
      { axis: 'y', value: 100, label: label('limit') },
      { axis: 'x', value: separation, label: label('separation') },
    ],
    marks: [{ x: separation, y: ratio * 100, label: label('declared') }],
  }));
}

function againstGain(group: Group, source: Source, gain: number, separation: number): Drawing {
  const own = ratioOf(source);
  const others = Math.max(0, group.ratio - own);
  const distanceAt = (tried: number): number =>
    separation * Math.sqrt(others + own * fromDecibels(tried - gain));
  const crossing = gain + toDecibels((1 - others) / own);
  const min = Math.floor(Math.min(gain, crossing) - 4);
  const max = Math.ceil(Math.max(gain, crossing) + 3);
  return new Drawing((label) => ({
    type: 'curve',
    x: { label: label('x'), min, max },
    y: { label: label('y'), min: 0, max: distanceAt(max) * 1.1 },
    points: sample(min, max, distanceAt),
    guides: [{ axis: 'y', value: separation, label: label('separation') }],
    marks: [{ x: gain, y: distanceAt(gain), label: label('declared') }],
  }));
}

function groupShares({ assessment: { groups, close } }: Scene): Drawing | null {
  const summed = groups
    .filter(({ members }) => members.length > 1)
    .map((group, index) => ({ ...group, index, total: close ? group.exemptionRatio : group.ratio }))
    .filter(({ covered, exemptBy }) => covered && !(close && exemptBy === 'combinedPower'))
    .flatMap(({ total, ...group }) => (total === null ? [] : [{ ...group, total }]));
  const most = highest(summed, ({ total }) => total)?.total ?? 0;
  if (most < TELLING.from) return null;
  return new Drawing((label) => ({
    type: 'bars',
    x: { label: label('x'), min: 0, max: Math.max(1, most) * 115 },
    guide: { value: 100, label: label('limit') },
    bars: summed.map(({ index, total, members }) => ({
      label: `${label('bar')} ${index + 1}`,
      total: `${print.percent(total)}\u00A0%`,
      segments: members.map(({ radio, byTerm, byRatio }) => ({
        label: radio.name,
        value: 100 * (close ? termOf(byTerm) : ratioOf(byRatio)),
      })),
    })),
  }));
}

export function figuresView(scene: Scene): View {
  const { worst, close, covered } = scene.assessment;
  const separation = scene.device.situation.separation_cm;
  const tells = covered && !close && worst.ratio >= TELLING.from && worst.ratio <= TELLING.to;
  const source = highest(worst.members, ({ byRatio }) => ratioOf(byRatio))?.byRatio;
  return {
    distance: tells ? againstDistance(worst, separation) : null,
    gain:
      tells && source && source.gain_dBi !== null && worst.ratio - ratioOf(source) < 1
        ? {
            label: scene.label(source),
            gain: level(source.gain_dBi, 'dBi'),
            chart: againstGain(worst, source, source.gain_dBi, separation),
          }
        : null,
    groups: groupShares(scene),
  };
}
