import type { NDArrayLike, Order } from '@variates/array-ndarray';
import {
  broadcastTo,
  forEachRun,
  isNDArray,
  type RealView,
  realViewOf,
  sizeOf,
} from '@variates/array-ndarray/internal';
import { Distribution, type Family, type ParameterDomain } from '@variates/distribution-base';
import { checkNumber, wrongType, wrongValue } from '@variates/util-check';

/** A distribution class, or a function that makes one draw from its parameters. */
export type Sampler = (new (...params: never[]) => Distribution) | ((...params: number[]) => unknown);

/** A number, an ndarray of numbers, or the whole of a parameter that is itself a list, such as a law's weights. */
export type Parameter = number | NDArrayLike | ArrayLike<unknown>;

/** A checked parameter. It has a `view`, of the output's shape, if it was given as an ndarray. */
export interface Argument {
  readonly value: unknown;
  readonly view?: RealView;
}

export function isFamily(sampler: unknown): sampler is Family {
  return typeof sampler === 'function' && sampler.prototype instanceof Distribution;
}

export function checkSampler(caller: string, name: string, sampler: unknown): void {
  if (typeof sampler !== 'function') throw wrongType(caller, name, 'a function or a distribution class', sampler);
}

/** The names and domains of a class's parameters, where it declares them. A domain of `null` is not a number's. */
export function declared(sampler: Sampler): [string, ParameterDomain | null][] | undefined {
  return isFamily(sampler) && sampler.definition ? Object.entries(sampler.definition.parameters) : undefined;
}

/** Checks the parameters and broadcasts the ndarrays among them. */
export function readParameters(
  caller: string,
  sampler: Sampler,
  params: readonly unknown[],
  shape: readonly number[],
): Argument[] {
  const known = declared(sampler);
  const varying = params.some(isNDArray);
  if (known && (params.length > known.length || (varying && params.length < known.length))) {
    const names = known.map(([name]) => name).join(', ');
    throw wrongValue(caller, 'the number of parameters', `${known.length} (${names})`, params.length);
  }
  if (varying && isFamily(sampler) && !known?.every(([, domain]) => domain))
    throw new TypeError(`${caller}: only a class whose definition has numbers alone can take ndarrays as parameters`);
  return params.map((value, i) => {
    const [name, domain] = known?.[i] ?? [`parameter ${i + 1}`];
    if (isNDArray(value)) return { value, view: broadcastTo(caller, name, realViewOf(caller, name, value), shape) };
    // Without ndarrays, a class checks its own parameters.
    if (typeof value !== 'number' && (varying || !isFamily(sampler)))
      throw wrongType(caller, name, 'a number or an ndarray', value);
    if (varying && domain) checkNumber(caller, name, value, domain);
    return { value };
  });
}

/** A parameter's value for each element of the output, taken in `order`; one value if they are all the same element. */
export function flatten({ value, view }: Argument, order: Order): Float64Array {
  if (view === undefined) return Float64Array.of(value as number);
  const { data, shape, strides, offset } = view;
  if (strides.every((stride) => stride === 0)) return Float64Array.of(data[offset]);
  const flat = new Float64Array(sizeOf(shape));
  let at = 0;
  forEachRun([view], order, (length, [stride], [start]) => {
    for (let i = 0; i < length; i++) flat[at++] = data[start + i * stride];
  });
  return flat;
}
