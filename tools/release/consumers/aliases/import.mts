import { oneOfWithEngine, seedFunc } from 'aimless.js';
import { randomInt, randomLcg, type RandomNormal, randomNormal } from 'd3-random';
import random, { Random } from 'random';
import ran, { dist } from 'ranjs';

const normal: RandomNormal = randomNormal.source(randomLcg(1));
const seeded: Random = random.clone('seed');
export const one: number[] = [normal(0, 1)(), randomInt(6)(), seeded.gamma(2, 3)(), new dist.Weibull(1, 2).sample()];
export const many: number[][] = [new ran.dist.Categorical([1, 2], 0).seed(1).sample(10), ran.core.int(1, 6, 10)];
export const letter: string = oneOfWithEngine(seedFunc(1))(['a', 'b']);
// @ts-expect-error The law has two parameters.
new dist.Normal(0, 1, 2);
// @ts-expect-error Too little data gives undefined.
export const spread: number = ran.dispersion.variance([1]);
