import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Kernels } from '@variates/blas-base/internal';

/** Crossing into C takes as long as the portable daxpy does on about this many elements. */
export const SHORTEST = 128;

export const ADDON = 'blas.node';

/** This platform's binaries. The path holds from `src`, from `dist`, and from the `dist` of the root package. */
export function prebuilds(): string {
  return fileURLToPath(new URL(`../prebuilds/${process.platform}-${process.arch}`, import.meta.url));
}

export function loadAddon(folder: string = prebuilds()): Kernels {
  return createRequire(import.meta.url)(join(folder, ADDON)) as Kernels;
}
