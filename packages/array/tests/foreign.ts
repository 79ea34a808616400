// Stand-ins with the documented surface of stdlib's objects, and nothing of ours.

export function foreignComplexArray(Parts) {
  return class {
    #parts;
    BYTES_PER_ELEMENT = 2 * Parts.BYTES_PER_ELEMENT;

    constructor(...args) {
      this.#parts = new Parts(...args);
      Object.assign(this, {
        buffer: this.#parts.buffer,
        byteOffset: this.#parts.byteOffset,
        length: this.#parts.length / 2,
      });
    }

    get(i) {
      return { re: this.#parts[2 * i], im: this.#parts[2 * i + 1] };
    }

    set({ re, im }, i) {
      this.#parts.set([re, im], 2 * i);
    }
  };
}

/** The same view, with its fields inherited and its data type an object. */
export function foreignNDArray({ dtype, data, shape, strides, offset, order, flags }) {
  return Object.create({ dtype: { toString: () => dtype }, data, shape, strides, offset, order, flags });
}
