import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { precompiledTemplates } from './precompile.mjs';

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  plugins: [precompiledTemplates()],
  minify: true,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
};

/** Text of one byte to a character loads several times faster. */
function inAscii(code) {
  return code.replace(
    /[\u0080-\uffff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** The command as one function, for launcher.cjs to call. Gives the files that went into it. */
export async function bundleCommand(name, leftOut = []) {
  const url = 'const bundleUrl=require("node:url").pathToFileURL(__filename).href;';
  const { outputFiles, metafile } = await build({
    ...COMMON,
    entryPoints: ['src/cli/main.ts'],
    external: leftOut.map((module) => `*/${module}.js`),
    write: false,
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': 'bundleUrl' },
    banner: { js: `(function(module,require,__filename){"use strict";${url}` },
    footer: { js: '})' },
  });
  writeFileSync(`dist/${name}.bundle`, inAscii(outputFiles[0].text));
  return Object.keys(metafile.inputs);
}

export function bundleLibrary() {
  const js =
    'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);';
  const entryPoints = ['src/index.ts'];
  return build({ ...COMMON, entryPoints, outdir: 'dist', format: 'esm', banner: { js } });
}
