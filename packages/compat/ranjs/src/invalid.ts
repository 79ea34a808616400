import { type Definition, Discrete } from '@variates/distribution-base';

function undefinedLaw(): never {
  throw new Error('InvalidDiscrete has a support but no distribution');
}

/** ranjs exports this law without masses, on which its own tests check that every computation throws. */
export class InvalidDiscrete extends Discrete {
  static readonly definition: Definition = { name: 'InvalidDiscrete', parameters: {} };

  constructor() {
    super(InvalidDiscrete.definition, {}, -Infinity, Infinity);
  }

  protected logDensity(): number {
    return undefinedLaw();
  }

  protected lower(): number {
    return undefinedLaw();
  }

  protected override draw(): number {
    return undefinedLaw();
  }
}
