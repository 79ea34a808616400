/** cot(pi p) for p in (0, 1/2], accurate at both ends. */
export function cotPi(p: number): number {
  return p < 0.25 ? 1 / Math.tan(Math.PI * p) : Math.tan(Math.PI * (0.5 - p));
}
