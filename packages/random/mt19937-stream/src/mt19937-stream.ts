import type { GeneratorStreamConstructor } from '@variates/random-stream';
import { generatorStream } from '@variates/random-stream/internal';

/**
 * Creates a Node `Readable` of the numbers of `mt19937`, with stdlib's interface.
 *
 * @remarks
 * It gives integers on [0, 2^32 - 1], or with `normalized` uniforms on [0, 1). Its other options, its members, its
 * 'state' event, `.objectMode` and `.factory` are those of `minstdShuffleStream`.
 *
 * @see mt19937, randomStream
 *
 * @example
 * ```ts
 * mt19937Stream.objectMode({ seed: 1234, iter: 10 }).read(); // => 822569775
 * ```
 */
export const mt19937Stream: GeneratorStreamConstructor = /* @__PURE__ */ generatorStream('mt19937Stream', 'mt19937');
