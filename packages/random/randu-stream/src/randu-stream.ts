import type { RanduOptions } from '@variates/prng-randu';
import type { GeneratorStreamConstructor, GeneratorStreamOptions } from '@variates/random-stream';
import { generatorStream } from '@variates/random-stream/internal';

/**
 * Creates a Node `Readable` of the numbers of `randu`, with stdlib's interface.
 *
 * @remarks
 * It gives uniforms on [0, 1) from the generator that `name` chooses: 'mt19937' (the default), 'minstd' or 'minstd-
 * shuffle'. Its other options, its members, its 'state' event, `.objectMode` and `.factory` are those of
 * `minstdShuffleStream`.
 *
 * @see randu, randomStream
 *
 * @example
 * ```ts
 * randuStream.objectMode({ seed: 1234, iter: 10 }).read(); // => 0.1915194503788923
 * ```
 */
export const randuStream: GeneratorStreamConstructor<GeneratorStreamOptions & RanduOptions> =
  /* @__PURE__ */ generatorStream('randuStream');
