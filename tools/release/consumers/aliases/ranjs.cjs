const assert = require('node:assert/strict');
const ran = require('ranjs');

const pareto = new ran.dist.Pareto(1, 2).seed('test');
assert.deepEqual(pareto.sample(2), [1.571395735462202, 2.317583041477979]);
assert.equal(new ran.dist.Pareto().load(pareto.save()).sample(), 1.1315154468682591);

const gamma = new ran.dist.Gamma(3, 2).seed(1);
const sample = gamma.sample(2000);
assert.ok(Math.abs(ran.location.mean(sample) - 1.5) < 0.1);
assert.ok(gamma.test(sample).passed);
assert.equal(ran.test.levene([sample, sample.map((x) => 3 * x)]).passed, false);
assert.equal(ran.dispersion.variance([1]), undefined);

ran.core.seed(42);
assert.equal(ran.core.float(), 0.9334658763837069);
