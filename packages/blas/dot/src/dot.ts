import type { NDArray, NDArrayLike } from '@variates/array-ndarray';
import {
  allocate,
  broadcast,
  broadcastTo,
  forEachRun,
  type RealView,
  realViewOf,
  sizeOf,
  viewOf,
} from '@variates/array-ndarray/internal';
import { gdot } from '@variates/blas-gdot';
import { sdot } from '@variates/blas-sdot';
import { checkNumber, integersBetween, wrongValue } from '@variates/util-check';

const NAME = 'dot';
// Broadcasting lets small arrays ask for any amount of work. This much takes minutes.
const MAX_PRODUCTS = 1e12;

/** The first elements of the vectors that lie along `dim`, with the length and stride of each. */
function vectorsOf(view: RealView, dim: number): { starts: RealView; length: number; stride: number } {
  const axis = view.shape.length + dim;
  const others = (values: readonly number[]): number[] => values.filter((_, i) => i !== axis);
  const starts = { ...view, shape: others(view.shape), strides: others(view.strides) };
  return { starts, length: view.shape[axis], stride: view.strides[axis] };
}

function operand(name: string, value: NDArrayLike): RealView {
  const view = realViewOf(NAME, name, value);
  if (view.shape.length === 0) throw new TypeError(`${NAME}: ${name} must have at least 1 dimension, got 0`);
  return view;
}

/**
 * The dot products of two real ndarrays along one dimension, with the others broadcast.
 *
 * @param x - An ndarray of any real data type, with at least one dimension.
 * @param y - Another, of the same size along `dim`.
 * @param dim - The dimension to contract, counted from the end of each array: -1 is the last.
 * @returns An ndarray of the broadcast shape without `dim`, in the order of `x`. Its data type is `float32` or `generic`
 * if both arrays have it, and `float64` otherwise, so that sums of integers do not wrap round.
 * @throws RangeError if the sizes along `dim` differ, or the other dimensions do not broadcast.
 * @see ddot, gdot
 *
 * @example
 * ```ts
 * dot(array([1, 2, 3]), array([4, 5, 6])).get(); // => 32
 * const rows = array([[1, 2], [3, 4]]);
 * toArray(dot(rows, array([10, 1]))); // => [12, 34]
 * toArray(dot(rows, rows, -2)); // => [10, 20]
 * ```
 */
export function dot(x: NDArrayLike, y: NDArrayLike, dim: number = -1): NDArray<'float64' | 'float32' | 'generic'> {
  const [first, second] = [operand('x', x), operand('y', y)];
  checkNumber(NAME, 'dim', dim, integersBetween(-Math.min(first.shape.length, second.shape.length), -1));
  const [u, v] = [vectorsOf(first, dim), vectorsOf(second, dim)];
  if (u.length !== v.length)
    throw wrongValue(NAME, `the size of y along dimension ${dim}`, `that of x, ${u.length}`, v.length);
  const shape = broadcast(NAME, [first.shape, second.shape]).filter((_, axis, all) => axis !== all.length + dim);
  const products = sizeOf(shape) * u.length;
  if (products > MAX_PRODUCTS) throw wrongValue(NAME, 'the number of products', `at most ${MAX_PRODUCTS}`, products);

  const dtype =
    (['float32', 'generic'] as const).find((type) => first.dtype === type && second.dtype === type) ?? 'float64';
  const out = allocate(NAME, shape, { dtype, order: first.order });
  const product = dtype === 'float32' ? sdot.ndarray : gdot.ndarray;
  const views = [
    viewOf(NAME, 'out', out),
    broadcastTo(NAME, 'x', u.starts, shape),
    broadcastTo(NAME, 'y', v.starts, shape),
  ];
  forEachRun(views, first.order, (count, [stepOut, stepX, stepY], [atOut, atX, atY]) => {
    for (let k = 0; k < count; k++)
      out.data[atOut + k * stepOut] = product(
        u.length,
        first.data,
        u.stride,
        atX + k * stepX,
        second.data,
        v.stride,
        atY + k * stepY,
      );
  });
  return out;
}
