import { numberOf, polarPoint } from '@variates/compat-base/internal';
import { wrongType } from '@variates/util-check';
import { type Engine, engineOf } from './engine.ts';

/** Draws a number on [min, max). */
export function floatRange(min: number, max: number, engine?: Engine): number {
  const lo = numberOf('floatRange', 'min', min);
  const width = numberOf('floatRange', 'max', max) - lo;
  return engineOf('floatRange', engine)() * width + lo;
}

/** Draws an integer on [min, max]. */
export function intRange(min: number, max: number, engine?: Engine): number {
  const lo = Math.ceil(numberOf('intRange', 'min', min));
  const count = Math.floor(numberOf('intRange', 'max', max)) - lo + 1;
  return lo + Math.floor(engineOf('intRange', engine)() * count);
}

/** Draws a number uniformly on [-1, 1). */
export function normalFloat(engine?: Engine): number {
  return 2 * engineOf('normalFloat', engine)() - 1;
}

/** Draws true or false. */
export function bool(engine?: Engine): boolean {
  return engineOf('bool', engine)() >= 0.5;
}

/** Draws 1 or -1. */
export function sign(engine?: Engine): 1 | -1 {
  return bool(engineOf('sign', engine)) ? 1 : -1;
}

/** Draws from the normal law. */
export function normalDist(mean: number, stdDev: number, engine?: Engine): number {
  const centre = numberOf('normalDist', 'mean', mean);
  const scale = numberOf('normalDist', 'stdDev', stdDev);
  const { x, stretch } = polarPoint('normalDist', engineOf('normalDist', engine));
  return centre + scale * x * stretch;
}

/** Draws from the exponential law of rate `lambda`. */
export function exponentialDist(lambda: number, engine?: Engine): number {
  const rate = numberOf('exponentialDist', 'lambda', lambda);
  return -Math.log(1 - engineOf('exponentialDist', engine)()) / rate;
}

/** Applies `func` to one number of the engine. */
export function customDist<T>(func: (uniform: number) => T, engine?: Engine): T {
  if (typeof func !== 'function') throw wrongType('customDist', 'func', 'a function', func);
  return func(engineOf('customDist', engine)());
}

/** Draws a version 4 UUID, from one number of the engine for each free digit. */
export function uuid(engine?: Engine): string {
  const next = engineOf('uuid', engine);
  // Flipping the top bit turns two bits into the variant digit; the original flips it in the others too.
  const digit = (values: number): string => (Math.floor(next() * values) ^ 8).toString(16);
  const digits = (length: number): string => Array.from({ length }, () => digit(16)).join('');
  return `${digits(8)}-${digits(4)}-4${digits(3)}-${digit(4)}${digits(3)}-${digits(12)}`;
}
