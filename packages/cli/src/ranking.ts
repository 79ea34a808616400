// The work of `fit`. Its budgets count values and never seconds, so that a seed gives one result on any machine.
import type { Family } from '@variates/distribution-base';
import { LAWS } from '@variates/distribution-restore/internal';
import { fit, type Fit } from '@variates/estimate-fit';
import { goodnessOfFit } from '@variates/estimate-goodness-of-fit';
import { COMMON_FAMILIES, familiesFor, isDiscrete } from '@variates/estimate-rank-fits/internal';
import { createRng } from '@variates/prng-default';
import type { Seed } from './arguments.ts';
import { asUsage, DataError } from './errors.ts';
import { type Io, tell } from './io.ts';
import { familyNamed } from './laws.ts';
import { mapWithProgress } from './output/progress.ts';
import { grouped, listed } from './words.ts';

export interface Candidates {
  families: readonly Family[];
  /** Whether the user listed them, and so is owed the reason for each that is left out. */
  named: boolean;
}

export interface Ranked extends Fit {
  family: Family;
}

export interface Tested extends Ranked {
  /** NaN without resamples. */
  pValue: number;
  resamples: number;
}

/** The most values behind a p-value. */
const TESTED_VALUES = 5000;
/** The best few fits get the most resamples; a common family further down gets enough for the 5% level. */
const LEADERS = 3;
const LEADER_RESAMPLES = 199;
const OTHER_RESAMPLES = 19;

const nameOf = ({ definition }: Family): string => definition.name;

export function candidatesOf(words: string[] | undefined): Candidates {
  const names = words?.flatMap((word) => word.split(',')).filter(Boolean) ?? [];
  if (names.some((name) => name.toLowerCase() === 'all')) return { families: LAWS, named: false };
  return names.length === 0
    ? { families: COMMON_FAMILIES, named: false }
    : { families: [...new Set(names.map(familyNamed))], named: true };
}

/** The fit of a family, or why there is none. */
function attempt(family: Family, values: Float64Array): Ranked | string {
  try {
    const result = fit(family, values);
    return result.converged ? { ...result, family } : `${nameOf(family)}: ${result.reason}`;
  } catch (error) {
    if (error instanceof RangeError) return error.message.replace(/^fit: /, '');
    throw error;
  }
}

/** The fits that converge, best first. It follows `rankFits`, but shows progress and says what it leaves out. */
export function rank(
  values: Float64Array,
  { families, named }: Candidates,
  options: { continuous?: boolean },
  io: Io,
): Ranked[] {
  if (values.every((value) => value === values[0]))
    throw new DataError(
      `a fit needs values that differ, and ${values.length > 1 ? 'all' : 'the only one'} of these ${values.length > 1 ? 'are' : 'is'} ${values[0]}`,
    );
  const continuous = families.filter((family) => !isDiscrete(family));
  const preferred = options.continuous ? continuous : familiesFor(values, families);
  const reasons: string[] = [];
  for (const tried of new Set([
    preferred.length > 0 ? preferred : families,
    preferred.some(isDiscrete) ? continuous : [],
  ])) {
    const results = mapWithProgress(
      io.stderr,
      tried,
      (family) => `fitting ${nameOf(family)}`,
      (family) => attempt(family, values),
    );
    const fits = results.filter((result) => typeof result !== 'string');
    reasons.push(...results.filter((result) => typeof result === 'string'));
    if (fits.length === 0) continue;

    const failed = tried.filter((_, i) => typeof results[i] === 'string').map(nameOf);
    if (named) for (const reason of reasons) tell(io, 'note', `left out: ${reason}`);
    else if (failed.length > 0) tell(io, 'note', `no fit for ${listed(failed, 8)}; --family NAME says why`);
    const untried = families.filter((family) => !tried.includes(family)).map(nameOf);
    if (tried.some(isDiscrete) && untried.length > 0)
      tell(
        io,
        'note',
        `the values are whole numbers, so only discrete families are ranked; --continuous ranks ${named ? listed(untried) : 'the others'}`,
      );
    else if (named && untried.length > 0)
      tell(io, 'note', `left out ${listed(untried)}: masses cannot be ranked against densities`);
    return fits.sort((a, b) => a.aic - b.aic);
  }
  throw new DataError(`no family fits (${reasons.slice(0, 3).join('; ')})`);
}

/** A random part of the values, by Knuth's selection sampling (algorithm S). */
function thinned(values: Float64Array, size: number, rng: () => number): Float64Array {
  let needed = size;
  return values.length <= size ? values : values.filter((_, i) => rng() * (values.length - i) < needed && needed-- > 0);
}

/** Adds the p-value of a parametric bootstrap. Each family has its own stream, so the other candidates do not matter. */
export function withPValues(
  fits: Ranked[],
  values: Float64Array,
  options: { resamples?: number; seed: Seed },
  io: Io,
): Tested[] {
  const rng = createRng(options.seed);
  const sample = thinned(values, TESTED_VALUES, rng);
  if (options.resamples !== 0) {
    if (sample !== values)
      tell(
        io,
        'note',
        `the fits use all ${grouped(values.length)} values, and the p-values a random ${grouped(sample.length)} of them`,
      );
    const distinct = new Set(sample).size;
    if (fits[0].distribution.kind === 'continuous' && distinct < sample.length / 2)
      tell(
        io,
        'note',
        `only ${grouped(distinct)} of ${grouped(sample.length)} values differ; such rounding lowers the p-value of every continuous family`,
      );
  }
  return mapWithProgress(
    io.stderr,
    fits,
    ({ family }) => `resampling ${nameOf(family)}`,
    (each, place) => {
      const resamples = options.resamples ?? (place < LEADERS ? LEADER_RESAMPLES : OTHER_RESAMPLES);
      if (resamples === 0) return { ...each, pValue: NaN, resamples };
      const { pValue } = asUsage(() =>
        goodnessOfFit(each.family, sample, { rng: rng.substream(nameOf(each.family)), resamples }),
      );
      return { ...each, pValue, resamples };
    },
  );
}
