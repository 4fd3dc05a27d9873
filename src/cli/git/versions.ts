import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { LARGEST_FILE } from '../../device/limits.js';
import { readDevice } from '../../device/read.js';
import { pairUp } from '../../diff/pairing.js';
import { readAtMost } from '../../exhibit/files.js';
import { Problem } from '../../exhibit/problem.js';
import { type Study, study } from '../../exposure/study.js';
import { isDeviceFile, isFolder, studyFile } from '../inputs.js';
import { Revision } from './repository.js';

/** A device file on disk or in a revision. */
export interface Version {
  /** As messages name it. */
  readonly label: string;
  readonly path: string;
  readonly study: Study;
}

/** A side is null for a file that was added or deleted. */
export type VersionPair = readonly [old: Version | null, current: Version | null];

/** What git hands a diff tool for the missing side. */
const NO_FILE = /^(?:\/dev\/null|nul)$/i;
const WINDOWS_DRIVE = /^[a-z]:[\\/]/i;
const REVISION_AND_PATH = /^((?:[^:{]|\{[^}]*\})+):(.+)$/s;

function onDisk(path: string): Version {
  return { label: path, path, study: studyFile(path) };
}

function inRevision({ name }: Revision, path: string, bytes: Uint8Array): Version {
  return { label: `${name}:${path}`, path, study: study(readDevice(bytes)) };
}

/** A file, or `REV:path`. One that is not there is the caller's mistake, not an invalid side. */
export function namedVersion(argument: string): Version | null {
  if (NO_FILE.test(argument)) return null;
  const isFile = existsSync(argument) || WINDOWS_DRIVE.test(argument);
  const [, name, typed] = (isFile ? null : REVISION_AND_PATH.exec(argument)) ?? [];
  if (name === undefined || typed === undefined) {
    const version = onDisk(argument);
    const unread = version.study.reading.diagnostics.find(({ code }) => code === 'unreadable-file');
    if (unread) throw new Problem(unread.code, unread.message, unread.hint);
    return version;
  }
  const revision = new Revision(name, '.');
  const path = typed.split(sep).join('/');
  const bytes = revision.read([path, `./${path}`]).find(Boolean);
  if (bytes) return inRevision(revision, path, bytes);
  throw new Problem('git', `The revision "${name}" has no file ${typed}.`, 'Check the path.');
}

/** The path itself, or its nearest parent that is a folder today. */
function folderOf(path: string): string {
  return isFolder(path) || dirname(path) === path ? path : folderOf(dirname(path));
}

/** Untouched and valid, as most files of a large folder are: there is no need to evaluate it. */
function isQuiet({ file, bytes }: { file: string; bytes: Uint8Array }): boolean {
  try {
    return (
      Buffer.compare(readAtMost(file, LARGEST_FILE), bytes) === 0 && !!readDevice(bytes).device
    );
  } catch {
    return false;
  }
}

function versionsUnder(base: string, path: string): { old: Version[]; current: Version[] } {
  const folder = folderOf(path);
  const revision = new Revision(base, folder);
  const within = relative(folder, path).split(sep).join('/') || '.';
  const isWanted = (name: string): boolean => name === within || isDeviceFile(name.split('/'));
  const names = revision.list(within).filter(isWanted);
  const contents = revision.read(names.map((name) => `./${name}`));
  const old = names.flatMap((name, index) => {
    const bytes = contents[index];
    return bytes ? { file: join(folder, name), bytes } : [];
  });
  const current = [...new Set([...revision.listWorking(within), within])]
    .filter((name) => name !== '.' && isWanted(name))
    .sort()
    .map((name) => join(folder, name))
    .filter((file) => existsSync(file));
  if (old.length + current.length === 0) {
    const message = `${path} holds no device file, now or in "${base}".`;
    throw new Problem('no-device-file', message, 'Name the folder of your device files.');
  }
  const quiet = new Set(old.filter(isQuiet).map(({ file }) => file));
  return {
    old: old
      .filter(({ file }) => !quiet.has(file))
      .map(({ file, bytes }) => inRevision(revision, file, bytes)),
    current: current.filter((file) => !quiet.has(file)).map(onDisk),
  };
}

function distinct(versions: readonly Version[]): Version[] {
  return [...new Map(versions.map((version) => [resolve(version.path), version])).values()];
}

/** A file that went and one that came are a rename when they have the same text, or model. */
export function versionsSince(base: string, paths: readonly string[]): VersionPair[] {
  const found = paths.map((path) => versionsUnder(base, path));
  const { pairs, added, removed } = pairUp(
    distinct(found.flatMap(({ old }) => old)),
    distinct(found.flatMap(({ current }) => current)),
    ({ path }) => resolve(path),
    ({ study: { reading } }) => reading.origins.lines,
    ({ study: { reading }, label }) => [reading.device?.model, reading.device ? null : label],
  );
  return [
    ...pairs,
    ...added.map((version): VersionPair => [null, version]),
    ...removed.map((version): VersionPair => [version, null]),
  ];
}
