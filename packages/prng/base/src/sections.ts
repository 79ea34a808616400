// stdlib's state arrays: [version, number of sections, ...sections], where a section is [length, ...words] and the
// last one holds the seed.
import { checkNumber, type Domain, isArrayLike, show, wrongType, wrongValue } from '@variates/util-check';
import type { Algorithm } from './algorithm.ts';
import { childSeed, encodeSeed, entropy } from './seed.ts';
import { damaged } from './state.ts';
import type { StateArray } from './types.ts';

/** A generator whose state has stdlib's layout. */
export interface Sectioned<State extends StateArray> extends Required<
  Pick<Algorithm<never, State>, 'name' | 'next' | 'uint32' | 'raw'>
> {
  readonly type: new (length: number) => State;
  /** The lengths of the sections before the seed's. */
  readonly sections: readonly number[];
  /** The domain of a seed, or of each element of one. */
  readonly domain: Domain;
  /** Makes a seed of six random words. */
  narrow(words: Uint32Array): number | Uint32Array;
  /** The words that record an array seed, where they are not its own, and the inverse. */
  record?(seed: number[]): number[];
  recall?(words: State): State;
  /** Fills the sections before the seed's. */
  init(state: State, seed: readonly number[]): void;
  /** What is wrong with those sections, if anything. */
  fault(state: State): string | false;
}

const VERSION = 1;

/** The index of the first word of the first section. */
export const FIRST_SECTION = 3;

/** The seed section of a sound state. */
export function seedSection<State extends StateArray>(state: State): State {
  let at = 2;
  for (let i = 1; i < state[1]; i++) at += 1 + state[at];
  return state.slice(at + 1) as State;
}

function checkSections<State extends StateArray>(format: Sectioned<State>, value: unknown): State {
  const { name, type, sections } = format;
  if (!ArrayBuffer.isView(value)) throw wrongType(name, 'state', `a typed array (${type.name})`, value);
  const state = value as State;
  if (show(state) !== type.name || state[1] !== sections.length + 1)
    throw damaged(name, "it is damaged or another generator's");
  if (state[0] !== VERSION) throw damaged(name, `its format version is ${state[0]}, and this release reads ${VERSION}`);
  let at = 2;
  for (const length of sections) {
    if (state[at] !== length) throw damaged(name, `it has a section of length ${state[at]} for one of ${length}`);
    at += 1 + length;
  }
  if (!(state[at] > 0) || state.length !== at + 1 + state[at])
    throw damaged(name, `its length, ${state.length}, is wrong`);
  const reason = format.fault(state);
  if (reason) throw damaged(name, reason);
  return state;
}

function seedWords({ name, domain, record }: Sectioned<StateArray>, seed: unknown): number[] {
  if (!isArrayLike(seed)) return [checkNumber(name, 'seed', seed, domain)];
  if (seed.length === 0) throw wrongValue(name, 'the length of seed', 'at least 1', 0);
  const words = Array.from(seed, (word) => checkNumber(name, 'each element of seed', word, domain));
  return record?.(words) ?? words;
}

/** Adds seeding, substreams and the checks of a saved state. */
export function fromSections<State extends StateArray>(format: Sectioned<State>): Algorithm<number | State, State> {
  const { name, sections, narrow, recall, next, uint32, raw } = format;
  const start = (seed: unknown = narrow(entropy())): State => {
    const words = seedWords(format, seed);
    const lengths = [...sections, words.length];
    const state = new format.type(lengths.reduce((sum, length) => sum + 1 + length, 2));
    state[0] = VERSION;
    state[1] = lengths.length;
    for (let i = 0, at = 2; i < lengths.length; at += 1 + lengths[i++]) state[at] = lengths[i];
    state.set(words, state.length - words.length);
    format.init(state, words);
    return state;
  };
  return {
    name,
    start,
    check: (value) => checkSections(format, value),
    seed(state) {
      const words = seedSection(state);
      return words.length === 1 ? words[0] : (recall?.(words) ?? words);
    },
    spawn: (state, key) => start(narrow(childSeed(encodeSeed(name, seedSection(state)), key))),
    next,
    uint32,
    raw,
  };
}
