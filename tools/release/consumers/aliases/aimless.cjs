const assert = require('node:assert/strict');
const { boolWithEngine, intSequence, seedFunc, uuid } = require('aimless.js');

assert.equal(seedFunc(1)(), 0.000007825903601782307);
assert.equal(boolWithEngine(() => 0)(), false);
assert.deepEqual(intSequence(1, 3, seedFunc(1)), [1, 2, 3]);
assert.match(uuid(), /^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
