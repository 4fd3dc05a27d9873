import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { buildSync } from 'esbuild';

/** Handlebars notes where each call stands, which our helpers already know. */
const POSITIONS = /,"loc":\{"start":\{[^}]*\},"end":\{[^}]*\}\}/g;

function loadCompiler() {
  const entryPoints = ['src/report/template/compile.ts'];
  const options = { bundle: true, write: false, platform: 'node', packages: 'external' };
  const [{ text }] = buildSync({ entryPoints, ...options }).outputFiles;
  const compiler = { exports: {} };
  new Function('module', 'require', text)(compiler, createRequire(import.meta.url));
  return compiler.exports.compileTemplate;
}

/** An esbuild plugin that fills in src/exhibit/precompiled.ts. */
export function precompiledTemplates() {
  const compileTemplate = loadCompiler();
  const entries = readdirSync('templates', { recursive: true })
    .filter((path) => path.endsWith('.md'))
    .sort()
    .map((path) => {
      const name = path.split(sep).join('/');
      const source = readFileSync(join('templates', path), 'utf8');
      const compiled = compileTemplate(name, source).replace(POSITIONS, '');
      return `[${JSON.stringify(name)}, { source: ${JSON.stringify(source)}, compiled: ${compiled} }]`;
    });
  const contents = `export const PRECOMPILED = new Map([${entries.join(',\n')}]);`;
  return {
    name: 'precompiled-templates',
    setup: (build) => build.onLoad({ filter: /exhibit.precompiled\.ts$/ }, () => ({ contents })),
  };
}
