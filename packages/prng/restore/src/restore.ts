import type { Rng, RngJson, RngOptions, StateArray } from '@variates/prng-base';
import { arc4 } from '@variates/prng-arc4';
import { checksum, JSON_VERSION } from '@variates/prng-base/internal';
import { lcg } from '@variates/prng-lcg';
import { minstd } from '@variates/prng-minstd';
import { minstdShuffle } from '@variates/prng-minstd-shuffle';
import { mt19937 } from '@variates/prng-mt19937';
import { pcg64 } from '@variates/prng-pcg64';
import { philox } from '@variates/prng-philox';
import { randu } from '@variates/prng-randu';
import { xoshiro128 } from '@variates/prng-xoshiro128';
import { xoshiro256x4 } from '@variates/prng-xoshiro256x4';
import { checkChoice, isArrayLike, wrongType, wrongValue } from '@variates/util-check';

type Generators = Record<string, (options: RngOptions<never>) => Rng<unknown, StateArray>>;

const OURS: Generators = { xoshiro256x4, pcg64, philox, mt19937, minstd, minstdShuffle, xoshiro128, lcg, arc4 };

/** The names in stdlib's JSON, which has neither a version nor a checksum. */
const STDLIBS: Generators = {
  mt19937,
  minstd,
  'minstd-shuffle': minstdShuffle,
  'randu-mt19937': (options) => randu.factory({ ...options, name: 'mt19937' }),
  'randu-minstd': (options) => randu.factory({ ...options, name: 'minstd' }),
  'randu-minstd-shuffle': (options) => randu.factory({ ...options, name: 'minstd-shuffle' }),
};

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
 * @param json - The parsed JSON of a generator, from this or any earlier release, or that of stdlib's `randu`,
 * `mt19937`, `minstd` or `minstdShuffle`.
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
  const { type, name, version, state: saved, checksum: sum } = json as Partial<RngJson>;
  if (type !== 'PRNG') throw wrongValue('restoreRng', 'json.type', '"PRNG"', type);
  const isStdlibs = version === undefined && sum === undefined && Object.hasOwn(STDLIBS, String(name));
  if (isStdlibs) return STDLIBS[String(name)]({ state: readState(saved) });

  const create = OURS[checkChoice('restoreRng', 'json.name', String(name), Object.keys(OURS))];
  if (version !== JSON_VERSION) throw wrongValue('restoreRng', 'json.version', `${JSON_VERSION}`, version);
  const state = readState(saved);
  const rng = create({ state });
  if (sum !== checksum(state)) throw new RangeError('restoreRng: json is damaged: its checksum does not match');
  return rng;
}
