// Records what the libraries that the compat packages replace return, for packages/compat/tests.
// Usage: node record.mjs FOLDER, after `npm install ranjs@1.24 d3-random@3 random@5 aimless.js@1.0 seedrandom` in FOLDER.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import * as calls from '../../../packages/compat/tests/calls.mjs';

if (process.argv.length !== 3) throw new Error('Name the folder in which the originals are installed.');
const modules = resolve(process.argv[2], 'node_modules');
const require = createRequire(`${modules}/`);
const versionOf = (name) => `${name} ${JSON.parse(readFileSync(`${modules}/${name}/package.json`, 'utf8')).version}`;

function save(file, names, content) {
  const fixture = { source: `${names.map(versionOf).join(' and ')}, by tools/reference/compat/record.mjs`, ...content };
  const spell = (_, value) => (typeof value === 'number' && !Number.isFinite(value) ? String(value) : value);
  const url = new URL(`../../../packages/compat/tests/fixtures/${file}.json`, import.meta.url);
  writeFileSync(url, `${JSON.stringify(fixture, spell)}\n`);
}

const methodsOf = (prototype) => Object.getOwnPropertyNames(prototype).filter((name) => !name.startsWith('_'));
const seedrandom = require('seedrandom');

const d3 = require('d3-random');
save('d3-random', ['d3-random'], { exports: Object.keys(d3), draws: calls.d3Draws(d3) });

const aimless = require('aimless.js');
save('aimless', ['aimless.js'], { exports: Object.keys(aimless), draws: calls.aimlessDraws(aimless) });

const random = require('random');
save('random', ['random', 'seedrandom'], {
  exports: Object.keys(random).filter((name) => name !== '__esModule'),
  methods: methodsOf(random.Random.prototype),
  draws: calls.randomDraws(random),
  seedrandom: Object.fromEntries(
    ['', 'kittens', 'my-new-seed', 'é'.repeat(300)].map((seed) => [seed, calls.repeat(3, seedrandom(seed))]),
  ),
});

// ranjs starts its search for a quantile at a random place, which moves the last digits.
Math.random = seedrandom('record');
const ran = require('ranjs');

/** No arguments, the second case of the law's table, and that case with 0.3 added to its whole numbers above 1. */
function argumentsOf(name) {
  const table = new URL(`../distributions/${name === 'Power' ? 'PowerLaw' : name}.json`, import.meta.url);
  const { cases } = JSON.parse(readFileSync(table, 'utf8'));
  const params = cases[1]?.params.slice(0, name === 'GeneralizedExtremeValue' ? 1 : undefined) ?? [];
  const lists = [[], params, params.map((value) => (Number.isInteger(value) && value > 1 ? value + 0.3 : value))];
  const accepted = (args) => {
    try {
      return Boolean(new ran.dist[name](...args));
    } catch {
      return false;
    }
  };
  return [...new Map(lists.filter(accepted).map((args) => [JSON.stringify(args), args])).values()];
}

const lawNames = Object.keys(ran.dist).filter((name) => name !== 'InvalidDiscrete');
save('ranjs', ['ranjs'], {
  exports: Object.fromEntries(Object.entries(ran).map(([name, members]) => [name, Object.keys(members)])),
  methods: methodsOf(Object.getPrototypeOf(ran.dist.Pareto.prototype)),
  core: calls.ranCore(ran),
  statistics: calls.ranStatistics(ran),
  tests: calls.ranTests(ran),
  laws: Object.fromEntries(
    lawNames.map((name) => [
      name,
      argumentsOf(name).map((args) => {
        const law = new ran.dist[name](...args);
        const draws = law.seed('fixture').sample(5);
        const x = draws.toSorted((a, b) => a - b)[2];
        return { args, type: law.type(), support: law.support(), draws, x, pdf: law.pdf(x), cdf: law.cdf(x) };
      }),
    ]),
  ),
});
