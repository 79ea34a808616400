// Why data cannot come from a family, and why a likelihood has no maximum.
import type { Distribution } from '@variates/distribution-base';
import type { Model } from './model.ts';
import type { Sample } from './sample.ts';

function impossible(model: Model, because: string): RangeError {
  return new RangeError(`fit: the data cannot come from ${model.standard.name}, because ${because}`);
}

/** Throws if the data are not of the kind that the family gives. */
export function checkKind(model: Model, sample: Sample): void {
  const fraction = model.standard.kind === 'discrete' ? sample.values.find((x) => !Number.isInteger(x)) : undefined;
  const infinite = [sample.min, sample.max].find((x) => !Number.isFinite(x));
  if (infinite !== undefined) throw impossible(model, `they hold ${infinite}`);
  if (fraction !== undefined) throw impossible(model, `${fraction} is not a whole number`);
}

/** The error for data that no parameters could give. `law` is one with the fixed parameters, if those are valid. */
export function unreachable(model: Model, sample: Sample, law: Distribution | undefined, free: number[]): RangeError {
  if (law === undefined) return impossible(model, 'no valid parameters go with both the data and the fixed ones');
  const [lo, hi] = law.support;
  const [loStays, hiStays] = model.movers.map((movers) => !movers.some((j) => free.includes(j)));
  if (sample.min < lo && loStays) return impossible(model, `${sample.min} is below its support, which starts at ${lo}`);
  if (sample.max > hi && hiStays) return impossible(model, `${sample.max} is above its support, which ends at ${hi}`);
  const stray = sample.values.find((x) => law.logPdf(x) === -Infinity) ?? 'some value';
  return impossible(
    model,
    `it gives ${stray} no ${law.kind === 'discrete' ? 'mass' : 'density'} at any parameters that suit the rest`,
  );
}

/** The most frequent datum, if the law has shrunk onto it: a hundredth of its mass is within a millionth of the gap to the next. */
function collapsedOnto(law: Distribution, { values, counts }: Sample): number | undefined {
  const i = counts.reduce((best, count, j) => (count > counts[best] ? j : best), 0);
  const gap = Math.min(values[i] - (values[i - 1] ?? -Infinity), (values[i + 1] ?? Infinity) - values[i]);
  const reach = Math.max(
    1e-6 * (gap < Infinity ? gap : Math.abs(values[i]) || 1),
    Math.abs(values[i]) * Number.EPSILON,
  );
  return law.cdf(values[i] + reach) - law.cdf(values[i] - reach) > 0.01 ? values[i] : undefined;
}

/** Why the likelihood grows without bound near these parameters, if it does. */
export function poleOf(model: Model, sample: Sample, params: number[], free: number[]): string | undefined {
  if (model.standard.kind === 'discrete') return undefined;
  const law = model.build(params);
  const variants = free.flatMap((j) =>
    [1 + 1e-9, 1 - 1e-9, 0.5, 0.01].map((factor) => model.build(params.with(j, params[j] * factor || factor - 1))),
  );
  for (const [side, datum] of [sample.min, sample.max].entries()) {
    const end = law?.support[side] ?? NaN;
    if (variants.some((other) => other && other.support[side] !== end)) {
      if (law?.pdf(end) === Infinity)
        return `the density is infinite at an end of the support, which can be moved onto the datum ${datum}`;
    } else if (end === datum && [law, ...variants].some((other) => other?.pdf(datum) === Infinity)) {
      return `the density can be infinite at the datum ${datum}`;
    }
  }
  const datum = law && collapsedOnto(law, sample);
  return datum === undefined ? undefined : `the law can shrink onto the datum ${datum}`;
}
