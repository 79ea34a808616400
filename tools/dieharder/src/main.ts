// Pipes the default generator's uint32() into dieharder (apt install dieharder), one test at a time.
//   node --import tsx --conditions=@variates/source tools/dieharder/src/main.ts single|substreams [OPTION]
//   --full       the whole battery, in one run, instead of the selection below
//   --retest N   test N of the selection again, on more and more numbers until it clearly passes or fails
//   --samples P  with --retest, one run of P samples instead of dieharder's 100
// Prints dieharder's lines and a count, and exits with 1 if a test failed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { createRng } from '@variates/prng-default';

/** The tests that dieharder rates "Good", as a number or as [number, tuple size]. Its slowest, 17, is left to --full. */
const SELECTION = [
  ...[0, 1, 2, 3, 4, 8, 9, 10, 11, 12, 13, 15, 16, 100, 101, 102].map((test) => [test]),
  ...[1, 4, 8].map((size) => [200, size]),
  ...[2, 3].map((size) => [201, size]),
  ...[3, 5].map((size) => [202, size]),
  // Lag 3 sums every fourth number, which is one lane.
  ...[0, 3].map((lag) => [203, lag]),
  ...[204, 205, 206, 207, 208, 209].map((test) => [test]),
];

const CHUNK = 16_384;

function* single(seed: number): Generator<Uint8Array> {
  const rng = createRng(seed);
  for (;;) yield new Uint8Array(rng.fill(new Uint32Array(CHUNK)).buffer);
}

/** Substreams 0 to 63, a number from each in turn. */
function* substreams(seed: number): Generator<Uint8Array> {
  const parent = createRng(seed);
  const children = Array.from({ length: 64 }, (_, key) => parent.substream(key));
  for (;;) {
    const words = new Uint32Array(CHUNK);
    for (let key = 0; key < 64; key++) for (let i = key; i < CHUNK; i += 64) words[i] = children[key].uint32();
    yield new Uint8Array(words.buffer);
  }
}

/** Returns dieharder's result lines. */
async function run(input: Generator<Uint8Array>, flags: string[]): Promise<string[]> {
  const child = spawn('dieharder', ['-g', '200', ...flags], { stdio: ['pipe', 'pipe', 'inherit'] });
  // The input is endless, so the pipe always ends by breaking; the exit code says whether that was a fault.
  pipeline(input, child.stdin).catch(() => undefined);
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  const lines = output.split('\n').filter((line) => /PASSED|WEAK|FAILED/.test(line));
  if (code !== 0 || lines.length === 0) throw new Error(`dieharder ${flags.join(' ')} gave no result:\n${output}`);
  return lines;
}

function flagsFor([test, size]: number[]): string[] {
  // Test 201 gets the 10,000 points that the full battery gives it.
  return ['-d', `${test}`, ...(size === undefined ? [] : ['-n', `${size}`]), ...(test === 201 ? ['-t', '10000'] : [])];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { full: { type: 'boolean' }, retest: { type: 'string' }, samples: { type: 'string' } },
});
const stream = new Map(Object.entries({ single, substreams })).get(positionals[0]);
if (stream === undefined) {
  console.error('usage: main.ts single|substreams [--full | --retest N [--samples P]]');
  process.exit(2);
}

const retestFlags = ['-k', '2', ...(values.samples === undefined ? ['-Y', '1'] : ['-p', values.samples])];
const results: string[] = [];
// Run i has seed i, so that no two tests see the same numbers.
for (const [seed, flags] of (values.full ? [['-a']] : SELECTION.map(flagsFor)).entries()) {
  if (values.retest !== undefined && values.retest !== flags[1]) continue;
  const lines = await run(stream(seed), values.retest === undefined ? flags : [...flags, ...retestFlags]);
  console.log(lines.join('\n'));
  results.push(...lines);
}
const count = (verdict: string): number => results.filter((line) => line.includes(verdict)).length;
console.log(`${count('PASSED')} passed, ${count('WEAK')} weak, ${count('FAILED')} failed`);
if (count('FAILED') > 0 || results.length === 0) process.exitCode = 1;
