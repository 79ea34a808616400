import assert from 'node:assert/strict';
import aimless from 'aimless.js';
import { randomLcg, randomNormal } from 'd3-random';
import random, { Random } from 'random';
import ran from 'ranjs';

assert.equal(new ran.dist.Pareto(1, 2).seed('test').sample(), 1.571395735462202);
assert.equal(randomNormal.source(randomLcg(0.44871573888282423))(0, 1)(), -0.6253955998897069);
assert.equal(random.clone(42).float(), new Random(42).float());
assert.equal(aimless.seedFunc(1)(), 0.000007825903601782307);
