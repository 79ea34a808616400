import { createHash } from 'node:crypto';
import { mt19937 } from '@variates/prng-mt19937';
import { minstd } from '@variates/prng-minstd';
import { randu } from '@variates/prng-randu';
import { describe, expect, test } from 'vitest';
import { readFixture } from '../../../tools/testing/src/numbers.ts';
import { fixture, GENERATORS, take } from './generators.ts';

function create({ name, seed: written, path = [] }) {
  const seed = written.bigint ? BigInt(written.bigint) : written.range ? [...Array(written.range).keys()] : written;
  const rng = name.startsWith('randu-') ? randu.factory({ name: name.slice(6), seed }) : GENERATORS[name]({ seed });
  return path.reduce((parent, key) => parent.substream(key), rng);
}

const METHODS = {
  call: (rng) => rng(),
  raw: (rng) => rng.raw(),
  uint32: (rng) => rng.uint32(),
  mixed: (rng, i) => (i % 4 === 1 ? rng() : rng.uint32()),
};

describe.each(['numpy', 'peers'])('10,000 numbers equal those in %s.json', (file) => {
  test.each(readFixture(fixture(file)).vectors)('%# $name', (vector) => {
    const rng = create(vector);
    const values = new Float64Array(10_000).map((_, i) => METHODS[vector.method ?? 'call'](rng, i));
    expect([values[0], values[1]]).toEqual(vector.first);
    expect(createHash('sha256').update(values).digest('hex')).toBe(vector.sha256);
    expect(take(create({ ...vector, seed: rng.seed, path: [] }), 2)).toEqual(take(create(vector), 2));
  });
});

test('the 10,000th outputs are those that the C++ standard requires of mt19937 and minstd_rand0', () => {
  expect(take(mt19937(5489).raw, 10_000).at(-1)).toBe(4123659995);
  expect(take(minstd(1).raw, 10_000).at(-1)).toBe(1043618065);
});

test('0 is a seed of mt19937', () => {
  expect([...mt19937(0).fill(new Uint32Array(3))]).toEqual([2357136044, 2546248239, 3071714933]);
});
