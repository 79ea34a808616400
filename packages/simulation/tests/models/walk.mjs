// A short random walk. `failAbove` makes it throw, and `busy` spends that many milliseconds on each trial.
export default function walk(rng, { steps = 4, failAbove = Infinity, busy = 0 } = {}) {
  let position = 0;
  for (let i = 0; i < steps; i++) position += rng() - 0.5;
  if (position > failAbove) throw new RangeError('walked off the edge');
  if (busy > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, busy);
  return position > 1
    ? { position, square: position * position, excess: position - 1 }
    : { position, square: position * position };
}
