// The twins of ziggurat.ts, quick-exp.ts, gamma-variate.ts and beta-variate.ts in ../src. Each export turns the `supply`
// uniforms at UNIFORMS into variates at OUT and returns how many it made.
// ../src/bulk.ts knows the same addresses.

import { both, cubed, fourth, minus, plus, quintic, times } from './lanes/arithmetic';

// JavaScript's own, so that both twins round alike.
declare function exp(x: f64): f64;
declare function log(x: f64): f64;
declare function log1p(x: f64): f64;
// The generator's next uniform, for a variate that outruns the supply.
declare function more(): f64;

const NORMAL: usize = 0;
const EXPONENTIAL: usize = 4608;
const UNIFORMS: usize = 9216;
const OUT: usize = 26_624;
// Scratch: 1024 doubles each, and 684 for the factors of small shapes, whose variates take at least three uniforms.
const NORMALS: usize = 43_008;
const LEVELS: usize = 51_200;
const FACTORS: usize = 59_392;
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

// Replaces the first `size` bytes of FACTORS by their quickExp.
function exponentiate(size: usize): void {
  for (let i: usize = 0; i < size; i += 16) {
    const x = v128.load(i, FACTORS);
    const k = f64x2.nearest(times(x, both(Math.LOG2E)));
    const r = minus(minus(x, times(k, both(0.6931471803691238))), times(k, both(1.9082149292705877e-10)));
    const s = times(r, r);
    const even = quintic(s, 1.0 / 2, 1.0 / 24, 1.0 / 720, 1.0 / 40_320, 1.0 / 3_628_800, 1.0 / 479_001_600);
    const odd = quintic(s, 1.0 / 6, 1.0 / 120, 1.0 / 5040, 1.0 / 362_880, 1.0 / 39_916_800, 1.0 / 6_227_020_800);
    const power = i64x2.shl(plus(k, both(ROUND + 1023)), 52);
    v128.store(i, times(plus(both(1), plus(r, times(s, plus(even, times(r, odd))))), power), FACTORS);
    if (!(abs(f64x2.extract_lane(x, 0)) < 20)) store<f64>(i, exp(f64x2.extract_lane(x, 0)), FACTORS);
    if (!(abs(f64x2.extract_lane(x, 1)) < 20)) store<f64>(i, exp(f64x2.extract_lane(x, 1)), FACTORS + 8);
  }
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

// The exact test of a beta try. AssemblyScript's logarithms are quicker to call, and settle all but the closest cases.
function betaAccepts(z: f64, u: f64, d1: f64, d2: f64, unit: f64, tilt: f64, counter: f64): bool {
  const n = d1 + d2;
  const sine = unit * z;
  const cosine = sqrt(1 - sine * sine);
  const versine = (sine * sine) / (1 + cosine);
  const e1 = tilt * sine - versine;
  const e2 = -counter * sine - versine;
  if (!(e1 > -1 && e2 > -1)) return false;
  const excess = 3 * versine + (d1 * e1 * (e1 * e1) + d2 * e2 * (e2 * e2)) * (1 / n);
  const first = 3 * d1 * NativeMath.log1p(e1);
  const second = 3 * d2 * NativeMath.log1p(e2);
  const third = (n + 2.0 / 3) * NativeMath.log1p(excess);
  const margin = first + second - third + 0.5 * z * z - NativeMath.log1p(u * cosine - 1);
  if (abs(margin) > 1e-12 * (abs(first) + abs(second) + abs(third) + 1 / (u * cosine))) return margin > 0;
  return log(u * cosine) < 3 * (d1 * log1p(e1) + d2 * log1p(e2)) - (n + 2.0 / 3) * log1p(excess) + 0.5 * z * z;
}

// A try takes the same uniforms whether it is kept or not. So all are drawn first and then worked out two at a time,
// which hides the latency of the root and the divisions.
export function beta(supply: i32, a: f64, b: f64): i32 {
  const d1 = (a < 1 ? a + 1 : a) - 1.0 / 3;
  const d2 = (b < 1 ? b + 1 : b) - 1.0 / 3;
  const unit = 1 / (3 * sqrt(d1 + d2));
  const tilt = sqrt(d2 / d1);
  const counter = sqrt(d1 / d2);
  const small = a < 1 || b < 1;

  let tried: usize = 0;
  for (begin(supply); at < end; tried += 8) {
    store<f64>(tried, standardNormal(), NORMALS);
    store<f64>(tried, uniform(), LEVELS);
    if (small) {
      const shrink = a < 1 ? standardExponential() / a : 0;
      store<f64>(tried, shrink - (b < 1 ? standardExponential() / b : 0), FACTORS);
    }
  }
  if (small) exponentiate(tried);

  const one = both(1);
  const perN = both(1 / (d1 + d2));
  for (let i: usize = 0; i < tried; i += 16) {
    const sine = times(both(unit), v128.load(i, NORMALS));
    const square = times(sine, sine);
    const cosine = f64x2.sqrt(minus(one, square));
    const versine = f64x2.div(square, plus(one, cosine));
    const e1 = minus(times(both(tilt), sine), versine);
    const e2 = minus(times(both(-counter), sine), versine);
    const excess = plus(times(both(3), versine), times(plus(cubed(d1, e1), cubed(d2, e2)), perN));
    const t1 = minus(times(cosine, e1), versine);
    const t2 = minus(times(cosine, e2), versine);
    const least = plus(one, times(both(0.5), minus(plus(t1, t2), f64x2.abs(minus(t1, t2)))));
    const quartic = times(both(0.75), plus(fourth(d1, t1), fourth(d2, t2)));
    const room = minus(minus(one, v128.load(i, LEVELS)), times(both(2.0 / 3), excess));
    const inside = v128.and(f64x2.gt(e1, both(-1)), f64x2.gt(e2, both(-1)));
    const sure = v128.and(inside, f64x2.gt(times(room, least), quartic));
    const g = cubed(d1, plus(one, e1));
    let h = cubed(d2, plus(one, e2));
    if (small) h = times(h, v128.load(i, FACTORS));
    // The sign marks a try that the squeeze has not settled.
    v128.store(i, v128.or(f64x2.div(g, plus(g, h)), i64x2.shl(v128.not(sure), 63)), OUT);
  }

  let made: usize = 0;
  for (let i: usize = 0; i < tried; i += 8) {
    const bits = load<i64>(i, OUT);
    if (bits < 0 && !betaAccepts(load<f64>(i, NORMALS), load<f64>(i, LEVELS), d1, d2, unit, tilt, counter)) continue;
    store<i64>(made, bits & i64.MAX_VALUE, OUT);
    made += 8;
  }
  return <i32>(made >> 3);
}
