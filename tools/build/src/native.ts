// Compiles the BLAS kernels for blas-native and for the root package. The portable path needs none, so this never fails.
import { cpSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { prebuilds } from '../../../packages/blas/native/src/addon.ts';
import { compile } from '../../../packages/blas/native/src/compile.ts';
import { ROOT } from './workspace.ts';

try {
  await compile(prebuilds());
  const copy = join(ROOT, 'prebuilds', basename(prebuilds()));
  rmSync(copy, { recursive: true, force: true });
  cpSync(prebuilds(), copy, { recursive: true });
} catch (error) {
  console.error(`The BLAS routines will take the portable path: ${(error as Error).message}`);
}
