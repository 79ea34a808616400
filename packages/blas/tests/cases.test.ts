// The results that stdlib's manuals print, the inputs on which other libraries have failed, and bad arguments.
import { Complex64, Complex64Array, Complex128, Complex128Array } from '@variates/array-complex';
import { describe, expect, test } from 'vitest';
import { expectClose } from '../../../tools/testing/src/numbers.ts';
import { foreignComplexArray } from '../../array/tests/foreign.ts';
import { blas, onEachPath } from './paths.ts';

const {
  caxpy,
  daxpy,
  dcopy,
  ddot,
  dnrm2,
  drotm,
  dscal,
  dswap,
  dznrm2,
  gaxpy,
  idamax,
  saxpy,
  sdot,
  snrm2,
  zaxpy,
  zscal,
} = blas;
const upTo = (n, from = 1) => Array.from({ length: n }, (_, i) => from + i);
const ones = (n) => Array(n).fill(1);
const f64 = (values) => Float64Array.from(values);
const partsOf = (x) => Array.from({ length: x.length }, (_, i) => [x.get(i).re, x.get(i).im]).flat();

onEachPath(() => {
  test("daxpy's manual", () => {
    expect(daxpy(5, 5, f64(upTo(5)), 1, f64(ones(5)), 1)).toEqual(f64([6, 11, 16, 21, 26]));
    expect(daxpy.ndarray(5, 5, f64(upTo(5)), 1, 0, f64(ones(5)), 1, 0)).toEqual(f64([6, 11, 16, 21, 26]));
    expect(daxpy(3, 5, f64(upTo(6)), 2, f64(ones(6)), -1)).toEqual(f64([26, 16, 6, 1, 1, 1]));
    const y = f64(upTo(6, 7));
    daxpy(3, 5, f64(upTo(6)).subarray(1), -2, y.subarray(3), 1);
    expect(y).toEqual(f64([7, 8, 9, 40, 31, 22]));
    expect(daxpy.ndarray(3, 5, f64(upTo(6)), 2, 1, f64(upTo(6, 7)), -1, 5)).toEqual(y);
  });

  describe.each([
    ['ours', Complex128Array, Complex64Array],
    ['foreign', foreignComplexArray(Float64Array), foreignComplexArray(Float32Array)],
  ])('on %s arrays', (_, Z, C) => {
    const tail = (x) => new x.constructor(x.buffer, x.BYTES_PER_ELEMENT);

    test.each([
      ['zaxpy', zaxpy, Z, new Complex128(2, 2)],
      ['caxpy', caxpy, C, new Complex64(2, 2)],
    ])("%s's manual", (_name, axpy, Type, alpha) => {
      const pair = (n) => [new Type(upTo(n)), new Type(ones(n))];
      let [x, y] = pair(4);
      expect(partsOf(axpy(2, alpha, x, 1, y, 1))).toEqual([-1, 7, -1, 15]);
      [x, y] = pair(4);
      expect(partsOf(axpy.ndarray(2, alpha, x, 1, 0, y, 1, 0))).toEqual([-1, 7, -1, 15]);
      [x, y] = pair(6);
      expect(partsOf(axpy(2, alpha, x, -2, y, 1))).toEqual([-1, 23, -1, 7, 1, 1]);
      [x, y] = pair(6);
      expect(partsOf(axpy.ndarray(2, alpha, x, 1, 1, y, 1, 1))).toEqual([1, 1, -1, 15, -1, 23]);
      [x, y] = pair(4);
      axpy(1, alpha, tail(x), 1, tail(y), 1);
      expect(partsOf(y)).toEqual([1, 1, -1, 15]);
    });

    test("zscal's manual", () => {
      const [two, alpha] = [new Complex128(2, 0), new Complex128(2, 2)];
      expect(partsOf(zscal(3, two, new Z(ones(6)), 1))).toEqual([2, 2, 2, 2, 2, 2]);
      expect(partsOf(zscal(2, two, new Z(upTo(8)), 2))).toEqual([2, 4, 3, 4, 10, 12, 7, 8]);
      const x = new Z(upTo(8));
      zscal(3, alpha, tail(x), 1);
      expect(partsOf(x)).toEqual([1, 2, -2, 14, -2, 22, -2, 30]);
      expect(partsOf(zscal.ndarray(3, alpha, new Z(upTo(6)), 1, 0))).toEqual([-2, 6, -2, 14, -2, 22]);
      expect(partsOf(zscal.ndarray(2, alpha, new Z(upTo(8)), 2, 1))).toEqual([1, 2, -2, 14, 5, 6, -2, 30]);
    });
  });

  describe.each([
    ['plain', (values) => values],
    ['typed', f64],
  ])('on %s arrays', (_, make) => {
    test('NaN and infinity are not swallowed', () => {
      expect(dscal(3, 0, make([NaN, Infinity, 1]), 1)).toEqual(make([NaN, NaN, 0]));
      expect(idamax(3, make([1, Infinity, NaN]), 1)).toBe(2);
      expect(dnrm2(2, make([Infinity, 1]), 1)).toBe(Infinity);
      expect(dnrm2(2, make([Infinity, NaN]), 1)).toBeNaN();
    });

    test('a multiple of 0 leaves y untouched', () => {
      for (const axpy of [daxpy, gaxpy]) expect(axpy(2, 0, make([NaN, 1]), 1, make([1, -0]), 1)).toEqual(make([1, -0]));
    });

    test('a norm neither overflows nor underflows on the way', () => {
      expect(dnrm2(2, make([7.457008414e-310, 7.457008414e-310]), 1)).toBe(1.054580243380904e-309);
      expect(dnrm2(2, make([3, 99, 4]), -2)).toBe(5);
      for (let power = -1074; power <= 1018; power += 4)
        expect(dnrm2(400, make(Array(400).fill(2 ** power)), 1)).toBe(20 * 2 ** power);
    });
  });

  test('the same holds for complex vectors and in single precision', () => {
    const zero = { re: 0, im: 0 };
    expect(partsOf(zaxpy(1, zero, new Complex128Array([NaN, 1]), 1, new Complex128Array([1, 2]), 1))).toEqual([1, 2]);
    expect(partsOf(zscal(1, zero, new Complex128Array([Infinity, 1]), 1))).toEqual([NaN, NaN]);
    for (const scale of [2 ** -1070, 2 ** 1000])
      expect(dznrm2.ndarray(2, new Complex128Array([2, 4, 7, 7, 1, 2].map((v) => v * scale)), -2, 2)).toBe(5 * scale);
    for (const scale of [2 ** -149, 2 ** 120])
      expect(snrm2(2, Float32Array.of(3 * scale, 4 * scale), 1)).toBe(5 * scale);
  });

  test('the largest element is found at every place of a long vector, and the first of equals wins', () => {
    for (let at = 0; at < 300; at++) expect(idamax(300, new Float64Array(300).fill(1).fill(-2, at), 1)).toBe(at);
  });

  test('long arrays of another type stay on the portable path', () => {
    const n = 1000;
    expect(ddot(n, Int32Array.from(upTo(n)), 1, Float32Array.from(ones(n)), 1)).toBe(500500);
    expect(daxpy(n, 2, f64(ones(n)), 1, upTo(n), 1)).toEqual(upTo(n, 3));
  });
});

test('single precision reads a plain array as it would a Float32Array', () => {
  const [x, y] = [upTo(20).map(Math.sqrt), upTo(20).map(Math.log)];
  const [xs, ys] = [Float32Array.from(x), Float32Array.from(y)];
  expect(sdot(20, x, 1, y, 1)).toBe(sdot(20, xs, 1, ys, 1));
  expectClose(snrm2(20, x, 1), Math.sqrt(210), 2 ** -24);
  expect(saxpy(20, 0.1, x, 1, y, 1)).toEqual([...saxpy(20, 0.1, xs, 1, ys, 1)]);
});

test('a copy may go to an array that is still empty', () => {
  expect(dcopy(2, [1, 2], 1, new Array(2), 1)).toEqual([1, 2]);
});

test('bad arguments are refused before anything is written', () => {
  const [x, y, z] = [f64([1, 2, 3]), f64([4, 5, 6]), new Complex128Array([1, 2])];
  const i = { re: 0, im: 1 };
  for (const [call, Type, message] of [
    [() => daxpy(4, 1, x, 1, y, 1), RangeError, 'daxpy: x has 3 elements, but the walk needs indices 0 to 3'],
    [() => daxpy(3, 1, x, 1, y, -2), RangeError, 'y has 3 elements, but the walk needs indices 4 to 0'],
    [() => daxpy.ndarray(2, 1, x, 1, -1, y, 1, 0), RangeError, 'indices -1 to 0'],
    [() => daxpy.ndarray(2, 1, x, 1, 0, y, 1, 2), RangeError, 'indices 2 to 3'],
    [() => daxpy.ndarray(2, 1, x, 1, 0.5, y, 1, 0), RangeError, 'the offset of x must be an integer, got 0.5'],
    [() => daxpy(1.5, 1, x, 1, y, 1), RangeError, 'N must be an integer, got 1.5'],
    [() => daxpy(NaN, 1, x, 1, y, 1), RangeError, 'N must be an integer, got NaN'],
    [() => daxpy(1e15, 1, x, 0, y, 0), RangeError, 'N must be at most 2147483647 with a stride of 0'],
    [() => daxpy('3', 1, x, 1, y, 1), TypeError, 'N must be an integer, got "3"'],
    [() => daxpy(3, '1', x, 1, y, 1), TypeError, 'alpha must be a number'],
    [() => daxpy(3, 1, x, 1, y), TypeError, 'the stride of y must be an integer, got undefined'],
    [() => daxpy(3, 1, [1, 2, '3'], 1, y, 1), TypeError, 'x[2] must be a number'],
    [() => daxpy(1, 1, new BigInt64Array(1), 1, y, 1), TypeError, 'x[0] must be a number'],
    [() => daxpy(1, 1, z, 1, y, 1), TypeError, 'x[0] must be a number'],
    [() => daxpy(3, 1, x, 1, null, 1), TypeError, 'y must be a Float64Array or a writable plain array, got null'],
    [() => daxpy(3, 1, x, 1, new Float32Array(3), 1), TypeError, 'got Float32Array'],
    [() => dswap(3, x, 1, Object.freeze([7, 8, 9]), 1), TypeError, 'a writable plain array'],
    [() => drotm(3, x, 1, y, 1, [2, 1, 1, 1, 1]), RangeError, 'param[0] must be an integer in [-2, 1], got 2'],
    [() => drotm(3, x, 1, y, 1, [0, 1]), RangeError, 'the length of param must be at least 5'],
    [() => zscal(1, 2, z, 1), TypeError, 'zscal: alpha must be a complex number, got 2'],
    [() => zscal(2, i, z, 1), RangeError, 'x has 1 elements'],
    [() => zscal(1, i, x, 1), TypeError, 'x must be a Complex128Array, got Float64Array'],
    [() => blas.cscal(1, i, z, 1), TypeError, 'x must be a Complex64Array, got Complex128Array'],
    [() => blas.srotg(1), TypeError, 'srotg: b must be a number'],
  ]) {
    expect(call).toThrow(Type);
    expect(call).toThrow(message);
  }
  expect([...x, ...y, ...z.parts]).toEqual([1, 2, 3, 4, 5, 6, 1, 2]);
});
