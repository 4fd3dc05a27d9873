import { dirname } from 'node:path';
import type { Overrides } from '../../device/reading.js';
import { printable } from '../../device/text/characters.js';
import { Problem } from '../../exhibit/problem.js';
import { type Exhibit, renderExhibits } from '../../exhibit/render.js';
import type { Templates } from '../../exhibit/templates.js';
import type { Evaluation, Verdict } from '../../exposure/evaluation.js';
import type { Study } from '../../exposure/study.js';
import { quotable } from '../inputs.js';
import { showProblem } from '../show/diagnostics.js';
import { showStudy } from '../show/study.js';
import { colours, lines, type Output, type Palette } from '../terminal.js';
import { stalePdfs, writePdf } from './pdf-files.js';
import { pdfPath, type Target } from './targets.js';

/** Plain data, so that a worker can be given it. */
export interface Settings {
  readonly out: string;
  readonly templates: string | null;
  readonly overrides: Overrides;
  readonly palette: Palette;
}

export interface Built extends Output {
  readonly verdict: Verdict | 'invalid';
  /** The lines that name each PDF, apart from the evaluation's table in `out`. */
  readonly files: string;
  readonly failed: boolean;
  readonly written: number;
  readonly unchanged: number;
}

/** What certification bodies accept for one file. */
const LARGEST_EXHIBIT = 6_000_000;

function missingFields({ device, assessments }: Evaluation): string[] {
  const { applicant, report } = device;
  const identifiers = assessments.flatMap(({ ruleSet }) => ruleSet.regulator.identifier ?? []);
  const fields = {
    ...Object.fromEntries(identifiers.map((key) => [`device.${key}`, device[key]])),
    'applicant.name': applicant.name,
    'report.number': report.number,
    'report.date': report.date,
    'report.preparedBy': report.preparedBy.name,
    'report.approvedBy': report.approvedBy.name,
  };
  return Object.entries(fields).flatMap(([key, value]) => (value === null ? key : []));
}

export async function exhibitsOf(
  { file }: Target,
  { reading, evaluation }: Study,
  templates: Templates,
): Promise<Exhibit[]> {
  return evaluation ? renderExhibits(evaluation, reading, dirname(file), templates) : [];
}

export async function buildOne(
  target: Target,
  study: Study,
  templates: Templates,
  { out: folder, palette }: Settings,
): Promise<Built> {
  const { evaluation } = study;
  const paint = colours(palette.err);
  const warning = (text: string): string => `${paint.yellow('warning:')} ${printable(text)}`;
  const { out, err } = showStudy(target.file, study, palette);
  const done = new Map<string, boolean>();
  let more = '';
  try {
    for (const { ruleSet, bytes } of await exhibitsOf(target, study, templates)) {
      const path = pdfPath(folder, target, ruleSet);
      done.set(path, writePdf(path, bytes));
      if (bytes.length <= LARGEST_EXHIBIT) continue;
      more += lines(
        warning(`${path} is over 6 MB, which a filing may refuse. Use a smaller logo.`),
      );
    }
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    more += showProblem(error, paint, quotable(target.file, study));
  }
  const failed = done.size !== evaluation?.assessments.length;
  const stale = stalePdfs(folder, target, [...done.keys()]);
  more += lines(stale.map((path) => warning(`${path} is stale: it is from an earlier build.`)));
  const missing = evaluation && !failed ? missingFields(evaluation) : [];
  const written = [...done.values()].filter(Boolean).length;
  const files = lines(
    [...done].map(([path, wrote]) => `  ${wrote ? 'Wrote' : 'Unchanged:'} ${printable(path)}`),
    missing.length > 0 ? `  A filing still needs ${missing.join(', ')}.` : null,
  );
  const verdict = evaluation?.verdict ?? 'invalid';
  return { out, err: err + more, files, verdict, failed, written, unchanged: done.size - written };
}
