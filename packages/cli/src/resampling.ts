// The p-values of `fit`. The budgets count values and never seconds, so a seed gives one result on any machine.
import type { Distribution } from '@variates/distribution-base';
import { goodnessOfFit } from '@variates/estimate-goodness-of-fit';
import { COMMON_FAMILIES } from '@variates/estimate-rank-fits/internal';
import type { Rng } from '@variates/prng-base';
import { asUsage } from './errors.ts';
import { type Io, tell } from './io.ts';
import { mapWithProgress } from './output/progress.ts';
import { nameOf, type Ranked } from './ranking.ts';
import { grouped } from './words.ts';

export interface Tested extends Ranked {
  /** NaN without resamples. */
  pValue: number;
  resamples: number;
}

const PART = 2000;

const SLOW = new Set(['Bates', 'DoublyNoncentralBeta', 'DoublyNoncentralF', 'DoublyNoncentralT']);

/** One fit of these was measured at 30 to 140 times the cost of a usual one. */
const isSlow = (law: Distribution): boolean => SLOW.has(law.name) || (law.name === 'Skellam' && law.variance > 25);

/** The values themselves if they are few, and otherwise a random part, by Knuth's selection sampling (algorithm S). */
export function partOf(values: Float64Array, rng: () => number): Float64Array {
  let needed = PART;
  return values.length <= PART ? values : values.filter((_, i) => rng() * (values.length - i) < needed && needed-- > 0);
}

/** The resamples for a family at a place in the ranking. Each is a fit, which is cheapest for the common families. */
export function budget({ family, distribution }: Ranked, place: number, named: boolean): number {
  if (isSlow(distribution)) return named || place === 0 ? 19 : 0;
  if (COMMON_FAMILIES.includes(family)) return place < 3 ? 199 : 49;
  return named ? 99 : place < 5 ? 49 : 0;
}

/** Says what the p-values rest on, where that changes how to read them. */
export function caution(fits: Tested[], values: Float64Array, part: Float64Array, io: Io): void {
  if (fits.every(({ resamples }) => resamples === 0)) return;
  if (part !== values)
    tell(
      io,
      'note',
      `the fits use all ${grouped(values.length)} values, and the p-values a random ${grouped(part.length)} of them`,
    );
  if (fits.some(({ resamples }) => resamples === 0))
    tell(io, 'note', 'to save time some families have no p-value; --family NAME or --resamples gives one');
  const distinct = new Set(part).size;
  if (fits[0].distribution.kind === 'continuous' && distinct < part.length / 2)
    tell(
      io,
      'note',
      `there are only ${grouped(distinct)} distinct values; such rounding lowers the p-value of every continuous family`,
    );
}

/** Adds the p-value of a parametric bootstrap. Each family has its own stream, so the other candidates do not matter. */
export function withPValues(
  fits: Ranked[],
  part: Float64Array,
  resamplesFor: (fit: Ranked, place: number) => number,
  rng: Rng,
  io: Io,
): Tested[] {
  const tested = (each: Ranked, place: number): Tested => {
    const options = { rng: rng.substream(nameOf(each.family)), resamples: resamplesFor(each, place) };
    const pValue = options.resamples === 0 ? NaN : asUsage(() => goodnessOfFit(each.family, part, options)).pValue;
    return { ...each, pValue, resamples: options.resamples };
  };
  return mapWithProgress(io.stderr, fits, ({ family }) => `resampling ${nameOf(family)}`, tested);
}
