import type { Source } from '@variates/prng-base/internal';
import { isArrayLike, type NumericArray, show, wrongType } from '@variates/util-check';
import { checkBounds, checkWalk } from '@variates/util-strided';
import { accepts, type Family } from './definition.ts';
import type { Distribution } from './distribution.ts';
import { checkFit, holdsIntegers } from './output.ts';

export interface Walk {
  name: string;
  array: NumericArray;
  stride: number;
  offset: number;
}

const CHUNK = 4096;

/** Fills `part` with the draws for the elements from `start` on. */
type Drawer = (part: Float64Array, start: number) => void;

function constantDrawer(Law: Family, source: Source, walks: Walk[]): Drawer {
  const values = walks.map(({ array, offset }) => array[offset]);
  const law = accepts(Law.definition, values) ? new Law(...(values as never[])) : undefined;
  return (part) => void (law === undefined ? part.fill(NaN) : law['drawFrom'](source, part));
}

function varyingDrawer(Law: Family, source: Source, walks: Walk[]): Drawer {
  const { variate, constraint, parameters } = Law.definition;
  const domains = Object.values(parameters);
  const values = walks.map(() => NaN);
  let law: Distribution | undefined;
  return (part, start) => {
    for (let i = 0; i < part.length; i++) {
      let valid = true;
      for (let j = 0; j < walks.length; j++) {
        const { array, stride, offset } = walks[j];
        const value = array[offset + (start + i) * stride];
        const domain = domains[j];
        valid &&=
          domain !== null && value >= domain.lo && value <= domain.hi && (!domain.integer || Number.isInteger(value));
        if (value !== values[j]) law = undefined;
        values[j] = value;
      }
      if (!valid || (constraint !== undefined && !constraint.holds(...values))) part[i] = NaN;
      else if (variate !== undefined) part[i] = variate(source.begin(), values[0], values[1], values[2], values[3]);
      else part[i] = (law ??= new Law(...(values as never[])))['draw'](source.begin());
    }
  };
}

/** Fills the last of the walks with draws whose parameters come from the others. */
export function fillStrided(caller: string, Law: Family, source: Source, N: number, walks: Walk[]): NumericArray {
  const inputs = walks.slice(0, -1);
  const { array: out, stride, offset } = walks[inputs.length];
  for (const walk of inputs) checkWalk(caller, walk.name, N, walk.array, walk.stride, walk.offset);
  if (!isArrayLike(out) || show(out).startsWith('Big'))
    throw wrongType(caller, 'out', 'an array that can hold numbers', out);
  checkBounds(caller, 'out', N, out.length, stride, offset);
  if (N <= 0) return out;

  const constant = N > 1 && inputs.every((walk) => walk.stride === 0);
  const draw = (constant || inputs.length === 0 ? constantDrawer : varyingDrawer)(Law, source, inputs);
  if (out instanceof Float64Array && stride === 1) {
    draw(out.subarray(offset, offset + N), 0);
    return out;
  }
  // Draws for an integer array are all made and checked before the first is written.
  const narrow = holdsIntegers(out);
  const buffer = new Float64Array(narrow ? N : Math.min(N, CHUNK));
  for (let start = 0; start < N; start += buffer.length) {
    const part = buffer.subarray(0, N - start);
    draw(part, start);
    if (narrow) checkFit(caller, out, part);
    for (let i = 0; i < part.length; i++) out[offset + (start + i) * stride] = part[i];
  }
  return out;
}
