// Starting points for any law: a grid over its shapes, with the location and scale that match the quartiles of the data.
import { Axis } from './axis.ts';
import { gaps } from './margins.ts';
import type { Model } from './model.ts';
import type { Sample } from './sample.ts';

/** Coordinates to try for each shape, by the number of shapes. */
const GRIDS = [
  [-12, -7, -4, -2, -1, -0.3, 0, 0.3, 1, 2, 4, 7, 12],
  [-7, -3.5, -1.5, 0, 1, 2.5, 5, 8],
  [-4, -1, 0, 1.5, 4, 7],
  [-1, 1.5, 4.5],
];

function shapeGrid(model: Model, sample: Sample, known: (number | undefined)[]): number[][] {
  const placed = [model.location, model.scale, model.lower, model.upper];
  const shapes = [...known.keys()].filter((j) => known[j] === undefined && !placed.includes(j));
  const grid = shapes.length > 5 ? [0] : GRIDS[Math.min(shapes.length, GRIDS.length) - 1];
  return shapes.reduce(
    (points, j) => {
      const axis = new Axis(model, j, sample, 0);
      return points.flatMap((point) => grid.map((u) => point.with(j, axis.value(u))));
    },
    [model.defaults.map((value, j) => known[j] ?? value)],
  );
}

/** Ways to put the law of these shapes over the data. */
function placements(model: Model, sample: Sample, known: (number | undefined)[], shapes: number[]): number[][] {
  const [location, scale, lower, upper] = [model.location, model.scale, model.lower, model.upper].map((j) =>
    known[j] === undefined ? j : -1,
  );
  const law = model.build(shapes);
  const stretch = (ratio: number): number[] =>
    scale < 0 ? shapes : shapes.with(scale, shapes[scale] * ratio ** (1 / model.power));
  let points = [shapes];
  if (law && (location >= 0 || scale >= 0)) {
    const origin = shapes[model.location] ?? 0;
    const [middle, median] = [law.median - origin, sample.quantile(0.5)];
    const [lo, hi] = law.support.map((end) => end - origin);
    const widths = scale < 0 ? 1 : sample.spread / (law.isf(0.25) - law.quantile(0.25));
    if (location < 0)
      points = [
        widths,
        (median - origin) / middle,
        1.01 * Math.max((sample.max - origin) / hi, (sample.min - origin) / lo || 0),
      ].map(stretch);
    else if (location === lower) {
      const range = (end: number): number => Math.max((median - end) / middle, (1.001 * (sample.max - end)) / hi);
      points = gaps(sample, false).map((gap) => stretch(range(sample.min - gap)).with(location, sample.min - gap));
    } else {
      const cover = 1.01 * Math.max((sample.max - median) / (hi - middle), (sample.min - median) / (lo - middle));
      points = [scale < 0 ? 1 : Math.max(widths, cover)].map((ratio) =>
        stretch(ratio).with(location, median - ratio * middle),
      );
    }
  }
  if (lower >= 0 && lower !== location)
    points = points.flatMap((point) => gaps(sample, false).map((gap) => point.with(lower, sample.min - gap)));
  if (upper >= 0)
    points = points.flatMap((point) => gaps(sample, true).map((gap) => point.with(upper, sample.max + gap)));
  return points;
}

export function gridStarts(model: Model, sample: Sample, known: (number | undefined)[]): number[][] {
  return shapeGrid(model, sample, known).flatMap((shapes) => placements(model, sample, known, shapes));
}
