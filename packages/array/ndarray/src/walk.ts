import { fastestFirst, type Order, sizeOf } from './shape.ts';
import type { Layout } from './view.ts';

/** A dimension's size, and each view's stride along it. */
interface Axis {
  size: number;
  strides: number[];
}

/** The dimensions, fastest first, without those of size 1. Neighbours that every view crosses at one pace are joined. */
function axesOf(views: readonly Layout[], order: Order): Axis[] {
  const { shape } = views[0];
  const axes: Axis[] = [];
  for (const axis of fastestFirst(shape.length, order).filter((i) => shape[i] !== 1)) {
    const strides = views.map((view) => view.strides[axis]);
    const inner = axes.at(-1);
    if (inner?.strides.every((stride, k) => stride * inner.size === strides[k])) inner.size *= shape[axis];
    else axes.push({ size: shape[axis], strides });
  }
  return axes;
}

/**
 * Walks views of one shape together, in `order`, as runs that are as long as possible.
 * In a run, view k has `length` elements from `offsets[k]` on, `strides[k]` apart. Both arrays are reused between calls.
 */
export function forEachRun(
  views: readonly Layout[],
  order: Order,
  visit: (length: number, strides: readonly number[], offsets: readonly number[]) => void,
): void {
  if (sizeOf(views[0].shape) === 0) return;
  const [run = { size: 1, strides: views.map(() => 1) }, ...outer] = axesOf(views, order);
  const offsets = views.map((view) => view.offset);
  const move = (strides: number[], steps: number): void => {
    for (let k = 0; k < offsets.length; k++) offsets[k] += steps * strides[k];
  };
  const descend = (level: number): void => {
    if (level < 0) return visit(run.size, run.strides, offsets);
    const { size, strides } = outer[level];
    for (let i = 0; i < size; i++, move(strides, 1)) descend(level - 1);
    move(strides, -size);
  };
  descend(outer.length - 1);
}
