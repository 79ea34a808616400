import type { RandomSource } from '@variates/distribution-base/internal';

/**
 * The method of Best and Fisher (1979), which accepts over 65% of its proposals. It is written in the tangent of the
 * half angle, where the wrapped Cauchy law is a Cauchy law and nothing cancels at a small or a large kappa.
 */
export function vonMisesVariate(source: RandomSource, kappa: number): number {
  const least = 0.5 + 0.5 / (Math.sqrt(1 + 4 * kappa * kappa) + 2 * kappa);
  const scale = Math.sqrt(least / (2 * kappa + least));
  for (;;) {
    const t = scale * Math.tan(Math.PI * (source.open() - 0.5));
    const w = least + (2 * kappa * t * t) / (1 + t * t);
    const u = source.next();
    if (u < w * (2 - w) || u < w * Math.exp(1 - w)) return 2 * Math.atan(t);
  }
}
