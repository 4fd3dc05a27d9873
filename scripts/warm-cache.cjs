// Runs the command with these arguments, then saves every function that V8 has compiled so far.
const { writeFileSync } = require('node:fs');
const { script, cache, done } = require('../dist/rfreport.cjs');

done.then(() => writeFileSync(cache, script.createCachedData()));
