import type { RandomSource } from '@variates/prng-base';
import { lazyWasm } from '@variates/prng-base/internal';
import { standardBeta } from './beta-variate.ts';
import { BETA } from './beta.gen.ts';
import { standardGamma } from './gamma-variate.ts';
import { GAMMA } from './gamma.gen.ts';
import { portableLog } from './portable-log.ts';
import { quickExp } from './quick-exp.ts';
import { ZIGGURAT } from './ziggurat.gen.ts';
import { exponentialTable, normalTable, standardExponential, standardNormal } from './ziggurat.ts';

type Kernel = (supply: number, a: number, b: number) => number;
type Exports = Record<string, Kernel>;

const CHUNK = 2048;
/** Fewer variates than this are quicker in TypeScript. */
const WORTHWHILE = 48;

let current: RandomSource | undefined;
const more = (): number => (current as RandomSource).next();

type Loader = () => { exports: Exports; uniforms: Float64Array; made: Float64Array } | undefined;

// The addresses are those of ../assembly/shared/variates.ts.
function loader(base64: string): Loader {
  const imports = { variates: { exp: Math.exp, log: Math.log, log1p: Math.log1p, quickExp, portableLog, more } };
  return lazyWasm(base64, imports, (exports: Exports, memory) => {
    new Float64Array(memory, 0).set(normalTable());
    new Float64Array(memory, 4608).set(exponentialTable());
    return { exports, uniforms: new Float64Array(memory, 9216, CHUNK), made: new Float64Array(memory, 26_624, CHUNK) };
  });
}

// Three modules, so that a program carries only those of the laws that it uses.
const ziggurat = /* @__PURE__ */ loader(ZIGGURAT);
const gamma = /* @__PURE__ */ loader(GAMMA);
const beta = /* @__PURE__ */ loader(BETA);

/**
 * Fills most of `out` in WebAssembly, and returns how much. A variate takes at least `cost` uniforms, so supplying that
 * many for each one still wanted never reads the generator ahead: it ends where single draws would leave it.
 */
function run(
  load: Loader,
  name: string,
  cost: number,
  source: RandomSource,
  out: Float64Array,
  a: number,
  b: number,
): number {
  const wasm = out.length < WORTHWHILE ? undefined : load();
  if (wasm === undefined) return 0;
  current = source;
  let done = 0;
  while (out.length - done >= WORTHWHILE) {
    const supply = Math.min(CHUNK, cost * (out.length - done));
    source.fill(supply === CHUNK ? wasm.uniforms : wasm.uniforms.subarray(0, supply));
    const count = wasm.exports[name](supply, a, b);
    out.set(wasm.made.subarray(0, count), done);
    done += count;
  }
  current = undefined;
  return done;
}

/** Fills `out` with `mu + sigma * standardNormal(source)`. */
export function fillNormal(source: RandomSource, out: Float64Array, mu: number, sigma: number): void {
  for (let i = run(ziggurat, 'normal', 1, source, out, mu, sigma); i < out.length; i++)
    out[i] = mu + sigma * standardNormal(source);
}

/** Fills `out` with `standardExponential(source) / rate`. */
export function fillExponential(source: RandomSource, out: Float64Array, rate: number): void {
  for (let i = run(ziggurat, 'exponential', 1, source, out, rate, 0); i < out.length; i++)
    out[i] = standardExponential(source) / rate;
}

/** Fills `out` with `standardGamma(source, shape) / rate`. */
export function fillGamma(source: RandomSource, out: Float64Array, shape: number, rate: number): void {
  for (let i = run(gamma, 'gamma', 2, source, out, shape, rate); i < out.length; i++)
    out[i] = standardGamma(source, shape) / rate;
}

/** Fills `out` with `standardBeta(source, a, b)`. */
export function fillBeta(source: RandomSource, out: Float64Array, a: number, b: number): void {
  for (let i = run(beta, 'beta', 2, source, out, a, b); i < out.length; i++) out[i] = standardBeta(source, a, b);
}
