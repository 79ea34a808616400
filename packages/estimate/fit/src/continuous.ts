// The search over the real parameters, with the integer ones given.
import { Axis } from './axis.ts';
import { CLOSED_FORMS } from './closed-forms.ts';
import { poleOf } from './diagnosis.ts';
import type { Estimate, Known, Model } from './model.ts';
import { axesOf, nelderMead, type Objective, type Peak } from './nelder-mead.ts';
import { newton } from './newton.ts';
import { RECIPES } from './recipes.ts';
import type { Sample } from './sample.ts';
import { gridStarts } from './starts.ts';

/** The sizes of the stand-ins on which the search looks widely, and then comes close. */
const COARSE = 48;
const MIDDLING = 150;
const FINE = 3000;
/** How many of the best starts are followed. */
const FOLLOWED = 4;

export const byValue = (a: Estimate, b: Estimate): number => b.value - a.value || 0;

/** A pole on a datum is no estimate, so the search treats it as a wall. */
const finite = (value: number): number => (value < Infinity ? value : -Infinity);

/** About the most that a pole beside one datum can add in doubles. A proper local maximum is preferred within this. */
const SPIKE = 40;

const explore = (f: Objective, start: number[]): Peak => nelderMead(f, start, axesOf(start.length, 0.5), 1e-3);

class Search {
  private readonly model: Model;
  private readonly sample: Sample;
  /** The indices of the parameters to find. */
  private readonly free: number[];

  constructor(model: Model, sample: Sample, free: number[]) {
    this.model = model;
    this.sample = sample;
    this.free = free;
  }

  at(params: number[]): Estimate {
    return { params, value: this.model.logLikelihood(params, this.sample), settled: true };
  }

  /** Runs an optimiser over the free parameters, except those that stand at an end of their range. */
  climb({ params }: Estimate, optimise: (f: Objective, start: number[]) => Peak, held: number = -1): Estimate {
    const moving = this.axes(params).filter(({ j, axis }) => j !== held && Number.isFinite(axis.coordinate(params[j])));
    if (moving.length === 0) return this.at(params);
    const decode = (point: number[]): number[] =>
      moving.reduce((values, { j, axis }, i) => values.with(j, axis.value(point[i])), params);
    const peak = optimise(
      (point) => finite(this.at(decode(point)).value),
      moving.map(({ j, axis }) => axis.coordinate(params[j])),
    );
    return { params: decode(peak.point), value: peak.value, settled: peak.settled };
  }

  /** Moves parameters onto an end of their range, or off it, where that gains. */
  tryEnds(from: Estimate): Estimate {
    let best = from;
    for (const { j, axis } of this.axes(from.params)) {
      const x = from.params[j];
      const size =
        j === this.model.lower || j === this.model.upper || x !== 0
          ? Math.min(this.sample.spread, axis.hi - axis.lo)
          : 1;
      const inward = [1e-6, 1e-3, 0.1].map((share) => x + (x === axis.lo ? share : -share) * size);
      const pinned = axis.ends.includes(x);
      for (const value of pinned ? inward : axis.ends) {
        const next = this.at(best.params.with(j, value));
        if (next.value < Infinity && next.value > best.value + (pinned ? 1e-6 : -1e-7)) best = next;
      }
    }
    return best;
  }

  /** Tries the data near a parameter in which the likelihood has a peak at each datum. */
  tryCusps(from: Estimate, j: number): Estimate {
    const { values } = this.sample;
    const nearest = values.findIndex((x) => x >= from.params[j]);
    const near = Array.from(values.subarray(Math.max(nearest - 60, 0), nearest + 60), (x) =>
      this.at(from.params.with(j, x)),
    );
    const [best] = near.sort(byValue);
    return best?.value > from.value ? this.climb(best, newton, j) : from;
  }

  polish(from: Estimate): Estimate {
    const { keys, Law } = this.model;
    const cusps = this.free.filter((j) => RECIPES[Law.definition.name]?.cusps?.includes(keys[j]));
    let best = this.climb(this.tryEnds(this.at(from.params)), newton);
    for (let round = 0; round < 3; round++) {
      const moved = this.tryEnds(best);
      const next = cusps.reduce(
        (estimate, j) => this.tryCusps(estimate, j),
        moved === best ? best : this.climb(moved, newton),
      );
      if (next === best) break;
      best = next;
    }
    return best;
  }

  private axes(params: number[]): { j: number; axis: Axis }[] {
    return this.free.map((j) => ({ j, axis: new Axis(this.model, j, this.sample, params[j]) }));
  }
}

/** The best real parameters. `hint` is a point known to be near them, which saves the wide search. */
export function searchContinuous(model: Model, sample: Sample, known: Known, hint?: number[]): Estimate {
  const { name } = model.Law.definition;
  const given = model.keys.map((key) => known[key]);
  const free = [...given.keys()].filter((j) => given[j] === undefined);
  const complete = (params: number[]): number[] => params.map((value, j) => given[j] ?? value);
  const full = new Search(model, sample, free);

  const exact = free.length === 0 ? model.defaults : CLOSED_FORMS[name]?.(sample, known);
  const closed = exact && full.at(complete(exact));
  if (closed && (free.length === 0 || Number.isFinite(closed.value))) return closed;

  const [coarse, fine] = [COARSE, FINE].map((size) => new Search(model, sample.thinned(size), free));
  const isUsable = ({ value }: Estimate): boolean => Number.isFinite(value);
  const rank = (points: number[][]): Estimate[] => points.map((params) => coarse.at(complete(params))).sort(byValue);
  let starts = rank(hint ? [hint] : []).filter(isUsable);
  if (starts.length === 0) {
    starts = rank(RECIPES[name]?.starts?.(sample, known) ?? []);
    if (!starts.some(isUsable)) starts = rank(gridStarts(model, sample, given));
    if (!starts.some(isUsable) && starts[0]?.value === Infinity) return starts[0];
    const merit = ({ params, value }: Estimate): number => value - (poleOf(model, sample, params, free) ? SPIKE : 0);
    const followed = starts.filter(isUsable).slice(0, free.length === 1 ? 2 : FOLLOWED);
    starts = followed.map((start) => coarse.climb(start, explore)).sort((a, b) => merit(b) - merit(a));
  }
  // The stand-in can miss a datum of zero mass.
  const start = starts.find(({ params }) => fine.at(params).value > -Infinity);
  if (start === undefined) return { params: complete(model.defaults), value: -Infinity, settled: false };
  // With many parameters the way to the top is often a long ridge, which is cheaper to follow on fewer points.
  const middling = free.length > 3 && !hint ? new Search(model, sample.thinned(MIDDLING), free) : undefined;
  const near = fine.polish(middling?.climb(start, newton) ?? start);
  return sample.values.length > 2 * FINE ? full.climb(near, newton) : near;
}
