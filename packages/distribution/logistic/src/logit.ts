/** log(p / (1 - p)), accurate also near p = 1/2. */
export function logit(p: number): number {
  return p < 0.25 ? Math.log(p / (1 - p)) : Math.log1p((2 * p - 1) / (1 - p));
}

/** 1 / (1 + exp(-z)), the inverse of `logit`. */
export function expit(z: number): number {
  return z < -700 ? Math.exp(z) : 1 / (1 + Math.exp(-z));
}
