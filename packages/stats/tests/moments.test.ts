import { Moments } from '@variates/stats-moments';
import { describe, expect, it } from 'vitest';
import { expectClose, readFixture } from '../../../tools/testing/src/numbers.ts';
import saved from './fixtures/moments-v1.json' with { type: 'json' };

const { exact } = readFixture(new URL('./fixtures/statistics.json', import.meta.url));
const FIELDS = ['mean', 'variance', 'stdev', 'skewness', 'kurtosis'];

const throughJson = (moments) => Moments.fromJSON(JSON.parse(JSON.stringify(moments)));
const partsOf = (x) => [x.slice(0, 1), [], x.slice(1, 4), x.slice(4, 30), x.slice(30)].map((part) => new Moments(part));
const merged = (parts) => parts.reduce((all, part) => all.merge(part), new Moments());

describe.each(Object.entries(exact))('on %s', (key, { arrays: { x }, rows }) => {
  function expectRight(moments) {
    const expected = Object.fromEntries(rows.map(([name, , value]) => [name, value]));
    for (const name of FIELDS) expectClose(moments[name], expected[name], 1e-13, name);
    expectClose(moments.standardError, expected.stdev / Math.sqrt(x.length), 1e-13);
    expect([moments.count, moments.min, moments.max]).toEqual([x.length, Math.min(...x), Math.max(...x)]);
  }

  it('agrees with the definitions in 60 digits, pushed or merged', () => {
    expectRight(new Moments(x));
    expectRight(merged(partsOf(x)));
    expectRight(merged(partsOf(x).toReversed()));
  });

  it('merges to the same bits through JSON', () => {
    expect(merged(partsOf(x).map(throughJson)).toJSON()).toEqual(merged(partsOf(x)).toJSON());
  });

  it('continues from what version 1 saved of the first 20 values', () => {
    expectRight(Moments.fromJSON(saved.started[key]).pushAll(x.slice(20)));
  });
});

describe('Moments', () => {
  it.each([
    ['empty', [0, NaN, NaN, NaN]],
    ['one', [1, 7, 7, 7]],
    ['nan', [3, NaN, NaN, NaN]],
    ['infinite', [3, 1, Infinity, Infinity]],
    ['bothInfinities', [2, -Infinity, Infinity, NaN]],
  ])('keeps the %s case, also as version 1 saved it', (key, expected) => {
    const { values, json } = saved.special[key];
    const fresh = new Moments(values.map(Number));
    for (const m of [fresh, throughJson(fresh), Moments.fromJSON(json), new Moments().merge(fresh)]) {
      expect([m.count, m.min, m.max, m.mean, m.variance]).toEqual([...expected, NaN]);
    }
    expect(new Moments([7]).merge(throughJson(fresh)).mean).toBe(key === 'empty' ? 7 : expected[3]);
  });

  it('has no variance in equal values', () => {
    const moments = new Moments(Array(10).fill(0.04)).merge(new Moments(Array(30).fill(0.04)));
    expect([moments.mean, moments.variance, moments.skewness]).toEqual([0.04, 0, NaN]);
  });

  it('changes its unit as the values grow', () => {
    expectClose(new Moments([0, 1e-200, -1e-200]).stdev, 1e-200, 1e-15);
    expectClose(new Moments([0, 1e-200]).merge(new Moments([3e200])).stdev, Math.sqrt(3) * 1e200, 1e-15);
    expectClose(new Moments([-1e308, 1e308]).stdev, Math.SQRT2 * 1e308, 1e-15);
  });

  it('leaves the other accumulator alone, and can merge itself', () => {
    const other = new Moments([1, 3]);
    new Moments().merge(other).push(9);
    other.clone().push(9);
    expect([other.merge(other).count, other.mean, other.variance]).toEqual([4, 2, 4 / 3]);
  });

  it('refuses a wrong value before it takes any', () => {
    const moments = new Moments([1]);
    expect(() => moments.push('2')).toThrow(TypeError);
    expect(() => moments.pushAll([2, null])).toThrow(TypeError);
    expect(() => moments.merge({ count: 1 })).toThrow(TypeError);
    expect(moments.count).toBe(1);
  });

  it.each([
    { version: 2 },
    { count: -1 },
    { count: 0 },
    { m2: -1 },
    { m3: null },
    { min: 'x' },
    { max: 0 },
    { mean: 9 },
    { unit: 3 },
  ])('refuses the damage %o', (damage) => {
    const json = { ...new Moments([1, 2, 4]).toJSON(), ...damage };
    expect(() => Moments.fromJSON(json)).toThrow(`Moments.fromJSON: ${Object.keys(damage)[0]} must be`);
  });
});
