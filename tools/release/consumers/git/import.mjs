import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { backend } from 'variates/blas';
import { Gamma } from 'variates/distribution';
import { rankFits } from 'variates/estimate';
import { createRng } from 'variates/prng';

assert.ok(rankFits(new Gamma(3, 2).samples(5000, createRng(1)))[0].distribution instanceof Gamma);
assert.equal(createRequire(import.meta.url)('variates/distribution').Gamma, Gamma);
assert.equal(backend(), spawnSync('cc', ['--version']).status === 0 ? 'native' : 'portable');
