export { checkDType, type Data, isReal } from './dtypes.ts';
export { broadcast, checkOrder, checkShape, sizeOf, stridesOf } from './shape.ts';
export {
  broadcastTo,
  checkWritable,
  isContiguous,
  isNDArray,
  realViewOf,
  type RealView,
  type View,
  viewOf,
} from './view.ts';
export { forEachRun } from './walk.ts';
export { allocate } from './zeros.ts';
