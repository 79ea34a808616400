import { Complex64, Complex64Array, Complex128, Complex128Array, imag, real } from '@variates/array-complex';
import { describe, expect, test } from 'vitest';
import { foreignComplexArray } from './foreign.ts';

describe.each([
  [Complex128Array, Complex128, Float64Array, 0.1],
  [Complex64Array, Complex64, Float32Array, Math.fround(0.1)],
])('%o', (Type, Z, Parts, tenth) => {
  const bytes = 2 * Parts.BYTES_PER_ELEMENT;

  test('numbers keep their precision, and print and serialise as in stdlib', () => {
    expect([real(new Z(0.1, 2)), imag(new Z(2, 0.1))]).toEqual([tenth, tenth]);
    expect(`${new Type([1, -2, 3, 4])}`).toBe('1 - 2i,3 + 4i');
    expect(JSON.stringify(new Z(1, 2))).toBe(`{"type":"${Z.name}","re":1,"im":2}`);
    expect(JSON.stringify(new Type([1, 2]))).toBe(`{"type":"${Type.name}","data":[1,2]}`);
  });

  test('every kind of source is copied', () => {
    const parts = [1, 2, 3, 4];
    const numbers = [new Z(1, 2), { re: 3, im: 4 }];
    const foreign = [Float64Array, Float32Array].map((Other) => new (foreignComplexArray(Other))(parts));
    for (const source of [parts, Parts.from(parts), numbers, new Set(numbers), new Type(parts), ...foreign]) {
      const x = new Type(source);
      expect(x.parts).toEqual(Parts.from(parts));
      expect(x.buffer).not.toBe(source.buffer);
    }
    expect([new Type().length, new Type(3).length, new Type(3).byteLength, Type.BYTES_PER_ELEMENT]).toEqual([
      0,
      3,
      3 * bytes,
      bytes,
    ]);
  });

  test('buffers and subarrays are shared, and slices are not', () => {
    const x = new Type(4);
    new Type(x.buffer, bytes, 1).set(new Z(1, 2));
    x.subarray(-2).fill(new Z(3, 4), 1);
    x.slice(0, 2).fill(new Z(9, 9));
    expect([...x.parts]).toEqual([0, 0, 1, 2, 0, 0, 3, 4]);
    expect([x.get(1), x.at(-1), x.get(4), x.at(-5)]).toStrictEqual([new Z(1, 2), new Z(3, 4), undefined, undefined]);
    x.set(x.subarray(0, 3), 1);
    expect([...x].map(real)).toEqual([0, 0, 1, 0]);
  });

  test('bad arguments are refused, and nothing is written', () => {
    const x = new Type([1, 2]);
    for (const [call, Refusal, message] of [
      [() => new Z(1), TypeError, 'im must be a number'],
      [() => real(1), TypeError, 'real: z must be a complex number'],
      [() => new Type([1, 2, 3]), RangeError, 'must be even, got 3'],
      [() => new Type([1, '2']), TypeError, 'source[1] must be a number'],
      [() => new Type([new Z(1, 2), 3]), TypeError, 'source[1] must be a complex number'],
      [() => new Type('12'), TypeError, 'source must be an array'],
      [() => new Type(1.5), RangeError, 'length must be'],
      [() => new Type(x.buffer, 1), RangeError, 'byteOffset must be a multiple'],
      [() => new Type(x.buffer, bytes / 2), RangeError, 'the number of bytes after byteOffset'],
      [() => new Type(x.buffer, 0, 2), RangeError, 'length must be at most 1'],
      [() => x.get(-1), RangeError, 'index must be'],
      [() => x.set([5, 6, 7, 8]), RangeError, 'set needs indices 0 to 1'],
    ]) {
      expect(call).toThrow(Refusal);
      expect(call).toThrow(message);
    }
    expect([...x.parts]).toEqual([1, 2]);
  });
});
