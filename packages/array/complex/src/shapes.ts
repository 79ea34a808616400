// Complex values are recognised by their shape, so that stdlib's pass as well as ours.
import { wrongType } from '@variates/util-check';

/** A complex number: ours, stdlib's, or a plain `{ re, im }`. */
export interface ComplexLike {
  readonly re: number;
  readonly im: number;
}

/** An array of complex numbers over interleaved parts: ours or stdlib's. */
export interface ComplexArrayLike {
  readonly length: number;
  readonly buffer: ArrayBufferLike;
  readonly byteOffset: number;
  readonly BYTES_PER_ELEMENT: number;
  get(index: number): ComplexLike | undefined;
  set(value: ComplexLike, index?: number): void;
}

/** What a complex array can be copied from: interleaved parts, or complex numbers. */
export type ComplexSource =
  | ArrayLike<number>
  | Iterable<number>
  | ArrayLike<ComplexLike>
  | Iterable<ComplexLike>
  | ComplexArrayLike;

export function isComplex(value: unknown): value is ComplexLike {
  const z = value as Partial<ComplexLike> | null | undefined;
  return typeof z?.re === 'number' && typeof z.im === 'number';
}

export function checkComplex(caller: string, name: string, value: unknown): asserts value is ComplexLike {
  if (!isComplex(value)) throw wrongType(caller, name, 'a complex number', value);
}

/** Whether `value` is a complex array whose elements take `bytes` bytes. */
export function isComplexArray(value: unknown, bytes: number): value is ComplexArrayLike {
  const x = value as Partial<Keeper> | null | undefined;
  return x?.BYTES_PER_ELEMENT === bytes && typeof x.get === 'function' && (x.parts !== undefined || 'buffer' in x);
}

export function checkComplexArray(
  caller: string,
  name: string,
  value: unknown,
  bytes: number,
): asserts value is ComplexArrayLike {
  if (!isComplexArray(value, bytes)) throw wrongType(caller, name, `a Complex${8 * bytes}Array`, value);
}

/** Our arrays keep a view of their parts as `parts`, and stdlib's as `_buffer`. Making a new one takes some 40 ns. */
type Keeper = ComplexArrayLike & { parts?: unknown; _buffer?: unknown };

/** The interleaved parts of a double-precision array, on the same memory. */
export function parts64(x: Keeper): Float64Array {
  const kept = x.parts ?? x._buffer;
  const length = 2 * x.length;
  return kept instanceof Float64Array && kept.length === length
    ? kept
    : new Float64Array(x.buffer, x.byteOffset, length);
}

/** The same for a single-precision array. */
export function parts32(x: Keeper): Float32Array {
  const kept = x.parts ?? x._buffer;
  const length = 2 * x.length;
  return kept instanceof Float32Array && kept.length === length
    ? kept
    : new Float32Array(x.buffer, x.byteOffset, length);
}
