// Loaded afresh for each contender, so that its call site sees one function, as it would in a user's loop.
export const kept = [0];

export function loop(work, calls) {
  let sum = 0;
  for (let i = 0; i < calls; i++) sum += work(i) > 0.5 ? 1 : 0;
  kept[0] = sum;
}
