// Writes peers.json and stdlib-states.json in packages/prng/tests/fixtures, from the peers installed in a folder:
//   node tools/reference/prng/peer-vectors.mjs FOLDER
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

const folder = resolve(process.argv[2]);
const peer = createRequire(`${folder}/`);
const sourceOf = (name) => `${name} ${JSON.parse(readFileSync(`${folder}/node_modules/${name}/package.json`)).version}`;
const write = (file, data) =>
  writeFileSync(new URL(`../../../packages/prng/tests/fixtures/${file}`, import.meta.url), `${JSON.stringify(data)}\n`);

const vectors = [];
const sources = new Set();

function add(name, from, seeds, start, more = {}) {
  sources.add(sourceOf(from));
  for (const seed of seeds) {
    const draw = start(peer(from), seed);
    const values = Float64Array.from({ length: 10_000 }, () => draw());
    const sha256 = createHash('sha256').update(values).digest('hex');
    vectors.push({ name, seed, ...more, first: [values[0], values[1]], sha256 });
  }
}

const STDLIB = { mt19937: 'mt19937', minstd: 'minstd', 'minstd-shuffle': 'minstdShuffle' };
const states = [];
for (const [theirs, ours] of Object.entries(STDLIB)) {
  const from = `@stdlib/random-base-${theirs}`;
  const seeds = [1, 1234, 2147483646, [9, 8, 7]];
  add(ours, from, seeds, (prng, seed) => prng.factory({ seed }).normalized);
  add(ours, from, [1234], (prng, seed) => prng.factory({ seed }), { method: 'raw' });
  add(`randu-${theirs}`, '@stdlib/random-base-randu', [...seeds, [5]], (randu, seed) =>
    randu.factory({ name: theirs, seed }),
  );

  const rand = peer('@stdlib/random-base-randu').factory({ name: theirs, seed: [1234, 5] });
  for (let i = 0; i < 400; i++) rand();
  const { MIN, MAX, seedLength, stateLength, byteLength, PRNG } = rand;
  const members = { MIN, MAX, seedLength, stateLength, byteLength };
  const prng = { NAME: PRNG.NAME, MIN: PRNG.MIN, MAX: PRNG.MAX };
  states.push({
    name: theirs,
    seed: [1234, 5],
    draws: 400,
    members,
    prng,
    json: rand.toJSON(),
    next: [rand(), rand()],
  });
}

add('xoshiro128', 'ranjs', [0, 42, -7.5, 2 ** 53 - 1, '', 'a long seed, é 😀'], ({ core }, seed) => {
  core.seed(seed);
  return () => core.float();
});
add('lcg', 'd3-random', [0, 0.4212687683098008, 1, -42.7, 2 ** 53 - 1, 1e300], (d3, seed) => d3.randomLcg(seed));
const long = Array.from({ length: 200 }, (_, i) => i * i).join('');
const seeds = [
  0,
  42,
  -1.5e300,
  '',
  'hello.',
  'é 😀',
  long,
  true,
  [],
  [1, 2, 3],
  ['a', [1, [2, [3, 4]]]],
  { x: 1, y: null },
];
add('arc4', 'seedrandom', seeds, (seedrandom, seed) => seedrandom(seed));
const unsigned =
  ({ int32 }) =>
  () =>
    int32() >>> 0;
add('arc4', 'seedrandom', [42], (seedrandom, seed) => unsigned(seedrandom(seed)), { method: 'uint32' });

write('peers.json', { source: [...sources].join(', '), vectors });
write('stdlib-states.json', { source: sourceOf('@stdlib/random-base-randu'), states });
