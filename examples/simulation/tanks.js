import { germanTank } from 'variates/estimate';
import { uniqueInts } from 'variates/random';

/** Captures some of the tanks, and reports how the estimate of their number did. */
export default function capture(rng, { total, captured }) {
  const tanks = uniqueInts(1, total, rng);
  const { estimate, interval } = germanTank(Array.from({ length: captured }, () => tanks.next().value));
  return { error: estimate - total, covered: Number(total <= interval[1]) };
}
