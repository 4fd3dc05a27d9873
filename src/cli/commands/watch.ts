import { dirname, join } from 'node:path';
import { printable } from '../../device/text/characters.js';
import { compare } from '../../diff/compare.js';
import { assetPath } from '../../exhibit/assets.js';
import { signatureOf } from '../../exhibit/files.js';
import { Problem } from '../../exhibit/problem.js';
import { OWN_TEMPLATES, templateFiles } from '../../exhibit/template-files.js';
import { Templates } from '../../exhibit/templates.js';
import type { Study } from '../../exposure/study.js';
import { FolderWatch } from '../build/folder-watch.js';
import { buildOne, type Settings } from '../build/job.js';
import { plan } from '../build/plan.js';
import type { Target } from '../build/targets.js';
import { studyFile } from '../inputs.js';
import { showProblem } from '../show/diagnostics.js';
import { showDiff } from '../show/diff.js';
import { colours, lines, say } from '../terminal.js';

interface Watched {
  /** The files that its reports are made from, each with its signature when they last were. */
  readonly made: ReadonlyMap<string, string | null>;
  readonly templates: Templates;
  readonly lastGood: Study | null;
}

function isFresh({ made, templates }: Watched, current: Templates): boolean {
  return templates === current && [...made].every(([path, was]) => signatureOf(path) === was);
}

function assetsOf(file: string, { evaluation }: Study): string[] {
  const { logo = null, fonts = [] } = evaluation?.device.report ?? {};
  return [...(logo === null ? [] : [logo]), ...fonts].map((path) => assetPath(dirname(file), path));
}

async function rebuild(
  target: Target,
  lastGood: Study | null,
  templates: Templates,
  settings: Settings,
): Promise<Watched> {
  const { file } = target;
  // Taken before the reading, so that a save in the middle of it is seen next time.
  const made = new Map([[file, signatureOf(file)]]);
  const study = studyFile(file, settings.overrides);
  for (const path of assetsOf(file, study)) made.set(path, signatureOf(path));
  const { out, err, files } = await buildOne(target, study, templates, settings);
  let news = out;
  if (lastGood && study.evaluation) {
    const diff = compare(lastGood, study);
    const status = diff.changed ? 'changed' : 'unchanged';
    news = showDiff(
      { ...diff, file: { old: file, new: file }, status },
      colours(settings.palette.out),
    );
  }
  say({ err, out: `${news}${files}\n` });
  return { made, templates, lastGood: study.evaluation ? study : lastGood };
}

class Session {
  private readonly watched = new Map<string, Watched>();
  private readonly watch = new FolderWatch();
  private templates: Templates;
  private templateSignatures = '';
  private trouble = '';

  constructor(
    private readonly paths: readonly string[],
    private readonly settings: Settings,
  ) {
    this.templates = new Templates(settings.templates);
  }

  async run(): Promise<never> {
    await this.look();
    say({ err: lines('Watching for changes. Press Ctrl+C to stop.') });
    for (;;) {
      await this.watch.next();
      await this.look();
    }
  }

  private async look(): Promise<void> {
    const { targets, folders, trouble } = plan(this.paths, this.settings);
    const templates = this.refreshTemplates();
    if (trouble + templates.trouble !== this.trouble) say({ err: trouble + templates.trouble });
    this.trouble = trouble + templates.trouble;
    for (const target of templates.trouble ? [] : targets) {
      const known = this.watched.get(target.file);
      if (known && isFresh(known, this.templates)) continue;
      const lastGood = known?.lastGood ?? null;
      this.watched.set(target.file, await rebuild(target, lastGood, this.templates, this.settings));
    }
    this.noteRemovals();
    const inputs = [...this.watched.values()].flatMap(({ made }) => [...made.keys()]);
    const parents = [...inputs, ...templates.files].map((path) => dirname(path));
    this.watch.follow(new Set([...folders, ...parents]));
  }

  /** The last good state is kept, since an editor may be about to put the file back. */
  private noteRemovals(): void {
    for (const [file, known] of this.watched) {
      if (known.made.get(file) === null || signatureOf(file) !== null) continue;
      this.watched.set(file, { ...known, made: new Map([[file, null]]) });
      say({ err: lines(`${printable(file)} is gone. Its last PDFs stay, and are stale.`) });
    }
  }

  private refreshTemplates(): { files: string[]; trouble: string } {
    const { templates: theirs, palette } = this.settings;
    try {
      const files = [OWN_TEMPLATES, ...(theirs === null ? [] : [theirs])].flatMap((folder) =>
        templateFiles(folder).map((name) => join(folder, name)),
      );
      const signatures = files.map((path) => `${path} ${signatureOf(path)}`).join('\n');
      if (signatures !== this.templateSignatures) this.templates = new Templates(theirs);
      this.templateSignatures = signatures;
      return { files, trouble: '' };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      return { files: [], trouble: showProblem(error, colours(palette.err)) };
    }
  }
}

export function watch(paths: readonly string[], settings: Settings): Promise<never> {
  return new Session(paths, settings).run();
}
