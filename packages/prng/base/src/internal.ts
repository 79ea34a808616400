export type { Algorithm } from './algorithm.ts';
export { chacha20, digest } from './hash.ts';
export { createGenerator, JSON_VERSION } from './rng.ts';
export { childSeed, decodeSeed, encodeSeed, entropy } from './seed.ts';
export { type Engine, Source, sourceOf } from './source.ts';
export { BODY, checkState, damaged, newState, seal, type StateFormat, storedSeed } from './state.ts';
export { allowWasm, lazyWasm } from './wasm.ts';
