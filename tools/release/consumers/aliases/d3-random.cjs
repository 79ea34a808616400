const assert = require('node:assert/strict');
const d3 = require('d3-random');

const source = d3.randomLcg(0.44871573888282423);
assert.equal(d3.randomNormal.source(source)(0, 1)(), -0.6253955998897069);

const waits = Array.from({ length: 2000 }, d3.randomGamma.source(source)(3, 2));
assert.ok(Math.abs(waits.reduce((sum, wait) => sum + wait) / waits.length - 6) < 0.4);
assert.ok([1, 2, 3, 4].includes(d3.randomInt(1, 5)()));
