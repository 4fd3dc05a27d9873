import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Position } from '../device/diagnostic.js';
import { LARGEST_FILE } from '../device/limits.js';
import { readDevice } from '../device/read.js';
import type { Overrides } from '../device/reading.js';
import { readAtMost, unreadable } from '../exhibit/files.js';
import { Problem, type Quotable } from '../exhibit/problem.js';
import { type Study, study } from '../exposure/study.js';
import { problemOf } from './problem-of.js';

export interface Input {
  readonly file: string;
  /** Its path below the folder that was named, without the extension: its reports mirror it. */
  readonly name: string;
}

export interface Inputs {
  readonly inputs: Input[];
  readonly folders: string[];
  readonly problems: { readonly path: string; readonly problem: Problem }[];
}

export const DEFAULT_FOLDER = 'devices';
export const EXTENSION = /\.ya?ml$/i;

/** Hidden files, Office's lock files and installed packages are nobody's devices. */
function isSkipped(name: string): boolean {
  return name.startsWith('.') || name.startsWith('~$') || name === 'node_modules';
}

export function isDeviceFile(segments: readonly string[]): boolean {
  return EXTENSION.test(segments.at(-1) ?? '') && !segments.some(isSkipped);
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function findInputs(paths: readonly string[]): Inputs {
  const found: Inputs = { inputs: [], folders: [], problems: [] };
  const seen = new Set<string>();

  /** Returns how many device files it met, counting those that an earlier path had named. */
  function visit(path: string, name: string | null): number {
    try {
      const folder = isFolder(path);
      if (!folder && name !== null && !EXTENSION.test(name)) return 0;
      const real = folder || statSync(path).isFile() ? realpathSync.native(path) : path;
      if (seen.has(real)) return 1;
      seen.add(real);
      if (folder) return visitFolder(path, name ?? '');
      found.inputs.push({ file: path, name: (name ?? basename(path)).replace(EXTENSION, '') });
    } catch (error) {
      found.problems.push({ path, problem: unreadable(path, error) });
    }
    return 1;
  }

  function visitFolder(path: string, name: string): number {
    found.folders.push(path);
    return readdirSync(path)
      .filter((entry) => !isSkipped(entry))
      .sort()
      .reduce((met, entry) => met + visit(join(path, entry), join(name, entry)), 0);
  }

  if (paths.length === 0 && !existsSync(DEFAULT_FOLDER)) {
    const message = `No path is given, and there is no folder named ${DEFAULT_FOLDER} here.`;
    const hint = 'Name a device file or a folder. rfreport init writes one to start from.';
    const problem = new Problem('no-device-file', message, hint);
    return { ...found, problems: [{ path: DEFAULT_FOLDER, problem }] };
  }
  for (const path of paths.length > 0 ? paths : [DEFAULT_FOLDER]) {
    if (visit(path, null) > 0) continue;
    const hint = 'Device files end in .yaml or .yml. rfreport init writes one to start from.';
    const problem = new Problem('no-device-file', `${path} holds no device file.`, hint);
    found.problems.push({ path, problem });
  }
  return found;
}

/** A file that cannot be read counts as an invalid one, so that it stops no other. */
export function unreadStudy({ diagnostic }: Problem): Study {
  const origins = {
    lines: [],
    locate: (): Position => ({ line: 1, column: 1 }),
    typed: (): null => null,
  };
  return study({ device: null, diagnostics: [diagnostic], origins, overridden: [] });
}

export function studyFile(file: string, overrides?: Overrides): Study {
  try {
    return study(readDevice(readAtMost(file, LARGEST_FILE), overrides));
  } catch (error) {
    return unreadStudy(problemOf(error));
  }
}

export function quotable(file: string, { reading }: Study): Quotable {
  return {
    file,
    get lines(): readonly string[] {
      return reading.origins.lines;
    },
  };
}
