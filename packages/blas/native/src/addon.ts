import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Kernels } from '@variates/blas-base/internal';

/** The crossing into C is repaid from about 100 elements in zaxpy, and from about 250 in daxpy. */
export const SHORTEST = 192;

export const ADDON = 'blas.node';

/** This platform's binaries. The path holds from `src`, from `dist`, and from the `dist` of the root package. */
export function prebuilds(): string {
  return fileURLToPath(new URL(`../prebuilds/${process.platform}-${process.arch}`, import.meta.url));
}

export function loadAddon(folder: string = prebuilds()): Kernels {
  return createRequire(import.meta.url)(join(folder, ADDON)) as Kernels;
}
