import { array, NDArray, toArray, zeros } from '@variates/array-ndarray';
import { expect, test } from 'vitest';
import { readFixture } from '../../../tools/testing/src/numbers.ts';
import { foreignNDArray } from '../../array/tests/foreign.ts';
import { blas, onEachPath } from './paths.ts';

const { dot } = blas;
const scipy = readFixture(new URL('fixtures/scipy.json', import.meta.url));

onEachPath(() => {
  test.each([(x) => x, foreignNDArray])("the results of stdlib's manual", (wrap) => {
    const x = Float64Array.of(4, 2, -3, 5, -1, 3);
    const y = Float64Array.of(2, 6, -1, -4, 8, 2);
    expect(dot(...[x, y].map((v) => wrap(array(v.subarray(0, 5))))).get()).toBe(-5);
    expect(toArray(dot(...[x, y].map((v) => wrap(array(v, { shape: [2, 3] })))))).toEqual([23, -22]);
  });

  test.each([
    ['float64', 'float64', 'float64'],
    ['float32', 'float32', 'float32'],
    ['generic', 'generic', 'generic'],
    ['int8', 'int8', 'float64'],
    ['float32', 'generic', 'float64'],
  ])("%s and %s give NumPy's vecdot, as %s", (xType, yType, dtype) => {
    for (const { x, y, dim, shape, z } of scipy.dot) {
      for (const order of ['row-major', 'column-major']) {
        const result = dot(array(x, { dtype: xType, order }), array(y, { dtype: yType }), dim);
        expect([result.dtype, result.order, result.shape, toArray(result)]).toEqual([dtype, order, shape, z]);
      }
    }
  });

  test('views may run backwards, and vectors may be empty', () => {
    const reversed = new NDArray('float64', Float64Array.of(9, 1, 2, 3), [3], [-1], 3, 'row-major');
    expect(dot(reversed, array([100, 10, 1])).get()).toBe(321);
    expect(toArray(dot(zeros([2, 0]), zeros([0])))).toEqual([0, 0]);
    expect(dot(zeros([0, 2]), zeros([2])).shape).toEqual([0]);
  });
});

test('bad arguments are refused', () => {
  const repeated = (shape) => new NDArray('generic', [1], shape, [0, 0], 0, 'row-major');
  for (const [args, Type, message] of [
    [[[1], zeros([1])], TypeError, 'dot: x must be an ndarray'],
    [[zeros([1]), zeros([])], TypeError, 'y must have at least 1 dimension'],
    [[zeros([1], { dtype: 'complex128' }), zeros([1])], TypeError, 'x.dtype must be a real data type'],
    [[zeros([3]), zeros([1])], RangeError, 'the size of y along dimension -1 must be that of x, 3, got 1'],
    [[zeros([2, 3]), zeros([4, 3])], RangeError, 'the shapes [2, 3] and [4, 3] do not broadcast'],
    [[zeros([2, 2]), zeros([2]), -2], RangeError, 'dim must be an integer in [-1, -1], got -2'],
    [[zeros([2]), zeros([2]), 0], RangeError, 'dim must be'],
    [[repeated([1e6, 1e9]), repeated([1, 1e9])], RangeError, 'the number of products must be at most 1000000000000'],
  ]) {
    expect(() => dot(...args)).toThrow(Type);
    expect(() => dot(...args)).toThrow(message);
  }
});
