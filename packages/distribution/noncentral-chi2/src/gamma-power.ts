import { PoweredGamma } from '@variates/distribution-gamma/internal';
import { type Central, toCentral } from './central-moments.ts';

/** The law of G^exponent for G gamma with rate 1. */
export class GammaPower extends PoweredGamma<object> {
  protected readonly shape: number;
  protected readonly power: number;

  constructor(shape: number, exponent: number) {
    super({ name: 'GammaPower', parameters: {} }, {}, 0, Infinity);
    this.shape = shape;
    this.power = 1 / exponent;
  }

  central(): Central {
    return toCentral(this.moments());
  }

  protected logScale(): number {
    return 0;
  }

  protected toGamma(x: number): number {
    return x ** this.power;
  }

  protected fromGamma(z: number): number {
    return z ** (1 / this.power);
  }
}
