import random, * as all from '@variates/compat-random';
import { describe, expect, test, vi } from 'vitest';
import { plainEngine, randomDraws, repeat } from './calls.mjs';
import { expectMembers, expectMoments, recorded } from './fixtures.ts';

const { Random, RNG, XOR128RNG } = all;
const original = recorded('random');
const kittens = original.seedrandom.kittens;

test('no export or method is missing', () => {
  expectMembers(all, original.exports);
  expectMembers(random, original.methods);
});

test("the same engine or number gives the original's results", () => expect(randomDraws(all)).toEqual(original.draws));

test("a string gives seedrandom's numbers, by each way in", () => {
  for (const [seed, numbers] of Object.entries(original.seedrandom)) {
    const used = new Random();
    used.use(seed);
    for (const instance of [new Random(seed), random.clone(seed), used])
      expect(repeat(3, instance.uniform())).toEqual(numbers);
  }
});

test('a clone goes on from the same place, on its own', () => {
  const first = new Random('kittens');
  first.next();
  const second = first.clone();
  expect([second.next(), second.next(), first.next()]).toEqual([kittens[1], kittens[2], kittens[1]]);
});

test('samplers follow a later `use`', () => {
  const instance = new Random(1);
  const [uniform, poisson] = [instance.uniform(), instance.poisson(50)];
  instance.use('kittens');
  expect(uniform()).toBe(kittens[0]);
  instance.use(plainEngine());
  expect(repeat(9, poisson)).toEqual(repeat(9, new Random(plainEngine()).poisson(50)));
});

test('plug-in and named generators', () => {
  class Quarter extends RNG {
    get name() {
      return 'quarter';
    }
    next() {
      return 0.25;
    }
    clone() {
      return new Quarter();
    }
  }
  const instance = new Random(new Quarter()).clone();
  expect([instance.rng.name, instance.float(8)]).toEqual(['quarter', 2]);
  instance.use('xor128', 42);
  expect(instance.next()).toBe(new XOR128RNG(42).next());
  expect(random.clone('kittens', { entropy: true }).next()).not.toBe(kittens[0]);
});

describe('patch', () => {
  const builtIn = Math.random;

  test('replaces Math.random until unpatch, in any order', () => {
    const [first, second] = [new Random('kittens'), new Random(() => 0.5)];
    try {
      first.patch();
      expect(Math.random()).toBe(kittens[0]);
      expect(() => first.patch()).toThrow('already patched');
      second.patch();
      first.unpatch();
      expect(Math.random()).toBe(0.5);
    } finally {
      first.unpatch();
      second.unpatch();
    }
    expect(Math.random).toBe(builtIn);
  });

  test('does not make an instance over Math.random call itself', () => {
    const spy = vi.spyOn(Math, 'random').mockReturnValue(0.125);
    const instance = new Random();
    try {
      instance.patch();
      expect(Math.random()).toBe(0.125);
      instance.use(Math.random);
      expect(Math.random()).toBe(0.125);
    } finally {
      instance.unpatch();
      spy.mockRestore();
    }
  });
});

test.each([
  ['binomial', [], 0.5, 0.25],
  ['binomial', [1e9, 0.25], 2.5e8, 1.875e8],
  ['poisson', [], 1, 1],
  ['poisson', [40], 40, 40],
  ['chiSquared', [5], 5, 10],
  ['fischerF', [6, 30], 30 / 28, (2 * 900 * 34) / (6 * 784 * 26)],
  ['studentT', [12], 0, 1.2],
  ['negativeBinomial', [3, 0.25], 9, 36],
  ['gamma', [3, 2], 1.5, 0.75],
  [
    'hyperExponential',
    [
      [
        { weight: 1, rate: 1 },
        { weight: 1, rate: 2 },
      ],
    ],
    0.75,
    1.25 - 0.5625,
  ],
  ['beta', [2, 6], 0.25, 12 / 576],
  ['laplace', [1, 2], 1, 8],
])('%s%j has the textbook moments', (name, args, mean, variance) => {
  expectMoments(new Random('moments')[name](...args), mean, variance);
});

test('cauchy has a quarter of its mass above x0 + gamma', () => {
  const cauchy = new Random('quartile').cauchy(3, 2);
  expectMoments(() => Number(cauchy() > 5), 1 / 4, 3 / 16);
});

test('a uniform of 0 gives a finite count, and no item of weight 0', () => {
  const zeros = new Random(() => 0);
  expect(zeros.geometric(0.5)()).toBeLessThan(Infinity);
  expect(zeros.choice(['a', 'b'], [0, 1])).toBe('b');
});

test.each([
  [() => random.int(0.5, 2), 'min must be an integer'],
  [() => random.float('1', 2), 'min must be'],
  [() => random.choice('abc'), 'Random.choice: array must be an array'],
  [() => random.choice([1, 2], [1, -1]), 'weights[1]'],
  [() => random.sample([1], 2), 'Random.sample: k'],
  [() => random.bernoulli(2), 'Random.bernoulli: p'],
  [() => random.binomial(0), 'Random.binomial: n'],
  [() => random.geometric(1), 'Random.geometric: p'],
  [() => random.poisson(0), 'Random.poisson: lambda'],
  [() => random.exponential(-1), 'Random.exponential: lambda'],
  [() => random.irwinHall(1.5), 'Random.irwinHall: n'],
  [() => random.bates(0), 'Random.bates: n'],
  [() => random.pareto(-1), 'Random.pareto: alpha'],
  [() => random.gamma(-1), 'alpha'],
  [() => new Random(null), 'seedOrRNG'],
  [() => new Random('mersenne', 1), 'xor128'],
  [() => new Random(() => 0).normal()(), 'not random'],
])('bad input %# is refused', (call, message) => expect(call).toThrow(message));
