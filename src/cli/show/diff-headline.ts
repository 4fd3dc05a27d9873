import type { AssessmentChange, FileDiff, Sides, Worsening } from '../../diff/changes.js';
import { SEVERITY } from '../../exposure/verdict.js';

/** One value where both sides print alike. */
export function arrow<Value>(sides: Sides<Value>, show: (value: Value) => string): string {
  const [old, current] = [sides.old, sides.new].map((side) => (side === null ? '-' : show(side)));
  return old === current ? `${current}` : `${old} → ${current}`;
}

function caveatsOf({ new: current, worse }: AssessmentChange, marginWorse: boolean): string[] {
  if (!current) return [];
  if (worse.includes('verdict')) return [`${current.verdict} under ${current.rules}`];
  const words: Record<Exclude<Worsening, 'verdict'>, string | false> = {
    margin: current.verdict === 'complies' ? 'less margin' : 'further from compliance',
    exemption: 'no longer exempt',
    serviceCap: 'over a service cap',
    source: !marginWorse && 'less margin for a single source',
  };
  return worse.flatMap((way) => (way !== 'verdict' && words[way]) || []);
}

/** What the two verdicts alone would hide. */
export function caveats({ verdict, assessments, marginWorse }: FileDiff): string[] {
  if (verdict.new === null || verdict.new === 'invalid') return [];
  const before = verdict.old === null || verdict.old === 'invalid' ? 'complies' : verdict.old;
  const speaksForItself = SEVERITY[verdict.new] > SEVERITY[before];
  const worse = speaksForItself ? [] : assessments.flatMap((one) => caveatsOf(one, marginWorse));
  const dropped = assessments.flatMap(({ old, new: current }) =>
    old && !current ? `no longer evaluated under ${old.rules}` : [],
  );
  return [...new Set(worse), ...dropped];
}

function verdicts({ verdict, status }: FileDiff): string {
  if (status === 'added') return `added, ${verdict.new}`;
  if (status === 'deleted') return `deleted, was ${verdict.old}`;
  const lead = { renamed: 'renamed, ', unchanged: 'no change, ', changed: '' }[status];
  return `${lead}${verdict.old === verdict.new ? 'still ' : ''}${arrow(verdict, String)}`;
}

/** As in "still complies; less margin". */
export function headline(diff: FileDiff): string {
  return [verdicts(diff), ...caveats(diff)].join('; ');
}
