import * as d3 from '@variates/compat-d3-random';
import { expect, test, vi } from 'vitest';
import { d3Draws } from './calls.mjs';
import { expectMembers, expectMoments, recorded } from './fixtures.ts';

const original = recorded('d3-random');

test('no export is missing', () => expectMembers(d3, original.exports));

test("the same source gives d3's numbers to the last digit", () => expect(d3Draws(d3)).toEqual(original.draws));

test("the manual's seeded value", () => {
  expect(d3.randomNormal.source(d3.randomLcg(0.44871573888282423))(0, 1)()).toBe(-0.6253955998897069);
});

test.each([
  ['randomGamma', [3], 3, 3],
  ['randomGamma', [0.5, 4], 2, 8],
  ['randomBeta', [2, 6], 0.25, 12 / 576],
  ['randomBinomial', [1000, 0.3], 300, 210],
  ['randomBinomial', [4.9, 0.5], 2, 1],
  ['randomPoisson', [604800], 604800, 604800],
])('%s%j has the textbook moments', (name, args, mean, variance) => {
  expectMoments(d3[name].source(d3.randomLcg(1))(...args), mean, variance);
});

test('the default source is Math.random, and `source` makes a new factory that has `source` too', () => {
  const spy = vi.spyOn(Math, 'random').mockReturnValue(0.25);
  try {
    expect(d3.randomUniform.source(() => 0).source(() => 0.5)(8)()).toBe(4);
    expect(d3.randomUniform(8)()).toBe(2);
    expect(d3.randomLcg()()).toBe(d3.randomLcg(0.25)());
  } finally {
    spy.mockRestore();
  }
});

test.each([
  [() => d3.randomPareto(-1), RangeError, 'randomPareto: alpha must be'],
  [() => d3.randomBernoulli(1.5), RangeError, 'randomBernoulli: p must be in [0, 1], got 1.5'],
  [() => d3.randomGeometric(-0.1), RangeError, 'randomGeometric: p'],
  [() => d3.randomGamma(-1), RangeError, 'randomGamma: k'],
  [() => d3.randomNormal(NaN), RangeError, 'randomNormal: mu'],
  [() => d3.randomInt(), TypeError, 'randomInt: min'],
  [() => d3.randomPoisson(Infinity), RangeError, 'lambda'],
  [() => d3.randomIrwinHall(1e20), RangeError, '2^26'],
  [() => d3.randomLcg('kittens'), TypeError, 'randomLcg: seed'],
  [() => d3.randomNormal.source(42), TypeError, 'randomNormal.source: source must be a function'],
  [() => d3.randomNormal.source(() => 0.5)()(), RangeError, 'not random'],
])('bad input %# is refused', (call, type, message) => {
  expect(call).toThrow(type);
  expect(call).toThrow(message);
});
