#!/usr/bin/env node
// Starts the bundled command from V8's compiled form of it, which saves most of the start-up. V8
// itself sets aside a cache that another version of Node made.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const bundle = join(__dirname, 'command.cjs');
const cache = join(__dirname, 'command.cache');

const script = new Script(`(function (module, require, __filename) {${readFileSync(bundle)}\n})`, {
  filename: bundle,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
const command = { exports: {} };
script.runInThisContext()(command, require, bundle);

module.exports = { script, cache, done: command.exports.main(process.argv.slice(2)) };
