// Usage: once.mjs STATISTIC N. It runs in a process of its own, so that the peak memory is the statistic's.
import { readFileSync } from 'node:fs';
import { createRng } from 'variates/prng';
import * as stats from 'variates/stats';

const [name, n] = process.argv.slice(2);
const samples = [1, 2].slice(0, stats[name].length).map((seed) => createRng(seed).fill(new Float64Array(Number(n))));
for (let i = 0; i < 50; i++) stats[name](...samples.map((sample) => sample.subarray(0, 10_000)));

const before = process.memoryUsage.rss();
const first = time();
const peak = process.platform === 'linux' ? peakOnLinux() : 1024 * process.resourceUsage().maxRSS;
console.log(
  JSON.stringify({
    ms: first < 2000 ? Math.min(first, time(), time()) : first,
    megabytes: Math.max(0, Math.round((peak - before) / 1e6)),
  }),
);

function time() {
  const start = performance.now();
  stats[name](...samples);
  return performance.now() - start;
}

/** There, maxRSS carries over from the parent process. */
function peakOnLinux() {
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}
