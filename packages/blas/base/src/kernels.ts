type Walk = [values: ArrayLike<number>, stride: number, offset: number];
type Matrix = [h11: number, h12: number, h21: number, h22: number];
type Unary<Scalars extends number[], Result> = (N: number, ...rest: [...Walk, ...Scalars]) => Result;
type Binary<Scalars extends number[], Result> = (N: number, ...rest: [...Walk, ...Walk, ...Scalars]) => Result;

/** The C kernels for vectors of one type. Each takes N, its walks, and then its scalars. */
interface Shared<Scalar extends number[]> {
  axpy: Binary<Scalar, void>;
  scal: Unary<Scalar, void>;
  copy: Binary<[], void>;
  swap: Binary<[], void>;
  /** Multiplies each pair (x, y) by a real 2 x 2 matrix. */
  mix: Binary<Matrix, void>;
  asum: Unary<[], number>;
  /** The sum of squares, in double precision and unscaled. */
  squares: Unary<[], number>;
  amax: Unary<[], number>;
}

interface RealKernels extends Shared<[alpha: number]> {
  dot: Binary<[], number>;
  /** The dot product, summed in double precision. */
  wideDot: Binary<[], number>;
}

/** These take the interleaved parts, but count, stride and offset in complex elements. */
interface ComplexKernels extends Shared<[re: number, im: number]> {
  realScal: Unary<[alpha: number], void>;
  /** The dot product with the imaginary parts of x multiplied by `sign`. */
  dot: Binary<[sign: number], [re: number, im: number]>;
}

/** What the addon of `@variates/blas-native` exports. */
export interface Kernels {
  Float64: RealKernels;
  Float32: RealKernels;
  Complex128: ComplexKernels;
  Complex64: ComplexKernels;
}
