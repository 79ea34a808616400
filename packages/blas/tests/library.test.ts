import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { runC } from '../../../tools/testing/src/c.ts';
import { obstacle } from '../native/src/compile.ts';
import { binaries } from './paths.ts';

test.skipIf(obstacle())('the C library gives the results worked out in library.c', async () => {
  expect(await runC(fileURLToPath(new URL('library.c', import.meta.url)), binaries)).toBe('');
});
