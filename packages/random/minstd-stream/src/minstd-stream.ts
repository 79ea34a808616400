import type { GeneratorStreamConstructor } from '@variates/random-stream';
import { generatorStream } from '@variates/random-stream/internal';

/**
 * Creates a Node `Readable` of the numbers of `minstd`, with stdlib's interface.
 *
 * @remarks
 * It gives integers on [1, 2^31 - 2], or with `normalized` uniforms on [0, 1). Its other options, its members, its
 * 'state' event, `.objectMode` and `.factory` are those of `minstdShuffleStream`.
 *
 * @see minstd, randomStream
 *
 * @example
 * ```ts
 * minstdStream.objectMode({ seed: 1234, iter: 10 }).read(); // => 20739838
 * ```
 */
export const minstdStream: GeneratorStreamConstructor = /* @__PURE__ */ generatorStream('minstdStream', 'minstd');
