import { Complex128, type ComplexLike } from '@variates/array-complex';
import { checkComplex } from '@variates/array-complex/internal';
import { asDouble } from '@variates/blas-base/internal';

/** z = scale size (re + i im), where the last factor has modulus 1. The modulus of z itself may overflow. */
function polar(z: Complex128): { scale: number; size: number; re: number; im: number } {
  const scale = Math.max(Math.abs(z.re), Math.abs(z.im));
  if (scale === 0) return { scale, size: 0, re: 1, im: 0 };
  const [re, im] = [z.re / scale, z.im / scale];
  const size = Math.sqrt(re * re + im * im);
  return { scale, size, re: re / size, im: im / size };
}

/**
 * Finds the double-precision complex rotation with c a + s b = r and c b - conj(s) a = 0.
 *
 * @param a - The first coordinate.
 * @param b - The coordinate to remove.
 * @returns `r`, which has the phase of `a`, or is real if `a` is 0; the real cosine `c`; and the complex sine `s`.
 * @see drotg
 * @single crotg
 *
 * @example
 * ```ts
 * const { r, c, s } = zrotg(new Complex128(0, 3), new Complex128(4, 0));
 * r; // => { re: 0, im: 5 }
 * c; // => ~0.600000
 * s; // => { re: 0, im: ~0.800000 }
 * ```
 */
export function zrotg(a: ComplexLike, b: ComplexLike): { r: Complex128; c: number; s: Complex128 } {
  checkComplex('zrotg', 'a', a);
  checkComplex('zrotg', 'b', b);
  const first = new Complex128(a.re, a.im);
  const x = polar(first);
  const y = polar(new Complex128(b.re, b.im));
  if (y.scale === 0) return { r: first, c: 1, s: new Complex128(0, 0) };

  const scale = Math.max(x.scale, y.scale);
  const [p, q] = [(x.scale / scale) * x.size, (y.scale / scale) * y.size];
  const length = Math.sqrt(p * p + q * q);
  const sine = q / length;
  return {
    r: new Complex128(x.re * length * scale, x.im * length * scale),
    c: asDouble(p / length),
    s: new Complex128(sine * (x.re * y.re + x.im * y.im), sine * (x.im * y.re - x.re * y.im)),
  };
}
