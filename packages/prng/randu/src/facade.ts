import type { RawRng, RngJson, StateArray } from '@variates/prng-base';
import { SOURCE, sourceOf, withStdlibMembers } from '@variates/prng-base/internal';
import { KINDS } from './generators.ts';
import type { RanduGenerator, RanduName } from './types.ts';

/** Gives a generator stdlib's shape. It is asked for only when needed, so that the shared one can be seeded late. */
export function facade(name: RanduName, generator: () => RawRng<StateArray>): RanduGenerator {
  const { min, max, top } = KINDS[name];
  const dress = (draw: () => number, NAME: string, MIN: number, MAX: number, more: object = {}): object => {
    const saved = NAME === name ? name : `${NAME}-${name}`;
    const toJSON = (): RngJson => ({ type: 'PRNG', name: saved, state: generator().toJSON().state, params: [] });
    for (const [key, value] of Object.entries({ NAME, MIN, MAX, toJSON, ...more })) {
      Object.defineProperty(draw, key, { value });
    }
    return withStdlibMembers(draw, generator);
  };
  const around = (rng: RawRng<StateArray>): RanduGenerator => facade(name, () => rng);
  const normalized = dress(() => generator()(), name, 0, top);
  const uniform = dress(() => generator()(), 'randu', 0, top, {
    PRNG: dress(() => generator().raw(), name, min, max, { normalized }),
    uint32: () => generator().uint32(),
    fill: (out: Float64Array) => generator().fill(out),
    substream: (key: number | string) => around(generator().substream(key)),
    clone: () => around(generator().clone()),
  });
  return Object.defineProperty(uniform, SOURCE, { get: () => sourceOf('randu', generator()) }) as RanduGenerator;
}
