import { spawnSync } from 'node:child_process';
import { LARGEST_FILE } from '../../device/limits.js';
import { causeOf, codeOf } from '../../exhibit/files.js';
import { Problem } from '../../exhibit/problem.js';

const LONGEST_LISTING = 2 ** 27;

/** Git's output, or null when it refuses. No shell is involved, and no path is a pattern. */
function git(folder: string, args: readonly string[], limit = LONGEST_LISTING): Buffer | null {
  const options = { cwd: folder, maxBuffer: limit, windowsHide: true };
  const { error, status, stdout } = spawnSync('git', ['--literal-pathspecs', ...args], options);
  // Output past the limit is enough to show that a file is too large.
  if (!error || codeOf(error) === 'ENOBUFS') return error || status === 0 ? stdout : null;
  const cause =
    codeOf(error) === 'ENOENT' ? 'it is not installed, or not on the PATH' : causeOf(error);
  throw new Problem('git', `Cannot run git: ${cause}.`, 'Install git, or compare two files.');
}

function names(listing: Buffer | null): string[] {
  return listing?.toString().split('\0').filter(Boolean) ?? [];
}

/** A revision of the repository that holds a folder. */
export class Revision {
  private readonly tree: string;

  constructor(
    readonly name: string,
    private readonly folder: string,
  ) {
    if (!git(folder, ['rev-parse', '--git-dir'])) {
      const message = `${folder === '.' ? 'This folder' : folder} is not in a git repository that git will open.`;
      throw new Problem('git', message, 'Run this inside one, or compare two files.');
    }
    const resolve = (revision: string): string | undefined =>
      git(folder, ['rev-parse', '--verify', '--quiet', revision])?.toString().trim();
    // Nothing that starts with a dash reaches git, and from here on only an object's ID does.
    const object = name.startsWith('-') ? undefined : resolve(name);
    const tree = object && /^[0-9a-f]+$/.test(object) ? resolve(`${object}^{tree}`) : undefined;
    if (tree === undefined) {
      const hint = 'Check its spelling. A shallow clone must fetch it first.';
      throw new Problem('git', `There is no revision "${name}".`, hint);
    }
    this.tree = tree;
  }

  /** As in git, a path starts at the top of the repository unless it starts with ./ or ../. */
  read(path: string): Uint8Array | null {
    return git(this.folder, ['cat-file', 'blob', `${this.tree}:${path}`], LARGEST_FILE + 1);
  }

  /** The files at or under a path, from this folder, with forward slashes. */
  list(path: string): string[] {
    return names(git(this.folder, ['ls-tree', '-r', '-z', '--name-only', this.tree, '--', path]));
  }

  /** The same in the working tree: those that git tracks or could, even if they are gone. */
  listWorking(path: string): string[] {
    const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', path];
    return [...new Set(names(git(this.folder, args)))];
  }
}
