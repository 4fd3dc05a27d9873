// Makes dist/: the command and the library as bundles with no dependencies, their fonts and types.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licencesOf } from './licences.mjs';
import { precompiledTemplates } from './precompile.mjs';

const TYPEFACE = 'node_modules/@expo-google-fonts/source-sans-3';
const FONTS = { regular: '400Regular', italic: '400Regular_Italic', bold: '600SemiBold' };

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  plugins: [precompiledTemplates()],
  minifyWhitespace: true,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};

function node(...args) {
  execFileSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/fonts', { recursive: true });

const [{ metafile }] = await Promise.all([
  build({
    ...COMMON,
    entryPoints: { command: 'src/cli/main.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.cjs' },
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: {
      js: '"use strict";const bundleUrl=require("node:url").pathToFileURL(__filename).href;',
    },
  }),
  build({
    ...COMMON,
    entryPoints: ['src/index.ts'],
    outdir: 'dist',
    format: 'esm',
    banner: {
      js: 'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);',
    },
  }),
]);

for (const [style, name] of Object.entries(FONTS)) {
  copyFileSync(`${TYPEFACE}/${name}/SourceSans3_${name}.ttf`, `dist/fonts/${style}.ttf`);
}
// fontkit's Unicode tables are read from beside the bundle.
copyFileSync('node_modules/unicode-properties/data.trie', 'dist/data.trie');
copyFileSync('scripts/launcher.cjs', 'dist/rfreport.cjs');
chmodSync('dist/rfreport.cjs', 0o755);
writeFileSync(
  'dist/THIRD-PARTY-LICENSES.txt',
  licencesOf([...Object.keys(metafile.inputs), TYPEFACE]),
);

node('node_modules/typescript/bin/tsc', '--noCheck');
node('scripts/warm-cache.cjs', 'build', 'schema/starter.yaml', '-o', 'dist/warm');
rmSync('dist/warm', { recursive: true });
