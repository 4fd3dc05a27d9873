import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../installation.js';
import { RULE_SETS } from '../rules/rule-sets.js';
import { unreadable } from './files.js';

export const OWN_TEMPLATES: string = packagePath('templates');

const REGULATORS = [...new Set(Object.values(RULE_SETS).map(({ regulator }) => regulator.id))];

function markdownIn(folder: string): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => /^[^.~].*\.md$/.test(name))
      .sort();
  } catch (error) {
    throw unreadable(folder, error);
  }
}

/** The templates of a folder, as `name.md` and `regulator/name.md` on every system. */
export function templateFiles(folder: string): string[] {
  const shared = markdownIn(folder);
  const own = REGULATORS.filter((id) => existsSync(join(folder, id))).flatMap((id) =>
    markdownIn(join(folder, id)).map((name) => `${id}/${name}`),
  );
  return [...shared, ...own];
}
