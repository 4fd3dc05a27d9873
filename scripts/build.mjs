// Makes dist/: the command and the library as bundles with no dependencies, their fonts and types.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { bundleCommand, bundleLibrary } from './bundles.mjs';
import { licencesOf } from './licences.mjs';

const TYPEFACE = 'node_modules/@expo-google-fonts/source-sans-3';
const FONTS = { regular: '400Regular', italic: '400Regular_Italic', bold: '600SemiBold' };
const DRAWING = ['commands/build', 'commands/watch', 'commands/verify', 'build/batch'];

function node(...args) {
  execFileSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/fonts', { recursive: true });

const [bundled] = await Promise.all([
  bundleCommand('command'),
  bundleCommand('evaluating', DRAWING),
  bundleLibrary(),
]);

for (const [style, name] of Object.entries(FONTS)) {
  copyFileSync(`${TYPEFACE}/${name}/SourceSans3_${name}.ttf`, `dist/fonts/${style}.ttf`);
}
// fontkit's Unicode tables are read from beside the bundle.
copyFileSync('node_modules/unicode-properties/data.trie', 'dist/data.trie');
copyFileSync('scripts/launcher.cjs', 'dist/rfreport.cjs');
chmodSync('dist/rfreport.cjs', 0o755);
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf([...bundled, TYPEFACE]));

node('node_modules/typescript/bin/tsc', '--noCheck');
node('scripts/warm-cache.cjs', 'build', 'schema/starter.yaml', '-o', 'dist/warm');
node('scripts/warm-cache.cjs', 'check', 'schema/starter.yaml');
rmSync('dist/warm', { recursive: true });
