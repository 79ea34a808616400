import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import daxpy from '@variates/blas-daxpy';
import { Normal } from '@variates/distribution-normal';
import { normal } from '@variates/distribution-normal/strided';
import { mean } from '@variates/stats-mean';

assert.ok(Math.abs(mean(new Normal(5, 1).samples(10_000)) - 5) < 0.1);
assert.ok(Math.abs(normal(1, [5], 0, [1e-6], 0, [0], 1)[0] - 5) < 0.1);
assert.deepEqual(daxpy(2, 3, [1, 2], 1, [1, 1], 1), [4, 7]);

const require = createRequire(import.meta.url);
assert.equal(require('@variates/blas-daxpy'), daxpy);
assert.equal(require('@variates/distribution-normal'), Normal);
assert.equal(require('@variates/distribution-normal/strided'), normal);
