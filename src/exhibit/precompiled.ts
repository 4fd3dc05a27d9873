import type { CompiledFile } from '../report/template/fill.js';

/**
 * Our own templates by file name, each with the text that it was compiled from. The build fills
 * this in, which spares every run the Handlebars compiler; an edited template is compiled afresh.
 */
export const PRECOMPILED: ReadonlyMap<string, { source: string; compiled: CompiledFile }> =
  new Map();
