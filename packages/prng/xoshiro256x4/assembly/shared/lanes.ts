// Four lanes of xoshiro256++ in two pairs of 128-bit vectors. The twin of ../../src/lanes.ts, with the same layout:
// word j of lane i is at byte 32 j + 8 i. Results are written after the state.
export const OUT: usize = 128;

function rotate(x: v128, bits: i32): v128 {
  return v128.or(i64x2.shl(x, bits), i64x2.shr_u(x, 64 - bits));
}

// (x >>> 11) / 2^53, exactly, without the integer conversion that SIMD lacks: the top 52 bits make a double in [1, 2),
// from which 1 or its predecessor, 1 - 2^-53, is taken according to the 53rd.
function toUniform(x: v128, one: v128): v128 {
  const lastBit = i64x2.shr_u(i64x2.shl(x, 52), 63);
  return f64x2.sub(v128.or(i64x2.shr_u(x, 12), one), i64x2.sub(one, lastBit));
}

/**
 * Writes `count` results, a multiple of 4: uniforms if T is f64, and the top 32 bits of each output if it is u32.
 * `unit` is 1: as a constant, V8 would rebuild the vector in every pass.
 */
export function generate<T>(count: i32, unit: f64): void {
  const one = f64x2.splat(unit);
  let a0 = v128.load(0),
    b0 = v128.load(16);
  let a1 = v128.load(32),
    b1 = v128.load(48);
  let a2 = v128.load(64),
    b2 = v128.load(80);
  let a3 = v128.load(96),
    b3 = v128.load(112);
  for (let at: usize = 0, end = <usize>count * sizeof<T>(); at < end; at += 4 * sizeof<T>()) {
    const a = i64x2.add(rotate(i64x2.add(a0, a3), 23), a0);
    if (isFloat<T>()) v128.store(at, toUniform(a, one), OUT);
    const s = i64x2.shl(a1, 17);
    a2 = v128.xor(a2, a0);
    a3 = v128.xor(a3, a1);
    a1 = v128.xor(a1, a2);
    a0 = v128.xor(a0, a3);
    a2 = v128.xor(a2, s);
    a3 = rotate(a3, 45);

    const b = i64x2.add(rotate(i64x2.add(b0, b3), 23), b0);
    if (isFloat<T>()) v128.store(at, toUniform(b, one), OUT + 16);
    else v128.store(at, i32x4.shuffle(a, b, 1, 3, 5, 7), OUT);
    const t = i64x2.shl(b1, 17);
    b2 = v128.xor(b2, b0);
    b3 = v128.xor(b3, b1);
    b1 = v128.xor(b1, b2);
    b0 = v128.xor(b0, b3);
    b2 = v128.xor(b2, t);
    b3 = rotate(b3, 45);
  }
  v128.store(0, a0);
  v128.store(16, b0);
  v128.store(32, a1);
  v128.store(48, b1);
  v128.store(64, a2);
  v128.store(80, b2);
  v128.store(96, a3);
  v128.store(112, b3);
}
