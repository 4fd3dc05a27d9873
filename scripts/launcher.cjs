#!/usr/bin/env node
// Starts a bundle of the command from V8's compiled form of it, which saves most of the start-up.
// V8 itself sets aside a cache that another version of Node made.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const args = process.argv.slice(2);
// These two draw nothing, and so have a bundle a fifth of the size.
const name = ['check', 'diff'].includes(args[0]) ? 'evaluating' : 'command';
const bundle = join(__dirname, `${name}.bundle`);
const cache = join(__dirname, `${name}.cache`);

const script = new Script(readFileSync(bundle, 'latin1'), {
  filename: bundle,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
const command = { exports: {} };
script.runInThisContext()(command, require, bundle);

module.exports = { script, cache, done: command.exports.main(args) };
