// In kilobytes, for the whole process with its threads.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => process.stderr.write(`\npeak ${process.resourceUsage().maxRSS}\n`));
}
