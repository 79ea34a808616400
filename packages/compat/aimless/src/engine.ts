import { checkSource, numberOf } from '@variates/compat-base/internal';
import { cryptoRng } from '@variates/prng-crypto-rng';
import { minstd } from '@variates/prng-minstd';

/** A function that returns numbers on [0, 1). */
export type Engine = () => number;

const MODULUS = 2147483647;

let secure: Engine | undefined;

/**
 * The engine of a call that names none.
 *
 * @returns A number on [0, 1) from `crypto.getRandomValues`, or from `Math.random` where there is no `crypto`.
 */
export function defaultEngine(): number {
  secure ??= typeof crypto === 'undefined' ? () => Math.random() : cryptoRng();
  return secure();
}

/** The engine that a call is to use. */
export function engineOf(caller: string, engine: Engine = defaultEngine): Engine {
  return checkSource(caller, 'engine', engine);
}

/**
 * Creates Park and Miller's generator.
 *
 * @param seed - A number, taken modulo 2^31 - 1. A remainder of 0, which would never change, counts as -1.
 * @returns An engine.
 */
export function seedFunc(seed: number): Engine {
  let state = numberOf('seedFunc', 'seed', seed) % MODULUS || -1;
  if (state < 0) state += MODULUS;
  if (Number.isInteger(state)) return minstd(state);
  // The original carries a seed's fraction through the recurrence, which leaves the cycle of `minstd`.
  return () => Math.max((state = (16807 * state) % MODULUS) - 1, 0) / (MODULUS - 1);
}
