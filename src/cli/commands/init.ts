import { constants, copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { printable } from '../../device/text/characters.js';
import { causeOf } from '../../exhibit/files.js';
import { Problem } from '../../exhibit/problem.js';
import { OWN_TEMPLATES, templateFiles } from '../../exhibit/template-files.js';
import { packagePath } from '../../installation.js';
import { DEFAULT_FOLDER } from '../inputs.js';
import { count, EXIT, lines, say } from '../terminal.js';

function copy(from: string, to: string): void {
  try {
    mkdirSync(dirname(to), { recursive: true });
    copyFileSync(from, to, constants.COPYFILE_EXCL);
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
  if (!existsSync(schema)) copy(packagePath('schema/device.schema.json'), schema);
  const name = printable(file);
  say({
    out: lines(
      `Wrote ${name}. Edit it, then run: rfreport build ${/\s/.test(name) ? `"${name}"` : name}`,
    ),
  });
}

function writeTemplates(folder: string, names: readonly string[]): void {
  for (const name of names) copy(join(OWN_TEMPLATES, name), join(folder, name));
  const wrote = `Wrote ${count(names.length, 'template')} to ${printable(folder)}.`;
  say({ out: lines(`${wrote} Keep those that you change, and build with --templates.`) });
}

export function init(given: string | undefined, templates: string | undefined): number {
  const file = given ?? (templates === undefined ? join(DEFAULT_FOLDER, 'device.yaml') : undefined);
  const names = templates === undefined ? [] : templateFiles(OWN_TEMPLATES);
  refuseExisting([
    ...(file === undefined ? [] : [file]),
    ...names.map((name) => join(templates ?? '', name)),
  ]);
  if (file !== undefined) writeDevice(file);
  if (templates !== undefined) writeTemplates(templates, names);
  return EXIT.fine;
}
