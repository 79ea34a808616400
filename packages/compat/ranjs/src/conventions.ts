// Where a class of ranjs departs from the native law of the same name.
import type { Distribution as Law, Family } from '@variates/distribution-base';
import { checkNumber, type Domain } from '@variates/util-check';
import type * as laws from './laws.ts';

type Name = keyof typeof laws;

/** Parameters by name, in the order and the meaning of ranjs. */
export type Params = Readonly<Record<string, unknown>>;

/** What ranjs rounds though it is real in Variates. Parameters that are integers in both are rounded too. */
const ROUNDED: Partial<Record<Name, string[]>> = {
  Chi: ['k'],
  Chi2: ['k'],
  DoublyNoncentralF: ['d1', 'd2'],
  DoublyNoncentralT: ['nu'],
  F: ['d1', 'd2'],
  FisherZ: ['d1', 'd2'],
  InverseChi2: ['nu'],
  NegativeBinomial: ['r'],
  NoncentralChi: ['k'],
  NoncentralChi2: ['k'],
  NoncentralF: ['d1', 'd2'],
  NoncentralT: ['nu'],
};

/** The laws whose support ranjs calls open at each end. */
// oxfmt-ignore
const OPEN: Name[] = [
  'Alpha', 'BaldingNichols', 'BirnbaumSaunders', 'Burr', 'Dagum', 'DoublyNoncentralBeta', 'DoublyNoncentralF',
  'Frechet', 'Gilbrat', 'HalfGeneralizedNormal', 'InverseChi2', 'InverseGamma', 'InverseGaussian', 'LogCauchy',
  'LogLaplace', 'LogLogistic', 'LogNormal', 'LogitNormal', 'Makeham', 'Mielke', 'Muth', 'ReciprocalInverseGaussian',
];

/** The laws whose finite ends ranjs calls closed even where the density is infinite. */
const CLOSED: Name[] = ['Arcsine', 'GeneralizedExtremeValue', 'R'];

const FAILURE: Domain = { text: 'in [0, 1)', lo: 0, hi: 0.9999999999999999, integer: false };

/** The parameters that ranjs has: `GeneralizedExtremeValue` has only its shape there. */
export function parameterNames({ definition }: Family): string[] {
  return definition.name === 'GeneralizedExtremeValue' ? ['c'] : Object.keys(definition.parameters);
}

/** Builds the native law from the arguments of a ranjs constructor. */
export function construct(family: Family, args: readonly unknown[]): { law: Law; params: Params } {
  const { name, parameters } = family.definition;
  const names = parameterNames(family);
  const values = names.map((key, i) => {
    const value = args[i];
    const whole = parameters[key]?.integer || ROUNDED[name as Name]?.includes(key);
    return whole && typeof value === 'number' ? Math.round(value) : value;
  });
  const turned = name === 'NegativeBinomial' && values[1] !== undefined;
  const law = new family(
    ...((turned ? [values[0], 1 - checkNumber(name, 'p', values[1], FAILURE)] : values) as never[]),
  );
  const params = Object.fromEntries(names.map((key) => [key, (law.params as Params)[key]]));
  return { law, params: Object.freeze(turned ? { ...params, p: values[1] } : params) };
}

/** Whether ranjs counts an end of the support as part of it. */
export function isClosed(law: Law, end: number): boolean {
  const name = law.name as Name;
  if (!Number.isFinite(end) || OPEN.includes(name) || (name === 'QExponential' && end > 0)) return false;
  return CLOSED.includes(name) || law.pdf(end) < Infinity;
}
