// Prints the table of docs/performance.md.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { variant, withSources } from './devices.mjs';
import { bareNode, COMMAND, paired, peakMemory, time, watching } from './measure.mjs';

const folder = mkdtempSync(join(tmpdir(), 'rfreport-bench-'));

function write(name, text) {
  writeFileSync(join(folder, name), text);
  return name;
}

function variants(count) {
  mkdirSync(join(folder, `${count}`));
  for (let n = 1; n <= count; n += 1) write(join(`${count}`, `${n}.yaml`), variant(n));
  return `${count}`;
}

/** With an empty output folder each time, so that every PDF is really written. */
function afresh(measure, args) {
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  return measure([COMMAND, ...args], folder);
}

function print(work, { milliseconds, reference, ratio }, target, megabytes) {
  const outcome = `${target} ×${ratio > target ? ', missed' : ''}`;
  const cells = [work, `${milliseconds.toFixed(0)} ms`, `${reference.toFixed(0)} ms`];
  const memory = megabytes ? `${megabytes.toFixed(0)} MB` : '';
  console.log(
    `| ${[...cells, `${ratio.toFixed(1)} ×`, target ? outcome : '', memory].join(' | ')} |`,
  );
}

async function row(work, args, runs, target, reference = bareNode) {
  const timing = await paired(runs, () => afresh(time, args), reference);
  print(work, timing, target, afresh(peakMemory, args));
}

try {
  console.log(`Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0]?.model}\n`);
  console.log(
    '| Work | Time | Reference | Ratio | Target | Peak memory |\n|---|--:|--:|--:|--:|--:|',
  );
  const one = write('one.yaml', variant(0));
  await row('`check` of the revised TME-4', ['check', one], 21, 2.5);
  await row('`build` of it', ['build', one], 21, 6);
  await row('`build` of 200 variants', ['build', variants(200)], 5, 60);
  await row('`build` of 2,000 variants', ['build', variants(2000)], 1, null);
  const [small, large] = [240, 2400].map((count) => write(`${count}.yaml`, withSources(count)));
  for (const command of ['check', 'build']) {
    const reference = () => afresh(time, [command, small]);
    await row(`\`${command}\` of 2,400 sources, against 240`, [command, large], 5, 10, reference);
  }
  const watcher = await watching(join(folder, one), folder);
  try {
    const saves = await paired(21, (n) => watcher.save(variant(n + 1)), bareNode);
    print('Save to new PDF under `--watch`', saves, 2);
  } finally {
    await watcher.stop();
  }
} finally {
  rmSync(folder, { recursive: true });
}
