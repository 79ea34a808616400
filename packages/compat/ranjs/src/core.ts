import { numberOf, shuffleBack } from '@variates/compat-base/internal';
import { xoshiro128 } from '@variates/prng-xoshiro128';
import { checkArray } from '@variates/util-check';
import { several, type Several } from './several.ts';

let rng: (() => number) | undefined;

const next = (): number => (rng ??= xoshiro128())();

/** One end alone is the upper one. */
function ends(caller: string, min: number, max: number | undefined): [number, number] {
  if (max === undefined) return [0, numberOf(caller, 'max', min)];
  return [numberOf(caller, 'min', min), numberOf(caller, 'max', max)];
}

/** Seeds the generator of these functions. Each distribution has its own. */
export function seed(value: number | string): void {
  rng = xoshiro128(value);
}

/** Draws `n` numbers on [min, max), by default one on [0, 1). One argument is `max`. */
export function float<N extends number | undefined = undefined>(
  min: number = 1,
  max?: number,
  n?: N,
): Several<number, N> {
  const [lo, hi] = ends('core.float', min, max);
  return several('core.float', n, () => next() * (hi - lo) + lo);
}

/** Draws `n` integers on [min, max]. One argument is `max`. */
export function int<N extends number | undefined = undefined>(min: number, max?: number, n?: N): Several<number, N> {
  const [lo, hi] = ends('core.int', min, max);
  return several('core.int', n, () => Math.floor(next() * (hi - lo + 1) + lo));
}

/** Draws `n` items with replacement; undefined unless `values` is an array with items. */
export function choice<T, N extends number | undefined = undefined>(
  values?: readonly T[],
  n?: N,
): Several<T, N> | undefined {
  if (!Array.isArray(values) || values.length === 0) return undefined;
  return several<T, N>('core.choice', n, () => values[Math.floor(next() * values.length)]);
}

/** Draws `n` UTF-16 code units with replacement; undefined unless `text` is a string that has some. */
export function char<N extends number | undefined = undefined>(text?: string, n?: N): Several<string, N> | undefined {
  if (typeof text !== 'string' || text.length === 0) return undefined;
  return several('core.char', n, () => text[Math.floor(next() * text.length)]);
}

/** Puts an array in random order, in place, and returns it. */
export function shuffle<T extends { length: number; [index: number]: unknown }>(values: T): T {
  checkArray('core.shuffle', 'values', values);
  shuffleBack(values, next);
  // ranjs also draws a place for the last item left.
  if (values.length > 0) next();
  return values;
}

/** Tosses `n` coins, each of which gives `head` with probability `p`. */
export function coin<Head, Tail, N extends number | undefined = undefined>(
  head: Head,
  tail: Tail,
  p: number = 0.5,
  n?: N,
): Several<Head | Tail, N> {
  const chance = numberOf('core.coin', 'p', p);
  return several<Head | Tail, N>('core.coin', n, () => (next() < chance ? head : tail));
}
