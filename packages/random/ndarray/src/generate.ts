import type { DType, NDArray, ZerosOptions } from '@variates/array-ndarray';
import { allocate, checkShape, viewOf } from '@variates/array-ndarray/internal';
import type { Uniform01 } from '@variates/prng-base';
import { checkKnown } from '@variates/random-base/internal';
import { checkOptions } from '@variates/util-check';
import { fillView } from './fill.ts';
import { type Argument, readParameters, type Sampler } from './parameters.ts';

/** The layout and access rules of a new ndarray, and the generator from which a distribution draws. */
export interface GenerateOptions<D extends DType = DType> extends ZerosOptions<D> {
  rng?: Uniform01;
}

/** A new ndarray of draws. `complete` sees the checked parameters, and adds its caller's defaults to the options. */
export function generate(
  caller: string,
  shape: number | ArrayLike<number>,
  sampler: Sampler,
  params: readonly unknown[],
  options: GenerateOptions,
  complete?: (args: Argument[]) => GenerateOptions,
): NDArray<DType> {
  checkOptions(caller, options);
  checkKnown(caller, options, ['dtype', 'order', 'mode', 'submode', 'readonly', 'rng']);
  const sizes = checkShape(caller, 'shape', typeof shape === 'number' ? [shape] : shape);
  const args = readParameters(caller, sampler, params, sizes);
  const settings = complete?.(args) ?? options;
  const out = allocate<DType>(caller, sizes, settings);
  fillView(caller, sampler, args, viewOf(caller, 'out', out), settings.rng);
  return out;
}
