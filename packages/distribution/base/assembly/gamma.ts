// The twin of ../src/gamma-variate.ts.
import { exponentiate } from './shared/exponentiate';
import { at, begin, end, FACTORS, log, OUT, standardExponential, standardNormal, uniform } from './shared/variates';

/* @inline */
function largeShape(d: f64, c: f64): f64 {
  let v: f64 = 0;
  while (true) {
    const z = standardNormal();
    const t = c * z;
    const w = 1 + t;
    if (w <= 0) continue;
    const u = uniform();
    v = w * w * w;
    if (6 * (1 - u) * (w + 1 - abs(t)) > z * t * (z * t)) break;
    if (log(u) < 0.5 * z * z + d * (1 - v + log(v))) break;
  }
  return d * v;
}

export function gamma(supply: i32, shape: f64, rate: f64): i32 {
  const d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
  const c = 1 / (3 * sqrt(d));
  let made: usize = 0;
  for (begin(supply); at < end; made += 8) {
    const g = largeShape(d, c);
    store<f64>(made, shape < 1 ? g : g / rate, OUT);
    if (shape < 1) store<f64>(made, -standardExponential() / shape, FACTORS);
  }
  if (shape < 1) {
    exponentiate(made);
    for (let i: usize = 0; i < made; i += 8) store<f64>(i, (load<f64>(i, OUT) * load<f64>(i, FACTORS)) / rate, OUT);
  }
  return <i32>(made >> 3);
}
