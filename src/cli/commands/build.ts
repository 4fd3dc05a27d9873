import { sum } from '../../units/compare.js';
import { buildAll } from '../build/batch.js';
import type { Built, Settings } from '../build/job.js';
import { plan } from '../build/plan.js';
import { tally } from '../show/study.js';
import { count, EXIT, lines, say } from '../terminal.js';

type Outcome = Omit<Built, 'out' | 'err' | 'files'>;

const LONG_BATCH = 10;
const CLEAR_LINE = '\r\u001b[K';

function summary(outcomes: readonly Outcome[]): string {
  const total = (of: (outcome: Outcome) => number): number => sum(outcomes.map(of));
  const failed = total((outcome) => Number(outcome.failed));
  const parts = [
    `${count(
      total(({ written }) => written),
      'PDF',
    )} written`,
    `${total(({ unchanged }) => unchanged)} unchanged`,
    ...(failed > 0 ? [`${count(failed, 'file')} failed`] : []),
  ];
  return lines(`${tally(outcomes.map(({ verdict }) => verdict))}. ${parts.join(', ')}.`);
}

export async function build(paths: readonly string[], settings: Settings): Promise<number> {
  const { targets, trouble } = plan(paths, settings);
  say({ err: trouble });
  const several = targets.length > 1;
  const showsProgress = targets.length >= LONG_BATCH && process.stderr.isTTY;
  const outcomes: Outcome[] = [];
  await buildAll(targets, settings, ({ out, err, files, ...outcome }) => {
    outcomes.push(outcome);
    say({
      err: (showsProgress ? CLEAR_LINE : '') + err,
      out: out + files + (several && out ? '\n' : ''),
    });
    if (showsProgress && outcomes.length < targets.length) {
      say({ err: `Built ${outcomes.length} of ${targets.length}` });
    }
  });
  if (several) say({ out: summary(outcomes) });
  return trouble || outcomes.some(({ failed }) => failed) ? EXIT.trouble : EXIT.fine;
}
