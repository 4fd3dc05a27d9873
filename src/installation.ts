import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** This file and its bundles in dist/ are both one folder below the package's root. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../${relative}`, import.meta.url));
}

export const VERSION: string = JSON.parse(
  readFileSync(packagePath('package.json'), 'utf8'),
).version;
