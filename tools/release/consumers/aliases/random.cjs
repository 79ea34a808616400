const assert = require('node:assert/strict');
const { default: random, Random } = require('random');

assert.ok([1, true, 'foo'].includes(random.choice([1, true, 'foo'])));
random.use(() => 0.72);
assert.equal(random.int(0, 100), 72);

const poisson = new Random('kittens').poisson(4);
const counts = Array.from({ length: 2000 }, () => poisson());
assert.ok(Math.abs(counts.reduce((sum, count) => sum + count) / counts.length - 4) < 0.25);
assert.throws(() => random.bernoulli(2));
