import { numberOf } from '@variates/compat-base/internal';
import { lcg } from '@variates/prng-lcg';

/**
 * Creates d3's linear congruential generator.
 *
 * @param seed - A number in [0, 1), or an integer of which the low 32 bits count.
 * @returns A source of uniforms on [0, 1).
 */
export function randomLcg(seed: number = Math.random()): () => number {
  return lcg(numberOf('randomLcg', 'seed', seed));
}
