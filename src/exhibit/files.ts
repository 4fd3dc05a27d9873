import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { Problem } from './problem.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a file stands where its path needs a folder',
  EEXIST: 'a file stands where its path needs a folder',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links lead in a circle',
};

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error)] ?? `the system reports ${codeOf(error) || String(error)}`;
}

export function unreadable(path: string, error: unknown): Problem {
  return new Problem(
    'unreadable-file',
    `Cannot read ${path}: ${causeOf(error)}.`,
    'Check the path.',
  );
}

/** Stops one byte past `limit`, so that the caller can refuse a huge file without holding it. */
export function readAtMost(path: string, limit: number): Uint8Array {
  let handle: number | undefined;
  try {
    handle = openSync(path, 'r');
    const stats = fstatSync(handle);
    const bytes = Buffer.allocUnsafe(Math.min(stats.isFile() ? stats.size : limit, limit) + 1);
    let length = 0;
    for (let got = -1; got !== 0 && length < bytes.length; length += got) {
      got = readSync(handle, bytes, length, bytes.length - length, null);
    }
    return bytes.subarray(0, length);
  } catch (error) {
    throw unreadable(path, error);
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

/** Changes whenever the file is saved, in place or by renaming. Null where there is no file. */
export function signatureOf(path: string): string | null {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return null;
  }
}
