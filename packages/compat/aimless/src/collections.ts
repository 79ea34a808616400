import { numberOf, weightedIndex } from '@variates/compat-base/internal';
import { LENGTH } from '@variates/random-base/internal';
import { checkArray, checkNumber, wrongType } from '@variates/util-check';
import { dealer } from './dealer.ts';
import { type Engine, engineOf } from './engine.ts';

/** The original indexes a string as it does an array. */
function lengthOf(caller: string, items: ArrayLike<unknown>): number {
  if (typeof items !== 'string') checkArray(caller, 'array', items);
  return items.length;
}

/** min, min + 1, ... up to max, by its first value and its length. */
function span(caller: string, min: number, max: number): [number, number] {
  const first = numberOf(caller, 'min', min);
  const length = Math.max(Math.floor(numberOf(caller, 'max', max) - first) + 1, 0);
  return [first, checkNumber(caller, 'the size of the range', length, LENGTH)];
}

function dealAll<T>(length: number, engine: Engine, item: (index: number) => T): T[] {
  const deal = dealer(length, engine);
  return Array.from({ length }, () => item(deal() as number));
}

function dealEach<T>(length: number, engine: Engine, item: (index: number) => T): () => T | null {
  const deal = dealer(length, engine);
  return () => {
    const index = deal();
    return index === null ? null : item(index);
  };
}

/** Draws one item; undefined if there is none. */
export function oneOf<T>(array: readonly T[], engine?: Engine): T {
  return array[Math.floor(lengthOf('oneOf', array) * engineOf('oneOf', engine)())];
}

/** Draws one UTF-16 code unit of a string; undefined if it is empty. */
export function char(text: string, engine?: Engine): string {
  if (typeof text !== 'string') throw wrongType('char', 'text', 'a string', text);
  return text[Math.floor(text.length * engineOf('char', engine)())];
}

/** Draws one of `values`, in proportion to its weight. */
export function weighted<T = number>(values: readonly T[], weights: readonly number[], engine?: Engine): T {
  return values[
    weightedIndex('weighted', weights, lengthOf('weighted', values), engineOf('weighted', engine), 'upper')
  ];
}

/** Copies an array in random order. */
export function sequence<T>(array: readonly T[], engine?: Engine): T[] {
  return dealAll(lengthOf('sequence', array), engineOf('sequence', engine), (index) => array[index]);
}

/** Lists the integers of [min, max] in random order. */
export function intSequence(min: number, max: number, engine?: Engine): number[] {
  const [first, length] = span('intSequence', min, max);
  return dealAll(length, engineOf('intSequence', engine), (index) => first + index);
}

/** Makes a function that gives each item once, in random order, and then null. */
export function uniqFuncSequence<T>(array: readonly T[], engine?: Engine): () => T {
  const length = lengthOf('uniqFuncSequence', array);
  const items = Array.from(array);
  // The original's type leaves out the null, and programs written against it must still compile.
  return dealEach(length, engineOf('uniqFuncSequence', engine), (index) => items[index]) as () => T;
}

/** Makes a function that gives each integer of [min, max] once, in random order, and then null. */
export function uniqFuncIntRange(min: number, max: number, engine?: Engine): () => number | null {
  const [first, length] = span('uniqFuncIntRange', min, max);
  return dealEach(length, engineOf('uniqFuncIntRange', engine), (index) => first + index);
}
