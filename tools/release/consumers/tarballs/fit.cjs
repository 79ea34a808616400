const assert = require('node:assert/strict');
const Gamma = require('@variates/distribution-gamma');
const fit = require('@variates/estimate-fit');

const { distribution, converged } = fit(Gamma, new Gamma(3, 2).samples(50_000));
assert.ok(converged && Math.abs(distribution.params.alpha - 3) < 0.2);
