// From the arguments of a complex array's constructor to its interleaved parts.
import { checkNumber, checkNumbers, COUNT, isArrayLike, wrongType, wrongValue } from '@variates/util-check';
import { checkComplex, type ComplexSource, isComplex, isComplexArray, parts32, parts64 } from './shapes.ts';

export interface PartsConstructor<Parts> {
  readonly BYTES_PER_ELEMENT: number;
  new (source: number | ArrayLike<number>): Parts;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Parts;
}

/** The interleaved parts of `source`, which may be `source` itself or share its memory. */
export function interleave(caller: string, source: unknown): ArrayLike<number> {
  if (isComplexArray(source, 16)) return parts64(source);
  if (isComplexArray(source, 8)) return parts32(source);
  const iterable = typeof source === 'object' && source !== null && Symbol.iterator in source;
  const items = isArrayLike(source) ? source : iterable ? [...(source as Iterable<unknown>)] : undefined;
  if (items === undefined) throw wrongType(caller, 'source', 'an array of numbers or of complex numbers', source);
  if (isComplex(items[0])) {
    return Array.from(items).flatMap((z, i) => {
      checkComplex(caller, `source[${i}]`, z);
      return [z.re, z.im];
    });
  }
  checkNumbers(caller, 'source', items);
  if (items.length % 2 !== 0) throw wrongValue(caller, 'the number of interleaved parts', 'even', items.length);
  return items as ArrayLike<number>;
}

function isBuffer(value: unknown): value is ArrayBufferLike {
  return /^\[object (Shared)?ArrayBuffer\]$/.test(Object.prototype.toString.call(value));
}

export function storage<Parts>(
  caller: string,
  Type: PartsConstructor<Parts>,
  source: number | ComplexSource | ArrayBufferLike = 0,
  byteOffset: number = 0,
  length?: number,
): Parts {
  if (typeof source === 'number') return new Type(2 * checkNumber(caller, 'length', source, COUNT));
  if (!isBuffer(source)) return new Type(interleave(caller, source));

  const alignment = Type.BYTES_PER_ELEMENT;
  const bytes = source.byteLength - checkNumber(caller, 'byteOffset', byteOffset, COUNT);
  if (bytes < 0 || byteOffset % alignment !== 0)
    throw wrongValue(caller, 'byteOffset', `a multiple of ${alignment} up to ${source.byteLength}`, byteOffset);
  const room = bytes / (2 * alignment);
  if (length === undefined && !Number.isInteger(room))
    throw wrongValue(caller, 'the number of bytes after byteOffset', `a multiple of ${2 * alignment}`, bytes);
  if (length !== undefined && checkNumber(caller, 'length', length, COUNT) > room)
    throw wrongValue(caller, 'length', `at most ${Math.floor(room)}`, length);
  return new Type(source, byteOffset, 2 * (length ?? room));
}
