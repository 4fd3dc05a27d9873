import { spawnSync } from 'node:child_process';
import { causeOf, codeOf } from '../../exhibit/files.js';
import { Problem } from '../../exhibit/problem.js';

const LONGEST_OUTPUT = 2 ** 28;
/** What stands before each answer of `git cat-file --batch`, unless the path is missing. */
const HEADER = /^(?:[0-9a-f]+ (blob|tree|commit)|symlink|dangling|loop|notdir) (\d+)$/;

/** Git's output, or null when it refuses. No shell is involved, and no path is a pattern. */
function git(folder: string, args: readonly string[], input = ''): Buffer | null {
  const options = { cwd: folder, input, maxBuffer: LONGEST_OUTPUT, windowsHide: true };
  const { error, status, stdout } = spawnSync('git', ['--literal-pathspecs', ...args], options);
  if (!error || codeOf(error) === 'EPIPE') return status === 0 ? stdout : null;
  if (codeOf(error) === 'ENOBUFS') {
    throw new Problem('git', 'The revision holds too much to compare.', 'Name fewer files.');
  }
  const cause =
    codeOf(error) === 'ENOENT' ? 'it is not installed, or not on the PATH' : causeOf(error);
  throw new Problem('git', `Cannot run git: ${cause}.`, 'Install git, or compare two files.');
}

function names(listing: Buffer): string[] {
  return listing.toString().split('\0').filter(Boolean);
}

/** A revision of the repository that holds a folder. */
export class Revision {
  private readonly commit: string;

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
    const commit = object && /^[0-9a-f]+$/.test(object) ? resolve(`${object}^{commit}`) : undefined;
    if (commit === undefined) {
      const hint = 'Check its spelling. A shallow clone must fetch it first.';
      throw new Problem('git', `There is no revision "${name}".`, hint);
    }
    this.commit = commit;
  }

  /** Git's output, where a refusal must not pass for "no files". */
  private ask(args: readonly string[], input?: string): Buffer {
    const output = git(this.folder, args, input);
    if (output) return output;
    const hint = 'Check that the path is inside the repository, and that git status works there.';
    throw new Problem('git', `git ${args[0]} failed for the revision "${this.name}".`, hint);
  }

  /**
   * Each file's contents, or null where there is none. As in git, a path starts at the top of the
   * repository unless it starts with ./ or ../.
   */
  read(paths: readonly string[]): (Uint8Array | null)[] {
    const requests = paths.map((path) => `${this.commit}:${path.replaceAll('\n', '?')}\n`);
    const output = this.ask(['cat-file', '--batch', '--follow-symlinks'], requests.join(''));
    let at = 0;
    return paths.map(() => {
      const start = output.indexOf('\n', at) + 1;
      const [, type, size] = HEADER.exec(output.toString('utf8', at, start - 1)) ?? [];
      at = size === undefined ? start : start + Number(size) + 1;
      return type === 'blob' ? output.subarray(start, at - 1) : null;
    });
  }

  /** The files at or under a path, from this folder, with forward slashes. */
  list(path: string): string[] {
    return names(this.ask(['ls-tree', '-r', '-z', '--name-only', this.commit, '--', path]));
  }

  /** The same in the working tree: those that git tracks or could, even if they are gone. */
  listWorking(path: string): string[] {
    const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', path];
    return [...new Set(names(this.ask(args)))];
  }
}
