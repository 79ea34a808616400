// The definitions of the routines, an element at a time: i and j are where the walks meet the arrays of parts x and y.
import { Complex64Array, Complex128Array } from '@variates/array-complex';

const same = (x) => x;
export const TYPES = {
  s: { Parts: Float32Array, parts: 1, round: Math.fround, unit: 2 ** -24 },
  d: { Parts: Float64Array, parts: 1, round: same, unit: 2 ** -53 },
  c: { Parts: Float32Array, parts: 2, round: Math.fround, unit: 2 ** -24, Complex: Complex64Array },
  z: { Parts: Float64Array, parts: 2, round: same, unit: 2 ** -53, Complex: Complex128Array },
};

function times({ round, parts }, alpha, x, i) {
  if (parts === 1) return [round(round(alpha) * x[i])];
  const [re, im] = [round(alpha.re), round(alpha.im)];
  return [round(round(re * x[i]) - round(im * x[i + 1])), round(round(re * x[i + 1]) + round(im * x[i]))];
}

const eachPart =
  (step) =>
  (type, x, i, y, j, ...scalars) => {
    for (let part = 0; part < type.parts; part++) step(type, x, i + part, y, j + part, ...scalars);
  };

const mix = eachPart(({ round }, x, i, y, j, ...matrix) => {
  const [h11, h12, h21, h22] = matrix.map(round);
  const [u, v] = [x[i], y[j]];
  x[i] = round(h11 * u) + round(h12 * v);
  y[j] = round(h21 * u) + round(h22 * v);
});

const axpy = (type, x, i, y, j, alpha) => times(type, alpha, x, i).forEach((term, part) => (y[j + part] += term));
const scal = (type, x, i, _y, _j, alpha) => x.set(times(type, alpha, x, i), i);

/** Each has its routines by type, the letters of its arguments after N, and one step of its walk. */
export const UPDATES = [
  { names: { s: 'saxpy', d: 'daxpy', c: 'caxpy', z: 'zaxpy' }, args: 'axy', step: axpy },
  { names: { s: 'sscal', d: 'dscal', c: 'cscal', z: 'zscal' }, args: 'ax', step: scal },
  { names: { d: 'gaxpy' }, args: 'axy', step: axpy },
  { names: { d: 'gscal' }, args: 'ax', step: scal },
  {
    names: { c: 'csscal', z: 'zdscal' },
    args: 'rx',
    step: eachPart(({ round }, x, i, _y, _j, r) => (x[i] *= round(r))),
  },
  {
    names: { s: 'scopy', d: 'dcopy', c: 'ccopy', z: 'zcopy' },
    args: 'xy',
    step: eachPart((_, x, i, y, j) => (y[j] = x[i])),
  },
  {
    names: { s: 'sswap', d: 'dswap', c: 'cswap', z: 'zswap' },
    args: 'xy',
    step: eachPart((_, x, i, y, j) => ([x[i], y[j]] = [y[j], x[i]])),
  },
  {
    names: { s: 'srot', d: 'drot', c: 'csrot', z: 'zdrot' },
    args: 'xyrr',
    step: (type, x, i, y, j, c, s) => mix(type, x, i, y, j, c, s, -s, c),
  },
  {
    names: { s: 'srotm', d: 'drotm' },
    args: 'xyp',
    step(type, x, i, y, j, [flag, h11, h21, h12, h22]) {
      const matrix = { '-1': [h11, h12, h21, h22], 0: [1, h12, h21, 1], 1: [h11, 1, -1, h22] }[flag];
      if (matrix) mix(type, x, i, y, j, ...matrix);
    },
  },
];

const partsAt = ({ parts }, x, i) => [...x.subarray(i, i + parts)];
const product = (_, x, i, y, j) => [[x[i] * y[j]]];
const complexProduct = (sign) => (_, x, i, y, j) => [
  [x[i] * y[j], -sign * x[i + 1] * y[j + 1]],
  [x[i] * y[j + 1], sign * x[i + 1] * y[j]],
];

/** Each gives, for one element, the terms that it adds to each part of the result. `wide` ones round only their result. */
export const SUMS = [
  { names: { s: 'sdot', d: 'ddot' }, args: 'xy', terms: product },
  { names: { d: 'gdot' }, args: 'xy', terms: product },
  { names: { s: 'dsdot' }, args: 'xy', terms: product, wide: true, exact: true },
  { names: { s: 'sdsdot' }, args: 'rxy', terms: product, wide: true },
  { names: { c: 'cdotu', z: 'zdotu' }, args: 'xy', terms: complexProduct(1) },
  { names: { c: 'cdotc', z: 'zdotc' }, args: 'xy', terms: complexProduct(-1) },
  {
    names: { s: 'sasum', d: 'dasum', c: 'scasum', z: 'dzasum' },
    args: 'x',
    terms: (type, x, i) => [partsAt(type, x, i).map(Math.abs)],
  },
  {
    names: { s: 'snrm2', d: 'dnrm2', c: 'scnrm2', z: 'dznrm2' },
    args: 'x',
    terms: (type, x, i) => [partsAt(type, x, i).map((part) => part * part)],
    wide: true,
    root: true,
  },
];

export const SEARCH = {
  names: { s: 'isamax', d: 'idamax', c: 'icamax', z: 'izamax' },
  args: 'x',
  find(type, x, indices) {
    const sizes = indices.map((i) => type.round(partsAt(type, x, i).reduce((sum, part) => sum + Math.abs(part), 0)));
    const largest = Math.max(...sizes);
    return sizes.findIndex((size) => Object.is(size, largest));
  },
};
