/**
 * A drop-in replacement for aimless.js 1.0.
 *
 * @remarks
 * Change the import, or install it under the old name: `npm install aimless.js@npm:@variates/compat-aimless`. From the
 * same engine, every function gives the original's results. `require` gets one self-contained CommonJS file, and
 * `browser/aimless.min.js` defines the global `aimless`.
 *
 * @example
 * ```ts
 * seedFunc(1)(); // => 0.000007825903601782307
 * boolWithEngine(() => 0)(); // => false
 * ```
 *
 * @packageDocumentation
 */
import * as aimless from './all.ts';

export * from './all.ts';
export type { Engine } from './engine.ts';
export default aimless;
