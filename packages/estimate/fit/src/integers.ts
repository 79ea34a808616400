// The search over integer parameters, by the profile likelihood of each in turn.
import { Axis } from './axis.ts';
import { byValue, searchContinuous } from './continuous.ts';
import type { Estimate, Known, Model } from './model.ts';
import { RECIPES } from './recipes.ts';
import type { Sample } from './sample.ts';

/** The size of the stand-in on which several integers are searched together. */
const THINNED = 60;

/**
 * Climbs by strides that double and then shrink. It then looks past any dips: `window` steps each way, and at as many
 * points spread over a quarter of the value.
 */
function climb(profile: (k: number) => Estimate, start: number, lo: number, hi: number, window: number): Estimate {
  const seen = new Map<number, Estimate>();
  const at = (k: number): Estimate => seen.get(k) ?? (seen.set(k, profile(k)).get(k) as Estimate);
  let here = start;
  const reach = (offset: number): number => Math.min(Math.max(here + offset, lo), hi);
  const moveBy = (offsets: number[]): boolean => {
    const next = offsets.map(reach).reduce((a, b) => (byValue(at(a), at(b)) > 0 ? b : a));
    // Far from the start only a real gain counts, so that a search whose top is at infinity ends.
    const gains = at(next).value > at(here).value + (Math.abs(here) > 30 * Math.abs(start) + 300 ? 1e-2 : 1e-9);
    if (gains) here = next;
    return gains;
  };
  const isLevel = (stride: number): boolean =>
    [stride, -stride].every((offset) => Math.abs(at(reach(offset)).value - at(here).value) < 1e-4);
  const around = Array.from({ length: 2 * window + 1 }, (_, i) => i - window);
  do {
    for (let stride = Math.ceil(Math.abs(here) / 4) || 1; stride >= 1;) {
      if (moveBy([stride, -stride])) stride *= 2;
      else stride = stride === 1 || isLevel(stride) ? 0 : Math.ceil(stride / 4);
    }
  } while (
    window > 0 &&
    (moveBy(around.map((i) => Math.round((i * here) / (4 * window)))) || (Math.abs(here) < 1e4 && moveBy(around)))
  );
  return at(here);
}

/** The best parameters of any kind. */
export function search(model: Model, sample: Sample, known: Known, hint?: number[]): Estimate {
  const recipe = RECIPES[model.Law.definition.name];
  const open = (recipe?.integers ?? model.keys).filter(
    (key) => known[key] === undefined && model.domains[model.keys.indexOf(key)]?.integer,
  );
  if (open.length === 0) return searchContinuous(model, sample, known, hint);

  const [key] = open;
  const j = model.keys.indexOf(key);
  const { lo, hi } = new Axis(model, j, sample, 0);
  const guess =
    recipe?.starts?.(sample, known)[0][j] ?? (j === model.lower ? hi : j === model.upper ? lo : model.defaults[j]);
  const start = Math.min(Math.max(Math.round(guess) || 0, lo), hi);
  // Where small integers must match the mean together, the profile of each is jagged.
  const window = open.length > 2 || recipe?.jagged ? 12 : open.length === 2 && start < 300 ? 6 : 0;
  const data = open.length > 2 ? sample.thinned(THINNED) : sample;
  const best = climb((k) => search(model, data, { ...known, [key]: k }), start, lo, hi, window);
  return data === sample ? best : search(model, sample, { ...known, [key]: best.params[j] });
}
