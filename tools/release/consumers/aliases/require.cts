import { intRange } from 'aimless.js';
import { type RandomInt, randomInt } from 'd3-random';
import random, { Random, type SeedOrRNG } from 'random';
import instance = require('random');
import ran = require('ranjs');

const seed: SeedOrRNG = 'seed';
const seeded: Random = new Random(seed);
const die: RandomInt = randomInt;
const law: ran.Distribution = new ran.dist.Gamma(2, 3);
export const draws: number[] = [random.int(), instance.int(), seeded.float(), die(6)(), intRange(1, 6), law.sample()];
// @ts-expect-error There is no such law.
new ran.dist.Gama();
