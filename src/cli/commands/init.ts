import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { printable } from '../../device/text/characters.js';
import { causeOf } from '../../exhibit/files.js';
import { Problem } from '../../exhibit/problem.js';
import { OWN_TEMPLATES, templateFiles } from '../../exhibit/template-files.js';
import { packagePath } from '../../installation.js';
import { DEFAULT_FOLDER, EXTENSION, isFolder } from '../inputs.js';
import { count, EXIT, lines, say } from '../terminal.js';

function copy(from: string, to: string): void {
  try {
    mkdirSync(dirname(to), { recursive: true });
    // A plain copy would keep the mode of a read-only installation.
    writeFileSync(to, readFileSync(from), { flag: 'wx' });
  } catch (error) {
    throw new Problem(
      'unwritable',
      `Cannot write ${to}: ${causeOf(error)}.`,
      'Choose another path.',
    );
  }
}

function refuseExisting(paths: readonly string[]): void {
  const existing = paths.find((path) => existsSync(path));
  if (existing === undefined) return;
  const message = `${existing} already exists, and init never overwrites.`;
  throw new Problem('exists', message, 'Choose another name, or move it away first.');
}

function writeDevice(file: string): void {
  copy(packagePath('schema/starter.yaml'), file);
  // The starter's first line points an editor to this copy, so that completion needs no network.
  const schema = join(dirname(file), 'device.schema.json');
  const needsSchema = !existsSync(schema);
  if (needsSchema) copy(packagePath('schema/device.schema.json'), schema);
  const name = printable(file);
  say({
    out: lines(
      needsSchema ? `Wrote ${printable(schema)}, for your editor's completion.` : null,
      `Wrote ${name}. Edit it, then run: rfreport build ${/\s/.test(name) ? `"${name}"` : name}`,
    ),
  });
}

function writeTemplates(folder: string, names: readonly string[]): void {
  for (const name of names) copy(join(OWN_TEMPLATES, name), join(folder, name));
  const wrote = `Wrote ${count(names.length, 'template')} to ${printable(folder)}.`;
  say({ out: lines(`${wrote} Keep those that you change, and build with --templates.`) });
}

/** Always a name that a search of its folder finds. */
function deviceFile(given: string): string {
  if (EXTENSION.test(given)) return given;
  const meansFolder = given.endsWith('/') || given.endsWith(sep) || isFolder(given);
  return meansFolder ? join(given, 'device.yaml') : `${given}.yaml`;
}

export function init(given: string | undefined, templates: string | undefined): number {
  const onlyTemplates = given === undefined && templates !== undefined;
  const file = onlyTemplates ? undefined : deviceFile(given ?? DEFAULT_FOLDER + sep);
  const names = templates === undefined ? [] : templateFiles(OWN_TEMPLATES);
  refuseExisting([
    ...(file === undefined ? [] : [file]),
    ...names.map((name) => join(templates ?? '', name)),
  ]);
  if (file !== undefined) writeDevice(file);
  if (templates !== undefined) writeTemplates(templates, names);
  return EXIT.fine;
}
