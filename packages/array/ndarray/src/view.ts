// The checked description of an ndarray, ours or stdlib's, on which the library works.
import { checkNumber, COUNT, INTEGER, type NumericArray, wrongType, wrongValue } from '@variates/util-check';
import { checkData, checkDType, type Data, type DType, isReal, type RealDType } from './dtypes.ts';
import { checkEach, checkOrder, checkShape, type Order, showShape, sizeOf, stridesOf } from './shape.ts';

/** An ndarray: ours, stdlib's, or any object with the same fields. */
export interface NDArrayLike {
  readonly dtype: { toString(): string };
  readonly data: { readonly length: number };
  readonly shape: ArrayLike<number>;
  readonly strides: ArrayLike<number>;
  readonly offset: number;
  readonly order: string;
  readonly flags?: { readonly READONLY?: boolean };
}

/** Where the elements lie in the data. There is one stride for each dimension. */
export interface Layout {
  readonly shape: readonly number[];
  readonly strides: readonly number[];
  readonly offset: number;
}

export interface View extends Layout {
  readonly dtype: DType;
  readonly data: Data;
  readonly order: Order;
}

export interface RealView extends View {
  readonly dtype: RealDType;
  readonly data: NumericArray;
}

export function isNDArray(value: unknown): value is NDArrayLike {
  return typeof value === 'object' && value !== null && 'shape' in value && 'strides' in value && 'data' in value;
}

/** Checks the fields of an ndarray, and that all its elements lie within its data. Errors put `prefix` before a field's name. */
export function checkFields(caller: string, prefix: string, x: NDArrayLike): View {
  const dtype = checkDType(caller, `${prefix}dtype`, x.dtype);
  const data = checkData(caller, `${prefix}data`, dtype, x.data);
  const shape = checkShape(caller, `${prefix}shape`, x.shape);
  const strides = checkEach(caller, `${prefix}strides`, x.strides, INTEGER);
  const offset = checkNumber(caller, `${prefix}offset`, x.offset, COUNT);
  const order = checkOrder(caller, `${prefix}order`, x.order);
  // stdlib gives an array of no dimensions the strides [0].
  if (shape.length === 0 && strides[0] === 0) strides.shift();
  if (strides.length !== shape.length)
    throw wrongValue(caller, `the length of ${prefix}strides`, `that of the shape, ${shape.length}`, x.strides.length);

  const reach = (side: (a: number, b: number) => number): number =>
    shape.reduce((index, size, axis) => index + side(0, (size - 1) * strides[axis]), offset);
  const [first, last] = [reach(Math.min), reach(Math.max)];
  if (sizeOf(shape) > 0 && (first < 0 || last >= data.length))
    throw new RangeError(
      `${caller}: ${prefix}data has ${data.length} elements, but the view needs indices ${first} to ${last}`,
    );
  return { dtype, data, shape, strides, offset, order };
}

export function viewOf(caller: string, name: string, x: unknown): View {
  if (!isNDArray(x)) throw wrongType(caller, name, 'an ndarray', x);
  return checkFields(caller, `${name}.`, x);
}

export function realViewOf(caller: string, name: string, x: unknown): RealView {
  const view = viewOf(caller, name, x);
  if (!isReal(view.dtype)) throw wrongType(caller, `${name}.dtype`, 'a real data type', view.dtype);
  return view as RealView;
}

export function checkWritable(caller: string, name: string, x: NDArrayLike): void {
  if (x.flags?.READONLY) throw new TypeError(`${caller}: ${name} is read-only`);
}

/** Whether the elements, taken in `order`, are consecutive in the data from the offset on. */
export function isContiguous({ shape, strides }: Layout, order: Order): boolean {
  return stridesOf(shape, order).every((stride, axis) => shape[axis] === 1 || strides[axis] === stride);
}

/** The same elements, repeated with zero strides to fill `shape`. */
export function broadcastTo<V extends Layout>(caller: string, name: string, view: V, shape: readonly number[]): V {
  const added = shape.length - view.shape.length;
  if (added < 0 || view.shape.some((size, axis) => size !== 1 && size !== shape[added + axis]))
    throw new RangeError(
      `${caller}: ${name} has the shape ${showShape(view.shape)}, which does not broadcast to ${showShape(shape)}`,
    );
  const strides = shape.map((_, axis) =>
    axis < added || view.shape[axis - added] === 1 ? 0 : view.strides[axis - added],
  );
  return { ...view, shape, strides };
}
