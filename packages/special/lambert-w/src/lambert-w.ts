import { log1pmx, logRatio, real } from '@variates/special-base/internal';

/** 1 / e, as the sum of two doubles. */
const INVERSE_E = 0.36787944117144233;
const INVERSE_E_LOW = -1.2428753672788363e-17;

/** W where `rise` = 1 + e x is small. Newton's method runs on d = W + 1, for which log(1 - d) + d = log(1 - rise). */
function nearBranchPoint(rise: number, lower: boolean): number {
  const p = (lower ? -1 : 1) * Math.sqrt(2 * rise);
  const level = Math.log1p(-rise);
  // The series about the branch point (Corless and others, 1996).
  let d = p * (1 - p * (1 / 3 - p * (11 / 72 - (p * 43) / 540)));
  for (let step = 1; Math.abs(step) > 1e-9; d += step) step = ((log1pmx(-d) - level) * (1 - d)) / d;
  return d - 1;
}

/**
 * Lambert's W function: the real solutions w of w exp(w) = x.
 *
 * @param x - From -1/e up, and at most 0 on the lower branch.
 * @param branch - 0 for the solution from -1 up, or -1 for the one from -1 down.
 * @returns W(x), or NaN outside the domain or for another branch.
 * @throws TypeError if an argument is not a number.
 *
 * @example
 * ```ts
 * lambertW(1); // => ~0.56714329041
 * lambertW(-0.1, -1); // => ~-3.57715206396
 * ```
 */
export function lambertW(x: number, branch: number = 0): number {
  const rise = Math.E * (real('lambertW', 'x', x) + INVERSE_E + INVERSE_E_LOW);
  const lower = real('lambertW', 'branch', branch) === -1;
  if (!(x >= -INVERSE_E) || (lower ? x > 0 : branch !== 0)) return NaN;
  if (x === 0 || x === Infinity) return lower ? -Infinity : x;
  if (rise < 0.4) return rise > 0 ? nearBranchPoint(rise, lower) : -1;
  const log = lower ? Math.log(-x) : Math.log1p(x);
  let w = lower ? log - Math.log(-log) * (1 - 1 / log) : log * (1 - Math.log1p(log) / (2 + log));
  // The iteration of Fritsch, Shafer and Crowley (1973), of order four.
  for (let step = 1; Math.abs(step) > 1e-5; w += w * step) {
    const z = logRatio(Math.abs(x), Math.abs(w)) - w;
    const q = 2 * (1 + w) * (1 + w + (2 * z) / 3);
    step = ((z / (1 + w)) * (q - z)) / (q - 2 * z);
  }
  return w;
}
