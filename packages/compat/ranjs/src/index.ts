/**
 * A drop-in replacement for ranjs 1.24.
 *
 * @remarks
 * Change the import, or install it under the old name: `npm install ranjs@npm:@variates/compat-ranjs`. It keeps the
 * conventions of ranjs and computes with Variates, so where ranjs is wrong the results differ. `require` gets one
 * self-contained CommonJS file, and `browser/ranjs.min.js` defines the globals `ranjs` and `ran`.
 *
 * @example
 * ```ts
 * new dist.Pareto(1, 2).seed('test').sample(2); // => [1.571395735462202, 2.317583041477979]
 * location.median([1, 2, 3, 4]); // => 2.5
 * dispersion.variance([1]); // => undefined
 * ```
 *
 * @packageDocumentation
 */
import * as ran from './all.ts';

export * from './all.ts';
export type { Boundary, Distribution, FitResult, SavedDistribution } from './distribution.ts';
export type { TestResult } from './hypothesis.ts';
export default ran;
