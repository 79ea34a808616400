import type { Family } from '@variates/distribution-base';
import { Distribution } from './distribution.ts';
import { InvalidDiscrete } from './invalid.ts';
import * as laws from './laws.ts';

type Laws = typeof laws;
type Arguments<Name extends keyof Laws> = Name extends 'GeneralizedExtremeValue'
  ? [c?: number]
  : ConstructorParameters<Laws[Name]>;
type Classes = { [Name in keyof Laws]: new (...params: Arguments<Name>) => Distribution };

/** The classes of ranjs, and the other names that its manual or its package has for them. */
export interface Dist extends Classes {
  Distribution: abstract new (...params: never[]) => Distribution;
  InvalidDiscrete: new () => Distribution;
  Power: Classes['PowerLaw'];
  UniformContinuous: Classes['Uniform'];
}

function adapt(family: Family): new (...params: unknown[]) => Distribution {
  const adapted = class extends Distribution {
    constructor(...params: unknown[]) {
      super(family, params);
    }
  };
  return Object.defineProperty(adapted, 'name', { value: family.definition.name });
}

function adaptAll(): Dist {
  const classes = Object.fromEntries(
    Object.entries(laws).map(([name, law]) => [name, adapt(law)]),
  ) as unknown as Classes;
  return {
    ...classes,
    Distribution,
    InvalidDiscrete: adapt(InvalidDiscrete),
    Power: classes.PowerLaw,
    UniformContinuous: classes.Uniform,
  };
}

/**
 * A class for each of 134 laws, with `pdf`, `lnPdf`, `cdf`, `survival`, `hazard`, `cHazard`, `q`, `sample`, `seed`,
 * `save`, `load`, `lnL`, `aic`, `bic`, `test`, `support` and `type`.
 */
export const dist: Dist = /* @__PURE__ */ adaptAll();
