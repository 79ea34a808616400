// The search over integer parameters, by the profile likelihood of each in turn.
import { Axis } from './axis.ts';
import { byValue, searchContinuous } from './continuous.ts';
import type { Estimate, Known, Model } from './model.ts';
import { RECIPES } from './recipes.ts';
import type { Sample } from './sample.ts';

/** A gain below this does not draw the search further out, so one whose top is at infinity ends. */
const WORTHWHILE = 1e-5;

/** Climbs by strides that double and then halve, and then looks `window` steps each way past any dips. */
function climb(profile: (k: number) => Estimate, start: number, lo: number, hi: number, window: number): Estimate {
  const seen = new Map<number, Estimate>();
  const at = (k: number): Estimate => seen.get(k) ?? (seen.set(k, profile(k)).get(k) as Estimate);
  let here = start;
  const moveBy = (offsets: number[]): boolean => {
    const next = offsets
      .map((offset) => Math.min(Math.max(here + offset, lo), hi))
      .reduce((a, b) => (byValue(at(a), at(b)) > 0 ? b : a));
    const gains = at(next).value > at(here).value + WORTHWHILE;
    if (gains) here = next;
    return gains;
  };
  const around = Array.from({ length: 2 * window + 1 }, (_, i) => i - window);
  do {
    for (let stride = Math.ceil(Math.abs(here) / 4) || 1; stride >= 1;) {
      stride = moveBy([stride, -stride]) ? 2 * stride : Math.floor(stride / 4) || (stride > 1 ? 1 : 0);
    }
  } while (moveBy(around));
  return at(here);
}

/** The best parameters of any kind. */
export function search(model: Model, sample: Sample, known: Known, hint?: number[]): Estimate {
  const recipe = RECIPES[model.Law.definition.name];
  const open = (recipe?.integers ?? model.keys).filter(
    (key) => known[key] === undefined && model.domains[model.keys.indexOf(key)]?.integer,
  );
  if (open.length === 0) return searchContinuous(model, sample, known, hint);

  const j = model.keys.indexOf(open[0]);
  const { lo, hi } = new Axis(model, j, sample, 0);
  const guess =
    recipe?.starts?.(sample, known)[0][j] ?? (j === model.lower ? hi : j === model.upper ? lo : model.defaults[j]);
  const [first, last] = [Math.ceil(lo), Math.floor(hi)];
  const start = Math.min(Math.max(Math.round(guess) || 0, first), last);
  // Where several integers must match the mean together, the profile of each is jagged.
  const window = open.length > 1 || recipe?.jagged ? (sample.values.length < 100 ? 12 : 3) : 1;
  return climb((k) => search(model, sample, { ...known, [open[0]]: k }), start, first, last, window);
}
