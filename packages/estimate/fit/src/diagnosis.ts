// Why data cannot come from a family, and why a likelihood has no maximum.
import type { Distribution } from '@variates/distribution-base';
import type { Model } from './model.ts';
import type { Sample } from './sample.ts';

export function impossible(model: Model, because: string): RangeError {
  return new RangeError(`fit: the data cannot come from ${model.standard.name}, because ${because}`);
}

/** Throws if the data lie outside the support at all parameters. */
export function checkSupport(model: Model, sample: Sample): void {
  const [lo, hi] = model.standard.support;
  const fraction = model.standard.kind === 'discrete' ? sample.values.find((x) => !Number.isInteger(x)) : undefined;
  const infinite = [sample.min, sample.max].find((x) => !Number.isFinite(x));
  if (infinite !== undefined) throw impossible(model, `they hold ${infinite}`);
  if (fraction !== undefined) throw impossible(model, `${fraction} is not a whole number`);
  // The laws with a location and a shape change which end is finite.
  if (model.location >= 0) return;
  if (sample.min < lo && model.movers[0].length === 0)
    throw impossible(model, `${sample.min} is below its support, which starts at ${lo}`);
  const canBeBounded = model.movers[1].length > 0 || hi === Infinity;
  if (sample.max > hi && !canBeBounded)
    throw impossible(model, `${sample.max} is above its support, which ends at ${hi}`);
}

/** The error for data that no parameters could give. */
export function unreachable(model: Model, sample: Sample, law: Distribution | undefined): RangeError {
  const stray = law && sample.values.find((x) => law.logPdf(x) === -Infinity);
  const what = model.standard.kind === 'discrete' ? 'mass' : 'density';
  return impossible(
    model,
    `no parameters that it may take give ${stray === undefined ? 'every value' : `${stray} and the other values`} a positive ${what}`,
  );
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
    if (law?.pdf(end) === Infinity && variants.some((other) => other && other.support[side] !== end)) {
      return `the density is infinite at an end of the support, which can be moved onto the datum ${datum}`;
    }
    if ([law, ...variants].some((other) => other?.logPdf(datum) === Infinity))
      return `the density can be infinite at the datum ${datum}`;
  }
  return undefined;
}
