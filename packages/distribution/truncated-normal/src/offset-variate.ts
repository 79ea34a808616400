import { type RandomSource, standardExponential, standardNormal } from '@variates/distribution-base/internal';
import { fall } from './area.ts';

/**
 * A draw of d in [-left, right] with density proportional to exp(-fall(z, d)), where z or `left` is 0. It is by
 * rejection from a uniform, normal or exponential law (Robert, 1995), whichever fits: each accepts over 40% of its tries.
 */
export function offsetVariate(source: RandomSource, z: number, left: number, right: number): number {
  if (fall(z, Math.max(left, right)) < 1) {
    for (;;) {
      const d = (left + right) * source.next() - left;
      if (standardExponential(source) >= fall(z, d)) return d;
    }
  }
  if (left > 0) {
    for (;;) {
      const d = standardNormal(source);
      if (d >= -left && d <= right) return d;
    }
  }
  const scale = 2 / (z + Math.sqrt(z * z + 4));
  for (;;) {
    const d = scale * standardExponential(source);
    if (d <= right && 2 * standardExponential(source) >= (d - scale) ** 2) return d;
  }
}
