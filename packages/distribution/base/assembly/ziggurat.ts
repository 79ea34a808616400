import { at, begin, end, OUT, standardExponential, standardNormal } from './shared/variates';

export function normal(supply: i32, mu: f64, sigma: f64): i32 {
  let made: usize = 0;
  for (begin(supply); at < end; made += 8) store<f64>(made, mu + sigma * standardNormal(), OUT);
  return <i32>(made >> 3);
}

export function exponential(supply: i32, rate: f64): i32 {
  let made: usize = 0;
  for (begin(supply); at < end; made += 8) store<f64>(made, standardExponential() / rate, OUT);
  return <i32>(made >> 3);
}
