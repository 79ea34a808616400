// Each twin passes on only its own arguments, so it is safe as a callback of `map`.
import * as collections from './collections.ts';
import type { Engine } from './engine.ts';
import * as scalars from './scalars.ts';

/** Binds `bool` to an engine. */
export function boolWithEngine(engine?: Engine): () => boolean {
  return () => scalars.bool(engine);
}

/** Binds `char` to an engine. */
export function charWithEngine(engine?: Engine): (text: string) => string {
  return (text) => collections.char(text, engine);
}

/** Binds `customDist` to an engine. */
export function customDistWithEngine<T>(engine?: Engine): <U extends T>(func: (uniform: number) => U) => U {
  return (func) => scalars.customDist(func, engine);
}

/** Binds `exponentialDist` to an engine. */
export function exponentialDistWithEngine(engine?: Engine): (lambda: number) => number {
  return (lambda) => scalars.exponentialDist(lambda, engine);
}

/** Binds `floatRange` to an engine. */
export function floatRangeWithEngine(engine?: Engine): (min: number, max: number) => number {
  return (min, max) => scalars.floatRange(min, max, engine);
}

/** Binds `intRange` to an engine. */
export function intRangeWithEngine(engine?: Engine): (min: number, max: number) => number {
  return (min, max) => scalars.intRange(min, max, engine);
}

/** Binds `intSequence` to an engine. */
export function intSequenceWithEngine(engine?: Engine): (min: number, max: number) => number[] {
  return (min, max) => collections.intSequence(min, max, engine);
}

/** Binds `normalDist` to an engine. */
export function normalDistWithEngine(engine?: Engine): (mean: number, stdDev: number) => number {
  return (mean, stdDev) => scalars.normalDist(mean, stdDev, engine);
}

/** Binds `normalFloat` to an engine. */
export function normalFloatWithEngine(engine?: Engine): () => number {
  return () => scalars.normalFloat(engine);
}

/** Binds `oneOf` to an engine. */
export function oneOfWithEngine<T>(engine?: Engine): <U extends T>(array: readonly U[]) => U {
  return (array) => collections.oneOf(array, engine);
}

/** Binds `sequence` to an engine. */
export function sequenceWithEngine<T>(engine?: Engine): <U extends T>(array: readonly U[]) => U[] {
  return (array) => collections.sequence(array, engine);
}

/** Binds `sign` to an engine. */
export function signWithEngine(engine?: Engine): () => 1 | -1 {
  return () => scalars.sign(engine);
}

/** Binds `uniqFuncIntRange` to an engine. */
export function uniqFuncIntRangeWithEngine(engine?: Engine): (min: number, max: number) => () => number | null {
  return (min, max) => collections.uniqFuncIntRange(min, max, engine);
}

/** Binds `uniqFuncSequence` to an engine. */
export function uniqFuncSequenceWithEngine<T>(engine?: Engine): <U extends T>(array: readonly U[]) => () => U {
  return (array) => collections.uniqFuncSequence(array, engine);
}

/** Binds `uuid` to an engine. */
export function uuidWithEngine(engine?: Engine): () => string {
  return () => scalars.uuid(engine);
}

/** Binds `weighted` to an engine. */
export function weightedWithEngine(engine?: Engine): (values: readonly number[], weights: readonly number[]) => number {
  return (values, weights) => collections.weighted(values, weights, engine);
}

/** The published package's name for `weightedWithEngine`. */
export const weightWithEngine: typeof weightedWithEngine = weightedWithEngine;
