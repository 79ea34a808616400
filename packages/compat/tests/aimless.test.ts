import whole, * as aimless from '@variates/compat-aimless';
import { expect, test, vi } from 'vitest';
import { aimlessDraws, plainEngine, repeat } from './calls.mjs';
import { expectMembers, expectMoments, recorded } from './fixtures.ts';

const original = recorded('aimless');

test('no export is missing, by name or from the default', () => {
  expectMembers(aimless, original.exports);
  expectMembers(whole, original.exports);
});

test("the same engine gives the original's results", () => expect(aimlessDraws(aimless)).toEqual(original.draws));

test("the manual's seeded values", () => {
  expect(repeat(3, aimless.seedFunc(1))).toEqual([0.000007825903601782307, 0.13153778773875702, 0.7556053220812281]);
  expect(aimless.bool(() => 0)).toBe(false);
});

test('the twins that only the manual has', () => {
  const { uniqFuncIntRangeWithEngine, uniqFuncSequenceWithEngine, weightedWithEngine } = aimless;
  expect(repeat(10, uniqFuncIntRangeWithEngine(plainEngine())(1, 7))).toEqual(
    original.draws.dealers['uniqFuncIntRange(1,7)'],
  );
  expect(repeat(3, uniqFuncSequenceWithEngine(() => 0.9)([10, 20]))).toEqual([20, 10, null]);
  expect(weightedWithEngine(() => 0.3)([1.5, 2.5], [1, 3])).toBe(2.5);
});

test('a twin ignores the further arguments of a callback', () => {
  expect(['ab', 'cd'].map(aimless.charWithEngine(() => 0.5))).toEqual(['b', 'd']);
});

test.each([0, -1, -12345, 2147483647])('seedFunc(%i), on which the original fails, is uniform', (seed) => {
  expectMoments(aimless.seedFunc(seed), 1 / 2, 1 / 12);
});

test('a sequence is what splicing out floored uniforms leaves, at any length', () => {
  for (const length of [2, 3, 31, 32, 33, 1000]) {
    const left = Array.from({ length }, (_, i) => i);
    const engine = plainEngine();
    const spliced = repeat(length, () => left.splice(Math.floor(engine() * left.length), 1)[0]);
    expect(aimless.intSequence(0, length - 1, plainEngine())).toEqual(spliced);
  }
});

test('the default engine reads crypto, not Math.random', () => {
  const spies = [vi.spyOn(crypto, 'getRandomValues'), vi.spyOn(Math, 'random')];
  try {
    const draws = repeat(5000, () => aimless.floatRange(0, 1));
    expect(spies.map((spy) => spy.mock.calls.length > 0)).toEqual([true, false]);
    expect(draws.every((u) => u >= 0 && u < 1)).toBe(true);
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
});

test.each([
  [() => aimless.weighted([1, 2], [1]), 'weighted: the length of weights'],
  [() => aimless.weighted([1, 2], [0, 0]), 'the sum of weights'],
  [() => aimless.intRange(1), 'intRange: max'],
  [() => aimless.bool(0.5), 'bool: engine must be a function'],
  [() => aimless.sequence(5), 'sequence: array'],
  [() => aimless.intSequence(0, 1e12), '2^26'],
  [() => aimless.normalDist(0, 1, () => 0), 'not random'],
])('bad input %# is refused', (call, message) => expect(call).toThrow(message));
