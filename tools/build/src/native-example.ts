// Compiles the C example against the library that native.ts built, runs it, and checks what it prints.
import assert from 'node:assert/strict';
import { prebuilds } from '../../../packages/blas/native/src/addon.ts';
import { PACKAGE } from '../../../packages/blas/native/src/compile.ts';
import { runC } from '../../testing/src/c.ts';

const output = await runC(`${PACKAGE}/examples/zscal.c`, prebuilds());
process.stdout.write(output);
assert.equal(output, '-4+2i\n-4+3i\n-12+10i\n');
