import type { Source } from '@variates/prng-base/internal';
import { normalCdf } from '@variates/special-normal-cdf';
import { normalQuantile } from '@variates/special-normal-quantile';
import { checkChoice, checkNumber, integersBetween, wrongType } from '@variates/util-check';

export const NAME = 'germanTankStudy';

/** How many serials in a row may repeat earlier ones. */
const PATIENCE = 1e6;

/**
 * How one serial is drawn: evenly; with a chance that falls (`'early'`) or rises (`'late'`) in a straight line; from
 * a normal curve centred on the range and cut off three standard deviations out; or by a function.
 */
export type GermanTankDraw = 'uniform' | 'early' | 'late' | 'normal' | ((rng: () => number, total: number) => number);

/** The quantile functions of the named draws, on [0, 1]. */
const SHAPES = {
  uniform: (u: number): number => u,
  early: (u: number): number => 1 - Math.sqrt(1 - u),
  late: Math.sqrt,
  normal: (u: number): number => 0.5 + normalQuantile(u + (1 - 2 * u) * normalCdf(-3)) / 6,
};

/** A function that gives one serial from 1 to `total`. */
export function serialDrawer(draw: GermanTankDraw, total: number, source: Source): () => number {
  if (typeof draw === 'function') {
    const serials = integersBetween(1, total);
    const rng = (): number => source.next();
    return () => checkNumber(NAME, 'the result of draw', draw(rng, total), serials);
  }
  const names = Object.keys(SHAPES) as (keyof typeof SHAPES)[];
  if (typeof draw !== 'string') throw wrongType(NAME, 'draw', `a function or one of ${names.join(', ')}`, draw);
  const shape = SHAPES[checkChoice(NAME, 'draw', draw, names)];
  return () => Math.min(Math.max(Math.floor(shape(source.next()) * total) + 1, 1), total);
}

/** The lowest and the highest of `captured` distinct serials. One that was seen before is drawn again. */
export function capture(drawSerial: () => number, captured: number, source: Source): [number, number] {
  const seen = new Set<number>();
  let lo = Infinity;
  let hi = 0;
  for (let repeats = 0; seen.size < captured;) {
    const serial = drawSerial();
    if (!seen.has(serial)) {
      seen.add(serial);
      lo = Math.min(lo, serial);
      hi = Math.max(hi, serial);
      repeats = 0;
      source.begin();
    } else if (++repeats === PATIENCE) {
      throw new RangeError(
        `${NAME}: draw must give ${captured} distinct serials, got ${seen.size} and then ${PATIENCE} repeats`,
      );
    }
  }
  return [lo, hi];
}
