// The twins of ../src/ziggurat.ts and ../src/gamma-variate.ts. Each export turns the `supply` uniforms at UNIFORMS into
// variates at OUT and returns how many it made. ../src/bulk.ts knows the same addresses.

// JavaScript's own, so that both twins round alike.
declare function exp(x: f64): f64;
declare function log(x: f64): f64;
// The generator's next uniform, for a variate that outruns the supply.
declare function more(): f64;

const NORMAL: usize = 0;
const EXPONENTIAL: usize = 4608;
const UNIFORMS: usize = 9216;
const OUT: usize = 26_624;
const HEIGHTS: usize = 8 * 257;

const ROUND: f64 = 4_503_599_627_370_496;
const HALF_STEP: f64 = 1.0 / 18_014_398_509_481_984;
const CENTRE: f64 = 0.5 + 1.0 / 70_368_744_177_664;

// Byte offsets into the supply.
let at: usize = 0;
let end: usize = 0;

@inline function begin(supply: i32): void {
  at = 0;
  end = <usize>supply << 3;
}

@inline function uniform(): f64 {
  const here = at;
  if (here >= end) return more();
  at = here + 8;
  return load<f64>(here, UNIFORMS);
}

function open(): f64 {
  const u = uniform();
  return u == 0 ? HALF_STEP : u;
}

// The byte offset of the layer, from t + ROUND.
@inline function layerOf(rounded: f64): usize {
  return (<usize>reinterpret<u64>(rounded) & 255) << 3;
}

function underCurve(layer: usize, y: f64): bool {
  const bottom = load<f64>(layer, HEIGHTS);
  return bottom + uniform() * (load<f64>(layer, HEIGHTS + 8) - bottom) < y;
}

function normalTail(): f64 {
  const edge = load<f64>(NORMAL + 8);
  while (true) {
    const x = -log(open()) / edge;
    if (-2 * log(open()) > x * x) return edge + x;
  }
}

function normalEdge(layer: usize, x: f64): f64 {
  if (layer == 0) return x < 0 ? -normalTail() : normalTail();
  return underCurve(NORMAL + layer, exp(-0.5 * x * x)) ? x : standardNormal();
}

@inline function standardNormal(): f64 {
  const t = uniform() * 256;
  const layer = layerOf(t + ROUND);
  const x = 2 * (t - (t + ROUND - ROUND)) * load<f64>(layer, NORMAL);
  return abs(x) < load<f64>(layer, NORMAL + 8) ? x : normalEdge(layer, x);
}

function exponentialEdge(layer: usize, x: f64): f64 {
  if (layer == 0) return load<f64>(EXPONENTIAL + 8) - log(open());
  return underCurve(EXPONENTIAL + layer, exp(-x)) ? x : standardExponential();
}

@inline function standardExponential(): f64 {
  const t = uniform() * 256;
  const layer = layerOf(t + ROUND);
  const x = (t - (t + ROUND - ROUND) + CENTRE) * load<f64>(layer, EXPONENTIAL);
  return x < load<f64>(layer, EXPONENTIAL + 8) ? x : exponentialEdge(layer, x);
}

@inline function largeShape(d: f64, c: f64): f64 {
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

export function gamma(supply: i32, shape: f64, rate: f64): i32 {
  const d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
  const c = 1 / (3 * sqrt(d));
  let made: usize = 0;
  for (begin(supply); at < end; made += 8) {
    let g = largeShape(d, c);
    if (shape < 1) g *= exp(-standardExponential() / shape);
    store<f64>(made, g / rate, OUT);
  }
  return <i32>(made >> 3);
}

export function beta(supply: i32, a: f64, b: f64): i32 {
  const da = (a < 1 ? a + 1 : a) - 1.0 / 3;
  const db = (b < 1 ? b + 1 : b) - 1.0 / 3;
  const ca = 1 / (3 * sqrt(da));
  const cb = 1 / (3 * sqrt(db));
  let made: usize = 0;
  for (begin(supply); at < end; made += 8) {
    const g = largeShape(da, ca);
    let h = largeShape(db, cb);
    if (a < 1 || b < 1) {
      const shrinkA = a < 1 ? standardExponential() / a : 0;
      h *= exp(shrinkA - (b < 1 ? standardExponential() / b : 0));
    }
    store<f64>(made, g / (g + h), OUT);
  }
  return <i32>(made >> 3);
}
