import type { Rng, RngJson, RngOptions, StateArray } from '@variates/prng-base';
import { JSON_VERSION } from '@variates/prng-base/internal';
import { xoshiro256x4 } from '@variates/prng-xoshiro256x4';
import { checkChoice, isArrayLike, wrongType, wrongValue } from '@variates/util-check';

const GENERATORS: Record<string, (options: RngOptions<never>) => Rng<unknown, StateArray>> = { xoshiro256x4 };

function readState(saved: Partial<RngJson['state']> | undefined): StateArray {
  const { type, data } = saved ?? {};
  if ((type !== 'Uint32Array' && type !== 'Int32Array') || !isArrayLike(data)) {
    throw wrongValue('restoreRng', 'json.state', 'the { type, data } of a Uint32Array or Int32Array', saved);
  }
  const state = type === 'Uint32Array' ? new Uint32Array(data.length) : new Int32Array(data.length);
  for (let i = 0; i < data.length; i++) {
    if (typeof data[i] === 'number') state[i] = data[i];
    if (state[i] !== data[i])
      throw wrongValue('restoreRng', `json.state.data[${i}]`, `an element of a ${type}`, data[i]);
  }
  return state;
}

/**
 * Rebuilds a generator from its JSON, at the position where it was saved.
 *
 * @param json - The parsed JSON of a generator, from this or any earlier release.
 * @returns A generator that continues the saved stream.
 * @throws RangeError if the JSON is damaged, names an unknown generator or comes from a later format.
 *
 * @example
 * ```ts
 * const rng = createRng(42);
 * rng();
 * const restored = restoreRng(JSON.parse(JSON.stringify(rng)));
 * restored() === rng(); // => true
 * ```
 */
export function restoreRng(json: unknown): Rng<unknown, StateArray> {
  if (typeof json !== 'object' || json === null)
    throw wrongType('restoreRng', 'json', 'the parsed JSON of a generator', json);
  const { type, name, version, state } = json as Partial<RngJson>;
  if (type !== 'PRNG') throw wrongValue('restoreRng', 'json.type', '"PRNG"', type);
  if (version !== JSON_VERSION) throw wrongValue('restoreRng', 'json.version', `${JSON_VERSION}`, version);
  const create = GENERATORS[checkChoice('restoreRng', 'json.name', String(name), Object.keys(GENERATORS))];
  return create({ state: readState(state) });
}
