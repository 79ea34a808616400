import daxpy from '@variates/blas-daxpy';
import { Normal } from '@variates/distribution-normal';
import { normal } from '@variates/distribution-normal/strided';

export const sigma: number = new Normal().params.sigma;
export const out: Float32Array = normal(2, [0], 0, [1], 0, new Float32Array(2), 1);
export const y: Float64Array = daxpy.ndarray(1, 2, [1], 1, 0, new Float64Array(1), 1, 0);
// @ts-expect-error The strides are missing.
normal(2, [0], [1], out);
