import type { Situation } from '../rules/situation.js';
import { highest } from '../units/compare.js';
import type { Assessment, Group, Source } from './evaluation.js';

/** What keeps an assessment from being decided. */
interface OpenQuestions {
  /** Outside the frequencies of the table of limits. */
  readonly uncovered: readonly Source[];
  /** Close and not exempt, where a test lacks only the conducted power. */
  readonly unknownPower: readonly Source[];
  /** Close and not exempt, where SAR must be measured. */
  readonly sar: readonly Source[];
  /** Close and not exempt, where power density must be measured. */
  readonly density: readonly Source[];
  /** Close groups whose sources are exempt only one by one. */
  readonly groups: readonly Group[];
}

export function openQuestions({ sources, groups, close, table }: Assessment): OpenQuestions {
  const toMeasure = sources.filter(({ covered, exempt }) => close && covered && !exempt);
  return {
    uncovered: sources.filter(({ covered }) => !covered),
    unknownPower: toMeasure.filter(({ tests }) =>
      tests.some(({ barrier }) => barrier === 'conductedPower'),
    ),
    sar: toMeasure.filter(({ mode }) => mode.range.low <= table.sarUpTo),
    density: toMeasure.filter(({ mode }) => mode.range.high > table.sarUpTo),
    groups: groups.filter(
      ({ exemptBy, members }) => close && !exemptBy && members.every(({ exempt }) => exempt),
    ),
  };
}

/** The source whose reactive near field reaches farthest, if it reaches past the separation. */
export function deepestInNearField(
  sources: readonly Source[],
  { separation_cm }: Situation,
): Source | null {
  const widest = highest(sources, ({ nearField_cm }) => nearField_cm);
  return widest && separation_cm < widest.nearField_cm ? widest : null;
}
