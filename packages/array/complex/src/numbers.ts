import { wrongType } from '@variates/util-check';
import { checkComplex, type ComplexLike } from './shapes.ts';

function checkPart(caller: string, name: string, value: number): number {
  if (typeof value !== 'number') throw wrongType(caller, name, 'a number', value);
  return value;
}

/** What the two precisions share. */
export abstract class Complex implements ComplexLike {
  readonly re: number;
  readonly im: number;

  protected constructor(re: number, im: number) {
    this.re = re;
    this.im = im;
  }

  abstract get [Symbol.toStringTag](): string;

  /** The number as `'1 - 2i'`. */
  toString(): string {
    return `${this.re} ${this.im < 0 ? '-' : '+'} ${Math.abs(this.im)}i`;
  }

  toJSON(): { type: string; re: number; im: number } {
    return { type: this[Symbol.toStringTag], re: this.re, im: this.im };
  }
}

/**
 * A double-precision complex number, with the parts `re` and `im`.
 *
 * @param re - The real part.
 * @param im - The imaginary part.
 *
 * @example
 * ```ts
 * new Complex128(1, -2).toString(); // => '1 - 2i'
 * ```
 */
export class Complex128 extends Complex {
  constructor(re: number, im: number) {
    super(checkPart('Complex128', 're', re), checkPart('Complex128', 'im', im));
  }

  get [Symbol.toStringTag](): 'Complex128' {
    return 'Complex128';
  }
}

/**
 * A complex number whose parts `re` and `im` are rounded to single precision.
 *
 * @param re - The real part.
 * @param im - The imaginary part.
 *
 * @example
 * ```ts
 * new Complex64(0.1, 2).re; // => 0.10000000149011612
 * ```
 */
export class Complex64 extends Complex {
  constructor(re: number, im: number) {
    super(Math.fround(checkPart('Complex64', 're', re)), Math.fround(checkPart('Complex64', 'im', im)));
  }

  get [Symbol.toStringTag](): 'Complex64' {
    return 'Complex64';
  }
}

/**
 * The real part of a complex number.
 *
 * @param z - A complex number of either precision.
 *
 * @example
 * ```ts
 * real(new Complex128(3, 4)); // => 3
 * ```
 */
export function real(z: ComplexLike): number {
  checkComplex('real', 'z', z);
  return z.re;
}

/**
 * The imaginary part of a complex number.
 *
 * @param z - A complex number of either precision.
 *
 * @example
 * ```ts
 * imag(new Complex128(3, 4)); // => 4
 * ```
 */
export function imag(z: ComplexLike): number {
  checkComplex('imag', 'z', z);
  return z.im;
}
