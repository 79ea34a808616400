// The CommonJS and script builds, which `npm test` makes first.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { afterAll, expect, test } from 'vitest';
import { ROOT } from '../../../tools/build/src/workspace.ts';

const ORIGINALS = { ranjs: 'ranjs', 'd3-random': 'd3-random', random: 'random', aimless: 'aimless.js' };
const folderOf = (name) => join(ROOT, 'packages/compat', name);
const scratch = mkdtempSync(join(tmpdir(), 'variates-compat-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** Loads a script as a page without eval or WebAssembly would, and evaluates an expression after it. */
function inPage(name, expression, globals = {}) {
  const { unpkg } = JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'));
  const script = readFileSync(join(folderOf(name), unpkg), 'utf8');
  return runInNewContext(`${script};${expression}`, globals, {
    contextCodeGeneration: { strings: false, wasm: false },
  });
}

test.each(Object.entries(ORIGINALS))('a CommonJS program for %s runs with nothing else installed', (name, original) => {
  for (const part of ['package.json', 'browser'])
    cpSync(join(folderOf(name), part), join(scratch, name, 'node_modules', original, part), { recursive: true });
  const program = join(scratch, name, 'program.cjs');
  cpSync(join(ROOT, `tools/release/consumers/aliases/${name}.cjs`), program);
  const env = { ...process.env, NODE_OPTIONS: '' };
  const { status, stderr } = spawnSync(process.execPath, ['--no-experimental-require-module', program], {
    encoding: 'utf8',
    env,
  });
  expect(status, stderr).toBe(0);
});

test("require('random') is the default instance, and holds it too", () => {
  const module = { exports: {} };
  runInNewContext(readFileSync(join(folderOf('random'), 'browser/random.cjs'), 'utf8'), { module });
  expect(module.exports.default).toBe(module.exports);
  expect(module.exports).toBeInstanceOf(module.exports.Random);
  expect(module.exports.__esModule).toBe(true);
});

test.each([
  ['ranjs', "new ran.dist.Pareto(1, 2).seed('test').sample()", 1.571395735462202],
  ['ranjs', 'ranjs.location.mean([1, 2])', 1.5],
  ['d3-random', 'd3.randomNormal.source(d3.randomLcg(0.44871573888282423))(0, 1)()', -0.6253955998897069],
  ['random', "random.use('hello.'), random.float()", 0.9282578795792454],
  ['random', 'new random.Random(() => 0.5).int(0, 9)', 5],
  ['aimless', 'aimless.seedFunc(1)()', 0.000007825903601782307],
  ['aimless', 'Math.random = () => 0.25, aimless.floatRange(0, 8)', 2],
])('the script of %s: %s', (name, expression, value) => expect(inPage(name, expression)).toBe(value));

test('the script of d3-random keeps the rest of d3', () => {
  expect(inPage('d3-random', 'typeof d3.randomInt + d3.version', { d3: { version: 7 } })).toBe('function7');
});
