import { arc4 } from '@variates/prng-arc4';
import { lcg } from '@variates/prng-lcg';
import { minstd } from '@variates/prng-minstd';
import { minstdShuffle } from '@variates/prng-minstd-shuffle';
import { mt19937 } from '@variates/prng-mt19937';
import { pcg64 } from '@variates/prng-pcg64';
import { philox } from '@variates/prng-philox';
import { xoshiro128 } from '@variates/prng-xoshiro128';
import { xoshiro256x4 } from '@variates/prng-xoshiro256x4';

/** Every generator that takes a seed. */
export const GENERATORS = { xoshiro256x4, pcg64, philox, mt19937, minstd, minstdShuffle, xoshiro128, lcg, arc4 };

export const take = (draw: () => number, count: number): number[] => Array.from({ length: count }, () => draw());

export const fixture = (name: string): URL => new URL(`fixtures/${name}.json`, import.meta.url);
