import type {
  AssessmentChange,
  DeviceDiff,
  Figures,
  InputChange,
  Reason,
  Sides,
  SourceChange,
} from '../../diff/changes.js';
import * as print from '../../units/print.js';
import { count } from '../terminal.js';
import { gainText } from './verdict.js';

export interface FileDiff extends DeviceDiff {
  readonly file: Sides<string>;
  readonly status: 'added' | 'deleted' | 'renamed' | 'changed' | 'unchanged';
}

/** A diff in words, for the terminal and for Markdown alike. The cells are not yet escaped. */
export interface Outline {
  readonly title: string;
  readonly verdict: string;
  readonly tables: readonly { readonly header: readonly string[]; readonly rows: string[][] }[];
  readonly notes: readonly string[];
}

const MOST_SOURCES = 30;
const LONGEST_VALUE = 70;

const REASONS: Readonly<Record<Reason, string>> = {
  higherGain: 'a higher gain',
  newAntenna: 'a new antenna',
  morePower: 'more power',
  lessSeparation: 'less separation',
  newMode: 'a new mode or new frequencies',
  newCombination: 'radios that newly transmit together',
};

function arrow<Value>(sides: Sides<Value>, show: (value: Value) => string): string {
  const [old, current] = [sides.old, sides.new].map((side) => (side === null ? '-' : show(side)));
  return old === current ? `${current}` : `${old} → ${current}`;
}

function shareText(share: number | null): string {
  return share === null ? '-' : `${print.percent(share)} %`;
}

function distanceText(distance: number | null): string {
  return distance === null ? '-' : `${print.requiredDistance(distance)} cm`;
}

function dbi(gain: number | null): string {
  return gainText(gain, ' dBi');
}

const CONSEQUENCES: readonly (readonly [string, (figures: Figures) => string])[] = [
  ['Verdict', ({ verdict }): string => verdict],
  [
    'Worst share',
    ({ share, basis }): string =>
      shareText(share) + (share !== null && basis === 'exemption' ? ' of the threshold' : ''),
  ],
  ['Minimum distance', ({ minimumDistance_cm }): string => distanceText(minimumDistance_cm)],
  ['Allowed gain', ({ allowedGain_dBi }): string => dbi(allowedGain_dBi)],
  ['Exempt', ({ exempt }): string => (exempt ? 'yes' : 'no')],
];

function sourceRow(change: SourceChange): string[] {
  return [
    [change.radio, change.mode, change.antenna].filter((name) => name !== null).join(' / '),
    arrow(change, ({ share }) => shareText(share)),
    arrow(change, ({ allowedGain_dBi }) => dbi(allowedGain_dBi)),
  ];
}

function rulesOf({ old, new: current }: AssessmentChange): string {
  if (old && current) return arrow({ old, new: current }, ({ rules }) => rules);
  return current ? `${current.rules} (added)` : `${old?.rules} (removed)`;
}

function consequenceTable(change: AssessmentChange): Outline['tables'][number] {
  const rows = CONSEQUENCES.map(([name, show]) => [name, arrow(change, show)]);
  return { header: ['Rules', rulesOf(change)], rows: rows.filter(([, cell]) => cell !== '-') };
}

function sourceTable(change: AssessmentChange): Outline['tables'][number] {
  const moved = change.sources.map(sourceRow).filter((row) => row.slice(1).join().includes('→'));
  const rows = moved.slice(0, MOST_SOURCES);
  if (moved.length > rows.length) rows.push([count(moved.length - rows.length, 'other'), '', '']);
  return { header: [`Source (${change.regulator})`, 'Share', 'Allowed gain'], rows };
}

/** Of two long texts, the part from just before their first difference. */
function excerpts(old: string, current: string): [string, string] {
  let shared = 0;
  while (shared < old.length && old[shared] === current[shared]) shared += 1;
  const from = shared > LONGEST_VALUE / 2 ? shared - LONGEST_VALUE / 5 : 0;
  const cut = (text: string): string => {
    const rest = text.slice(from + LONGEST_VALUE) && '…';
    return `${from > 0 ? '…' : ''}${text.slice(from, from + LONGEST_VALUE).trim()}${rest}`;
  };
  return [cut(old), cut(current)];
}

function inputRow({ kind, path, old, new: current }: InputChange): string[] {
  const [was, is] = excerpts(old?.value ?? '', current?.value ?? '');
  const value = is || was;
  const what = value === path.at(-1) ? kind : `${kind}: ${value}`;
  const oldLine = old?.line ? `was ${old.line}` : '';
  return [
    path.join(' / '),
    old && current ? `${kind === 'renamed' ? 'renamed: ' : ''}${was} → ${is}` : what,
    current?.line ? String(current.line) : oldLine,
  ];
}

function notesOf({ permissiveChange, verdict }: FileDiff): string[] {
  const reasons = permissiveChange?.reasons.map((reason) => REASONS[reason]).join(', ');
  return [
    verdict.old === 'invalid'
      ? 'The old file is invalid, so there is nothing to compare with.'
      : '',
    verdict.new === 'invalid' ? 'The new file is invalid, so it was not evaluated.' : '',
    permissiveChange
      ? `The grant may need a permissive change (${permissiveChange.rule}): ${reasons}. This does not decide its class.`
      : '',
  ].filter(Boolean);
}

function verdictOf({ verdict, status, verdictWorse }: FileDiff): string {
  if (status === 'added') return `added, ${verdict.new}`;
  if (status === 'deleted') return `deleted, was ${verdict.old}`;
  const same = verdict.old === verdict.new ? 'still ' : '';
  const worse = verdictWorse && same ? ', but worse under one rule set' : '';
  return `${status === 'renamed' ? 'renamed, ' : ''}${same}${arrow(verdict, String)}${worse}`;
}

export function outlineOf(diff: FileDiff): Outline {
  const { file, model, assessments, inputs, wording, verdict } = diff;
  const compared = verdict.old !== null && verdict.old !== 'invalid';
  const hasConsequence =
    verdict.new !== null && verdict.new !== 'invalid' && (!compared || inputs.length > 0);
  const shown = hasConsequence ? assessments : [];
  const together = [
    ['Least separation', arrow(diff.requiredDistance_cm, distanceText)],
    ['Highest gain', arrow(diff.commonGain_dBi, dbi)],
  ].filter(([, cell]) => shown.length > 1 && cell !== '-');
  const tables = [
    ...shown.map(consequenceTable),
    { header: ['All rule sets', ''], rows: together },
    { header: ['Input', 'Change', 'Line'], rows: inputs.map(inputRow) },
    ...shown.map(sourceTable),
    { header: ['Wording and identity', 'Change', 'Line'], rows: wording.map(inputRow) },
  ];
  const names = file.old && file.new ? arrow(file, String) : (file.new ?? file.old);
  return {
    title: `${names}${model === null ? '' : ` (${model})`}`,
    verdict: verdictOf(diff),
    tables: tables.filter(({ rows }) => rows.length > 0),
    notes: notesOf(diff),
  };
}
