import { show, wrongType } from '@variates/util-check';
import type { StateArray } from './types.ts';

/** Describes a state array of the form [tag, version, ...body, ...encoded seed, checksum]. */
export interface StateFormat {
  readonly name: string;
  /** Four ASCII letters that tell this generator's states from another's. */
  readonly tag: number;
  readonly bodyLength: number;
}

const VERSION = 1;

/** The index of the body's first word. */
export const BODY = 2;

/** FNV-1a over words, with a shift that feeds the high bits back. Each step is a bijection, so any one changed word shows. */
export function checksum(state: StateArray, length: number = state.length): number {
  let sum = 0x811c9dc5;
  for (let i = 0; i < length; i++) {
    sum = Math.imul(sum ^ state[i], 0x01000193);
    sum ^= sum >>> 15;
  }
  return sum >>> 0;
}

/** Writes the checksum. */
export function seal(state: Uint32Array): void {
  state[state.length - 1] = checksum(state, state.length - 1);
}

/** A state with a body of zeros. */
export function newState(format: StateFormat, encodedSeed: Uint32Array): Uint32Array {
  const state = new Uint32Array(BODY + format.bodyLength + encodedSeed.length + 1);
  state[0] = format.tag;
  state[1] = VERSION;
  state.set(encodedSeed, BODY + format.bodyLength);
  return state;
}

/** The encoded seed within a state. */
export function storedSeed(format: StateFormat, state: Uint32Array): Uint32Array {
  return state.slice(BODY + format.bodyLength, -1);
}

/** The error for a state that cannot be used. */
export function damaged(name: string, reason: string): RangeError {
  return new RangeError(`${name}: state must be one that ${name} saved, but ${reason}`);
}

/** Returns `value` if it is a whole state of this format. */
export function checkState({ name, tag, bodyLength }: StateFormat, value: unknown): Uint32Array {
  if (!ArrayBuffer.isView(value)) throw wrongType(name, 'state', 'a Uint32Array', value);
  const state = value as Uint32Array;
  if (show(state) !== 'Uint32Array' || state[0] !== tag) throw damaged(name, "it is damaged or another generator's");
  if (state[1] !== VERSION) throw damaged(name, `its format version is ${state[1]}, and this release reads ${VERSION}`);
  const seedAt = BODY + bodyLength;
  if (state.length !== seedAt + 3 + state[seedAt + 1]) throw damaged(name, `its length, ${state.length}, is wrong`);
  if (state[state.length - 1] !== checksum(state, state.length - 1)) throw damaged(name, 'its checksum does not match');
  return state;
}
