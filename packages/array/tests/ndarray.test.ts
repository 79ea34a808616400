import { Complex128Array } from '@variates/array-complex';
import { array, broadcastShapes, dtypes, NDArray, toArray, zeros } from '@variates/array-ndarray';
import { broadcastTo, forEachRun, viewOf } from '@variates/array-ndarray/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foreignComplexArray, foreignNDArray } from './foreign.ts';

const SEEDED = { seed: 1, numRuns: 200 };
const orders = fc.constantFrom('row-major', 'column-major');
const axes = fc.array(fc.tuple(fc.nat(3), fc.constantFrom(-6, -2, -1, 0, 1, 2, 3, 6)), { maxLength: 4 });

/** Views whose every element is its own index in the data. */
const views = fc.tuple(axes, orders).map(([list, order]) => {
  const data = Float64Array.from({ length: 200 }, (_, i) => i);
  return new NDArray(
    'float64',
    data,
    list.map(([size]) => size),
    list.map(([, stride]) => stride),
    100,
    order,
  );
});

function subscriptsOf(shape, order) {
  if (order === 'column-major') return subscriptsOf(shape.toReversed(), 'row-major').map((list) => list.toReversed());
  return shape.reduce(
    (lists, size) => lists.flatMap((list) => Array.from({ length: size }, (_, i) => [...list, i])),
    [[]],
  );
}

test('get, iget, toArray and copies agree with the definition of a view', () => {
  const property = fc.property(views, orders, (x, order) => {
    const inOrder = (which) =>
      subscriptsOf(x.shape, which).map((list) => list.reduce((at, i, axis) => at + i * x.strides[axis], 100));
    expect(subscriptsOf(x.shape, order).map((list) => x.get(...list))).toEqual(inOrder(order));
    expect(Array.from({ length: x.length }, (_, i) => x.iget(i))).toEqual(inOrder(x.order));
    expect(toArray(foreignNDArray(x)).flat(Infinity)).toEqual(inOrder('row-major'));
    expect([...array(foreignNDArray(x), { order }).data]).toEqual(inOrder(order));
  });
  fc.assert(property, SEEDED);
});

test('a walk meets a broadcast view at the subscripts of the other', () => {
  const property = fc.property(views, orders, fc.nat(31), fc.nat(4), (x, order, ones, dropped) => {
    const shape = x.shape.map((size, axis) => (ones & (1 << axis) ? 1 : size)).slice(dropped);
    const small = zeros(shape);
    small.data.forEach((_, i) => small.iset(i, i));
    expect(broadcastShapes([shape, x.shape])).toEqual(x.shape);
    const met = [];
    const both = [viewOf('', '', x), broadcastTo('', '', viewOf('', '', small), x.shape)];
    forEachRun(both, order, (length, strides, offsets) => {
      for (let i = 0; i < length; i++) met.push(offsets.map((offset, k) => offset + i * strides[k]));
    });
    const stretched = (list) => list.slice(dropped).map((i, axis) => (shape[axis] === 1 ? 0 : i));
    expect(met).toEqual(subscriptsOf(x.shape, order).map((list) => [x.get(...list), small.get(...stretched(list))]));
  });
  fc.assert(property, SEEDED);
});

test('index modes', () => {
  const make = (options) =>
    array(
      [
        [1, 2, 3],
        [4, 5, 6],
      ],
      options,
    );
  expect([-7, -1, 6].map((i) => make({ mode: 'wrap' }).iget(i))).toEqual([6, 6, 1]);
  expect([-7, 9].map((i) => make({ mode: 'clamp' }).iget(i))).toEqual([1, 6]);
  expect(make({ mode: 'normalize' }).get(-1, -3)).toBe(4);
  expect(make({ submode: ['clamp', 'wrap'] }).get(5, 4)).toBe(5);
  expect(() => make({ mode: 'normalize' }).iget(-7)).toThrow('index must be in [-6, 6), got -7');
  expect(() => make({ submode: ['wrap'] }).iget(6)).toThrow(RangeError);
  expect(() => zeros([0], { mode: 'wrap' }).iget(0)).toThrow(RangeError);
});

test.each(dtypes())('%s is stored, read and inferred', (dtype) => {
  const x = zeros([2, 2], { dtype }).set(1, 0, 7).iset(1, 3);
  expect(
    toArray(x)
      .flat()
      .map((value) => value.re ?? value),
  ).toEqual([0, 3, 7, 0]);
  expect(array(x.data).dtype).toBe(dtype === 'generic' ? 'float64' : dtype);
});

test('typed and complex data are shared unless a copy is needed', () => {
  for (const data of [
    Float32Array.of(1, 2),
    new Complex128Array([1, 2]),
    new (foreignComplexArray(Float64Array))([1, 2]),
  ]) {
    expect(array(data).data).toBe(data);
    expect(array(data, { copy: true }).data).not.toBe(data);
    expect(String(array(data, { copy: true }).get(0))).toBe(data.get ? '1 + 2i' : '1');
  }
  expect(array(Float32Array.of(1.5), { dtype: 'int8' }).data).toEqual(Int8Array.of(1));
});

test('an array of no dimensions holds one element', () => {
  const x = zeros([]).set(4);
  expect([x.get(), x.iget(), x.iset(5).get(), x.length, x.strides, toArray(x)]).toEqual([4, 4, 5, 1, [0], [5]]);
});

test('flags tell contiguous arrays from others', () => {
  expect(zeros([2, 3]).flags).toEqual({ ROW_MAJOR_CONTIGUOUS: true, COLUMN_MAJOR_CONTIGUOUS: false, READONLY: false });
  expect(zeros([1, 3], { readonly: true }).flags).toEqual({
    ROW_MAJOR_CONTIGUOUS: true,
    COLUMN_MAJOR_CONTIGUOUS: true,
    READONLY: true,
  });
});

test('bad arguments are refused', () => {
  const cyclic = [];
  cyclic.push(cyclic);
  for (const [call, Type, message] of [
    [
      () => new NDArray('generic', [1, 2], [2], [2], 0, 'row-major'),
      RangeError,
      'data has 2 elements, but the view needs indices 0 to 2',
    ],
    [() => new NDArray('generic', [1, 2], [2], [-1], 0, 'row-major'), RangeError, 'indices -1 to 0'],
    [() => new NDArray('generic', [1, 2], [2], [1, 1], 0, 'row-major'), RangeError, 'the length of strides'],
    [() => new NDArray('float64', [1], [1], [1], 0, 'row-major'), TypeError, 'data must be the storage of float64'],
    [() => zeros([2], { readonly: true }).set(0, 1), TypeError, 'read-only'],
    [() => zeros([2], { readonly: true }).iset(0, 1), TypeError, 'read-only'],
    [() => zeros([2]).set(0, '1'), TypeError, 'must be a number'],
    [() => zeros([2, 2]).get(0), RangeError, 'the number of subscripts must be 2, got 1'],
    [() => zeros([2, 2]).get(0, 2), RangeError, 'a subscript must be in [0, 2), got 2'],
    [() => zeros([2, -1]), RangeError, 'shape[1] must be'],
    [() => zeros([1e6, 1e6]), RangeError, 'at most 2147483647'],
    [() => zeros([2], { dtype: 'double' }), RangeError, 'dtype must be one of'],
    [() => zeros([2], { order: 'C' }), RangeError, 'order must be one of'],
    [() => array([[1, 2], [3]]), RangeError, 'the length of each row at depth 1 must be 2, got 1'],
    [() => array([1, [2]]), TypeError, 'must be a number'],
    [() => array([1, 2, 3], { shape: [2, 2] }), RangeError, 'shape must have the 3 elements of data'],
    [() => array(cyclic), RangeError, 'nested at most 64 deep'],
    [() => broadcastShapes([[2, 3], [2]]), RangeError, 'the shapes [2, 3] and [2] do not broadcast'],
    [() => dtypes('reals'), RangeError, 'kind must be one of'],
  ]) {
    expect(call).toThrow(Type);
    expect(call).toThrow(message);
  }
});
