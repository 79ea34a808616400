import { checkNumber, COUNT, INTEGER } from '@variates/util-check';
import { Complex64, Complex128 } from './numbers.ts';
import { checkComplex, type ComplexArrayLike, type ComplexLike, type ComplexSource, isComplex } from './shapes.ts';
import { interleave, storage } from './storage.ts';

/** What the two precisions share. */
export abstract class ComplexArray<
  Parts extends Float64Array | Float32Array,
  Z extends ComplexLike,
> implements ComplexArrayLike {
  /** The real and imaginary parts, interleaved, on the same memory. */
  readonly parts: Parts;

  protected constructor(parts: Parts) {
    this.parts = parts;
  }

  abstract get [Symbol.toStringTag](): string;

  protected abstract element(re: number, im: number): Z;

  get length(): number {
    return this.parts.length / 2;
  }

  get buffer(): ArrayBufferLike {
    return this.parts.buffer;
  }

  get byteOffset(): number {
    return this.parts.byteOffset;
  }

  get byteLength(): number {
    return this.parts.byteLength;
  }

  get BYTES_PER_ELEMENT(): number {
    return 2 * this.parts.BYTES_PER_ELEMENT;
  }

  /** The element at `index`, or undefined past the end. */
  get(index: number): Z | undefined {
    return this.at(checkNumber(this[Symbol.toStringTag], 'index', index, COUNT));
  }

  /** Like `get`, but a negative index counts from the end. */
  at(index: number): Z | undefined {
    const i = checkNumber(this[Symbol.toStringTag], 'index', index, INTEGER) < 0 ? index + this.length : index;
    return i >= 0 && i < this.length ? this.element(this.parts[2 * i], this.parts[2 * i + 1]) : undefined;
  }

  /** Writes one complex number, or many, starting at `index`. */
  set(value: ComplexLike | ComplexSource, index: number = 0): void {
    const caller = this[Symbol.toStringTag];
    const parts = isComplex(value) ? [value.re, value.im] : interleave(caller, value);
    const end = checkNumber(caller, 'index', index, COUNT) + parts.length / 2;
    if (end > this.length)
      throw new RangeError(
        `${caller}: the array has ${this.length} elements, but set needs indices ${index} to ${end - 1}`,
      );
    this.parts.set(parts, 2 * index);
  }

  /** Writes `value` from `start` up to `end`. */
  fill(value: ComplexLike, start?: number, end?: number): this {
    checkComplex(this[Symbol.toStringTag], 'value', value);
    const { parts } = this.subarray(start, end);
    for (let i = 0; i < parts.length; i += 2) {
      parts[i] = value.re;
      parts[i + 1] = value.im;
    }
    return this;
  }

  /** A view of the elements from `start` up to `end`. Negative indices count from the end. */
  subarray(start: number = 0, end: number = this.length): this {
    const caller = this[Symbol.toStringTag];
    const view = this.parts.subarray(
      2 * checkNumber(caller, 'start', start, INTEGER),
      2 * checkNumber(caller, 'end', end, INTEGER),
    );
    return this.sibling(view.buffer, view.byteOffset, view.length / 2);
  }

  /** A copy of the elements from `start` up to `end`. */
  slice(start?: number, end?: number): this {
    return this.sibling(this.subarray(start, end));
  }

  *[Symbol.iterator](): IterableIterator<Z> {
    for (let i = 0; i < this.parts.length; i += 2) yield this.element(this.parts[i], this.parts[i + 1]);
  }

  toString(): string {
    return [...this].join(',');
  }

  toJSON(): { type: string; data: number[] } {
    return { type: this[Symbol.toStringTag], data: [...this.parts] };
  }

  private sibling(source: ComplexSource | ArrayBufferLike, byteOffset?: number, length?: number): this {
    const Type = this.constructor as new (source: unknown, byteOffset?: number, length?: number) => this;
    return new Type(source, byteOffset, length);
  }
}

/**
 * An array of double-precision complex numbers.
 *
 * @remarks
 * Elements are read with `get(i)` or `at(i)` and written with `set(z, i)`. `parts` is the interleaved `Float64Array`.
 * `length`, `buffer`, `byteOffset`, `fill`, `subarray`, `slice` and iteration are as in a typed array.
 *
 * @param source - A length; interleaved parts or complex numbers, which are copied; or a buffer, which is shared.
 * @param byteOffset - Where the array starts in a buffer.
 * @param length - The number of elements to take from a buffer.
 *
 * @example
 * ```ts
 * const x = new Complex128Array([1, 2, 3, 4]);
 * new Complex128Array(x.buffer, x.BYTES_PER_ELEMENT).get(0); // => { re: 3, im: 4 }
 * ```
 */
export class Complex128Array extends ComplexArray<Float64Array, Complex128> {
  constructor(source?: number | ComplexSource | ArrayBufferLike, byteOffset?: number, length?: number) {
    super(storage<Float64Array>('Complex128Array', Float64Array, source, byteOffset, length));
  }

  static get BYTES_PER_ELEMENT(): number {
    return 16;
  }

  get [Symbol.toStringTag](): 'Complex128Array' {
    return 'Complex128Array';
  }

  protected element(re: number, im: number): Complex128 {
    return new Complex128(re, im);
  }
}

/**
 * An array of single-precision complex numbers: a `Complex128Array` whose `parts` are a `Float32Array`.
 *
 * @param source - A length; interleaved parts or complex numbers, which are copied; or a buffer, which is shared.
 * @param byteOffset - Where the array starts in a buffer.
 * @param length - The number of elements to take from a buffer.
 *
 * @example
 * ```ts
 * new Complex64Array([new Complex64(1, 2)]).parts; // => <Float32Array>[1, 2]
 * ```
 */
export class Complex64Array extends ComplexArray<Float32Array, Complex64> {
  constructor(source?: number | ComplexSource | ArrayBufferLike, byteOffset?: number, length?: number) {
    super(storage<Float32Array>('Complex64Array', Float32Array, source, byteOffset, length));
  }

  static get BYTES_PER_ELEMENT(): number {
    return 8;
  }

  get [Symbol.toStringTag](): 'Complex64Array' {
    return 'Complex64Array';
  }

  protected element(re: number, im: number): Complex64 {
    return new Complex64(re, im);
  }
}
