import type { Distribution, Family } from '@variates/distribution-base';
import { checkChoice, checkNumber, isArrayLike, wrongType } from '@variates/util-check';
import { checkKind, poleOf, unreachable } from './diagnosis.ts';
import type { Fit } from './fit.ts';
import { search } from './integers.ts';
import { LIST_FITS } from './lists.ts';
import { type Known, type Model, modelOf } from './model.ts';
import type { Sample } from './sample.ts';

type Fixed = Record<string, unknown>;

export function checkFamily(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'function' || typeof (value as Family).definition?.parameters !== 'object') {
    throw wrongType(caller, name, 'a distribution class, such as Gamma', value);
  }
}

/** The fixed parameters, checked, without those given as undefined. */
function checkFixed(caller: string, model: Model, fixed: Fixed): Fixed {
  if (typeof fixed !== 'object' || fixed === null || isArrayLike(fixed))
    throw wrongType(caller, 'fixed', 'an object of parameters', fixed);
  const entries = Object.entries(fixed).filter(([, value]) => value !== undefined);
  for (const [key, value] of entries) {
    const domain = model.domains[model.keys.indexOf(checkChoice(caller, 'each key of fixed', key, model.keys))];
    if (domain) checkNumber(caller, `fixed.${key}`, value, domain);
  }
  return Object.fromEntries(entries);
}

function report(distribution: Distribution, logLikelihood: number, count: number, n: number, reason?: string): Fit {
  const deviance = -2 * logLikelihood;
  const fit = { distribution, logLikelihood, aic: deviance + 2 * count, bic: deviance + count * Math.log(n) };
  return reason === undefined ? { ...fit, converged: true } : { ...fit, converged: false, reason };
}

/** Fits a family to a sample. `near` is a law of the family that is known to be close to the answer. */
export function fitSample(caller: string, Law: Family, sample: Sample, given: Fixed, near?: Distribution): Fit {
  const model = modelOf(Law);
  const fixed = checkFixed(caller, model, given);
  const free = [...model.keys.keys()].filter((j) => !(model.keys[j] in fixed));
  const noEstimate = (reason: string): Fit => report(model.standard, NaN, 0, 1, reason);
  if (sample.n === 0 || Number.isNaN(sample.max))
    return noEstimate(sample.n === 0 ? 'there are no data' : 'the data hold NaN');
  const fitList = LIST_FITS[Law.definition.name];
  if (!fitList && free.some((j) => model.domains[j] === null)) {
    throw wrongType(
      caller,
      `each free parameter of ${Law.definition.name}`,
      'a number',
      model.defaults[free.find((j) => !model.domains[j]) ?? 0],
    );
  }
  checkKind(model, sample);
  if (model.standard.kind === 'continuous' && sample.values.length < free.length) {
    return noEstimate(
      `${free.length} parameters need at least as many distinct values, and the data have ${sample.values.length}`,
    );
  }

  const listed = fitList?.(sample, fixed) as number[] | undefined;
  const { params, value, settled } = listed
    ? { params: listed, value: model.logLikelihood(listed, sample), settled: true }
    : search(model, sample, fixed as Known, near && Object.values(near.params));
  const law = model.build(params);
  const pole = listed || free.length === 0 ? undefined : poleOf(model, sample, params, free);
  if (law === undefined || (value === -Infinity && pole === undefined)) throw unreachable(model, sample, law, free);

  const count =
    listed && free.some((j) => !model.domains[j])
      ? law['parameterCount']() - (model.keys.length - free.length)
      : free.length;
  const unbounded = pole ?? (value === Infinity ? 'the density is infinite at a datum' : undefined);
  const reason = unbounded
    ? `the likelihood has no maximum: ${unbounded}`
    : settled
      ? undefined
      : 'the likelihood was still rising when the search ended';
  return report(law, value, count, sample.n, reason);
}
