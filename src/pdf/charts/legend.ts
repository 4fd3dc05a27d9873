import { linesOf } from '../blocks/prose.js';
import { type Tag, textMarks } from '../page/marks.js';
import { Keep, type Measure, type Strip } from '../page/strip.js';
import { widest } from '../text/lines.js';
import { styles } from '../theme.js';
import { shaded } from './shading.js';

const SWATCH = { width: 14, height: 8 };
const TEXT_X = SWATCH.width + 5;
const GUTTER = 16;

/** The labels beside their shadings, in as many columns as fit, centred under the chart. */
export function legendStrips(labels: readonly string[], measure: Measure, tag: Tag): Strip[] {
  const column = { ...measure, width: (measure.width - GUTTER) / 2 - TEXT_X - 1 };
  const entries = labels.map((text) => linesOf([{ text }], styles.chart, column));
  const pitch = TEXT_X + widest(entries.flat()) + GUTTER;
  const abreast = Math.min(entries.length, Math.floor((measure.width + GUTTER) / pitch));
  const left = (measure.width + GUTTER - abreast * pitch) / 2;
  const strips: Strip[] = [];
  for (let start = 0; start < entries.length; start += abreast) {
    const row = entries.slice(start, start + abreast);
    strips.push({
      height: Math.max(1, ...row.map((lines) => lines.length)) * styles.chart.leading,
      before: start === 0 ? 7 : 2.5,
      keep: Keep.no,
      marks: row.flatMap((lines, index) => {
        const x = left + index * pitch;
        return [
          ...shaded({ x, y: 1.2, ...SWATCH }, start + index, tag),
          ...textMarks(lines, styles.chart, { x: x + TEXT_X, y: 0 }, tag),
        ];
      }),
    });
  }
  return strips;
}
