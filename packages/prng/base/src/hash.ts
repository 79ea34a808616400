const rotate = (x: number, bits: number): number => (x << bits) | (x >>> (32 - bits));

const input = /* @__PURE__ */ new Int32Array(16);
const block = /* @__PURE__ */ new Int32Array(16);

function quarterRound(x: Int32Array, i: number, j: number, k: number, l: number): void {
  let a = (x[i] + x[j]) | 0;
  let d = rotate(x[l] ^ a, 16);
  let c = (x[k] + d) | 0;
  const b = rotate(x[j] ^ c, 12);
  x[i] = a = (a + b) | 0;
  x[l] = d = rotate(d ^ a, 8);
  x[k] = c = (c + d) | 0;
  x[j] = rotate(b ^ c, 7);
}

/**
 * The ChaCha20 block function (RFC 8439, 2.3) of an eight-word key, with `words[at..at + 4)` as counter and nonce.
 * Missing words are 0. The result is overwritten by the next call.
 */
export function chacha20(key: ArrayLike<number>, words: ArrayLike<number>, at: number): Int32Array {
  input[0] = 0x61707865;
  input[1] = 0x3320646e;
  input[2] = 0x79622d32;
  input[3] = 0x6b206574;
  for (let i = 0; i < 8; i++) input[4 + i] = key[i];
  for (let i = 0; i < 4; i++) input[12 + i] = at + i < words.length ? words[at + i] : 0;
  block.set(input);
  for (let round = 0; round < 10; round++) {
    for (let i = 0; i < 4; i++) quarterRound(block, i, 4 + i, 8 + i, 12 + i);
    for (let i = 0; i < 4; i++) quarterRound(block, i, 4 + ((i + 1) & 3), 8 + ((i + 2) & 3), 12 + ((i + 3) & 3));
  }
  for (let i = 0; i < 16; i++) block[i] += input[i];
  return block;
}

/**
 * Hashes encoded seeds to eight words: each four words of input make the next key from the last, starting from
 * zeros. This is the cascade of Bellare, Canetti and Krawczyk (1996); the encoding's length word keeps it prefix-free.
 */
export function digest(...messages: Uint32Array[]): Int32Array {
  const key = new Int32Array(8);
  for (const words of messages) {
    for (let at = 0; at < words.length; at += 4) {
      const next = chacha20(key, words, at);
      for (let i = 0; i < 8; i++) key[i] = next[i];
    }
  }
  return key;
}
