/*
 * BLAS Level 1 for vectors, in single (s), double (d), complex (c) and double complex (z) precision.
 *
 * Each routine has two forms:
 *
 *     c_zscal(N, alpha, X, strideX)                    with a negative stride, the walk ends at X[0]
 *     c_zscal_ndarray(N, alpha, X, strideX, offsetX)   the walk starts at X[offsetX]
 *
 * Strides may be zero or negative. A complex vector is interleaved real and imaginary parts, and its counts, strides
 * and offsets are in elements. With N <= 0 nothing is touched. The caller keeps every walk within its array.
 */
#ifndef VARIATES_BLAS_H
#define VARIATES_BLAS_H

#include <stdint.h>

#ifndef CBLAS_INT
#define CBLAS_INT int32_t
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct { float re, im; } variates_complex64_t;
typedef struct { double re, im; } variates_complex128_t;

static inline variates_complex64_t variates_complex64(float re, float im) {
  const variates_complex64_t z = {re, im};
  return z;
}

static inline variates_complex128_t variates_complex128(double re, double im) {
  const variates_complex128_t z = {re, im};
  return z;
}

/* Y = alpha X + Y. With alpha = 0, Y is left untouched. */
void c_saxpy(CBLAS_INT N, float alpha, const float *X, CBLAS_INT strideX, float *Y, CBLAS_INT strideY);
void c_saxpy_ndarray(CBLAS_INT N, float alpha, const float *X, CBLAS_INT strideX, CBLAS_INT offsetX, float *Y,
    CBLAS_INT strideY, CBLAS_INT offsetY);
void c_daxpy(CBLAS_INT N, double alpha, const double *X, CBLAS_INT strideX, double *Y, CBLAS_INT strideY);
void c_daxpy_ndarray(CBLAS_INT N, double alpha, const double *X, CBLAS_INT strideX, CBLAS_INT offsetX, double *Y,
    CBLAS_INT strideY, CBLAS_INT offsetY);
void c_caxpy(CBLAS_INT N, variates_complex64_t alpha, const void *X, CBLAS_INT strideX, void *Y, CBLAS_INT strideY);
void c_caxpy_ndarray(CBLAS_INT N, variates_complex64_t alpha, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX,
    void *Y, CBLAS_INT strideY, CBLAS_INT offsetY);
void c_zaxpy(CBLAS_INT N, variates_complex128_t alpha, const void *X, CBLAS_INT strideX, void *Y, CBLAS_INT strideY);
void c_zaxpy_ndarray(CBLAS_INT N, variates_complex128_t alpha, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX,
    void *Y, CBLAS_INT strideY, CBLAS_INT offsetY);

/* X = alpha X. */
void c_sscal(CBLAS_INT N, float alpha, float *X, CBLAS_INT strideX);
void c_sscal_ndarray(CBLAS_INT N, float alpha, float *X, CBLAS_INT strideX, CBLAS_INT offsetX);
void c_dscal(CBLAS_INT N, double alpha, double *X, CBLAS_INT strideX);
void c_dscal_ndarray(CBLAS_INT N, double alpha, double *X, CBLAS_INT strideX, CBLAS_INT offsetX);
void c_cscal(CBLAS_INT N, variates_complex64_t alpha, void *X, CBLAS_INT strideX);
void c_cscal_ndarray(CBLAS_INT N, variates_complex64_t alpha, void *X, CBLAS_INT strideX, CBLAS_INT offsetX);
void c_zscal(CBLAS_INT N, variates_complex128_t alpha, void *X, CBLAS_INT strideX);
void c_zscal_ndarray(CBLAS_INT N, variates_complex128_t alpha, void *X, CBLAS_INT strideX, CBLAS_INT offsetX);
void c_csscal(CBLAS_INT N, float alpha, void *X, CBLAS_INT strideX);
void c_csscal_ndarray(CBLAS_INT N, float alpha, void *X, CBLAS_INT strideX, CBLAS_INT offsetX);
void c_zdscal(CBLAS_INT N, double alpha, void *X, CBLAS_INT strideX);
void c_zdscal_ndarray(CBLAS_INT N, double alpha, void *X, CBLAS_INT strideX, CBLAS_INT offsetX);

/* Y = X. */
void c_scopy(CBLAS_INT N, const float *X, CBLAS_INT strideX, float *Y, CBLAS_INT strideY);
void c_scopy_ndarray(CBLAS_INT N, const float *X, CBLAS_INT strideX, CBLAS_INT offsetX, float *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY);
void c_dcopy(CBLAS_INT N, const double *X, CBLAS_INT strideX, double *Y, CBLAS_INT strideY);
void c_dcopy_ndarray(CBLAS_INT N, const double *X, CBLAS_INT strideX, CBLAS_INT offsetX, double *Y,
    CBLAS_INT strideY, CBLAS_INT offsetY);
void c_ccopy(CBLAS_INT N, const void *X, CBLAS_INT strideX, void *Y, CBLAS_INT strideY);
void c_ccopy_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX, void *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY);
void c_zcopy(CBLAS_INT N, const void *X, CBLAS_INT strideX, void *Y, CBLAS_INT strideY);
void c_zcopy_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX, void *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY);

/* Exchanges X and Y. */
void c_sswap(CBLAS_INT N, float *X, CBLAS_INT strideX, float *Y, CBLAS_INT strideY);
void c_sswap_ndarray(CBLAS_INT N, float *X, CBLAS_INT strideX, CBLAS_INT offsetX, float *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY);
void c_dswap(CBLAS_INT N, double *X, CBLAS_INT strideX, double *Y, CBLAS_INT strideY);
void c_dswap_ndarray(CBLAS_INT N, double *X, CBLAS_INT strideX, CBLAS_INT offsetX, double *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY);
void c_cswap(CBLAS_INT N, void *X, CBLAS_INT strideX, void *Y, CBLAS_INT strideY);
void c_cswap_ndarray(CBLAS_INT N, void *X, CBLAS_INT strideX, CBLAS_INT offsetX, void *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY);
void c_zswap(CBLAS_INT N, void *X, CBLAS_INT strideX, void *Y, CBLAS_INT strideY);
void c_zswap_ndarray(CBLAS_INT N, void *X, CBLAS_INT strideX, CBLAS_INT offsetX, void *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY);

/* (X, Y) = (c X + s Y, c Y - s X). */
void c_srot(CBLAS_INT N, float *X, CBLAS_INT strideX, float *Y, CBLAS_INT strideY, float c, float s);
void c_srot_ndarray(CBLAS_INT N, float *X, CBLAS_INT strideX, CBLAS_INT offsetX, float *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY, float c, float s);
void c_drot(CBLAS_INT N, double *X, CBLAS_INT strideX, double *Y, CBLAS_INT strideY, double c, double s);
void c_drot_ndarray(CBLAS_INT N, double *X, CBLAS_INT strideX, CBLAS_INT offsetX, double *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY, double c, double s);
void c_csrot(CBLAS_INT N, void *X, CBLAS_INT strideX, void *Y, CBLAS_INT strideY, float c, float s);
void c_csrot_ndarray(CBLAS_INT N, void *X, CBLAS_INT strideX, CBLAS_INT offsetX, void *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY, float c, float s);
void c_zdrot(CBLAS_INT N, void *X, CBLAS_INT strideX, void *Y, CBLAS_INT strideY, double c, double s);
void c_zdrot_ndarray(CBLAS_INT N, void *X, CBLAS_INT strideX, CBLAS_INT offsetX, void *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY, double c, double s);

/* (X, Y) = (h11 X + h12 Y, h21 X + h22 Y), where param is {flag, h11, h21, h12, h22} as in the BLAS. */
void c_srotm(CBLAS_INT N, float *X, CBLAS_INT strideX, float *Y, CBLAS_INT strideY, const float *param);
void c_srotm_ndarray(CBLAS_INT N, float *X, CBLAS_INT strideX, CBLAS_INT offsetX, float *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY, const float *param);
void c_drotm(CBLAS_INT N, double *X, CBLAS_INT strideX, double *Y, CBLAS_INT strideY, const double *param);
void c_drotm_ndarray(CBLAS_INT N, double *X, CBLAS_INT strideX, CBLAS_INT offsetX, double *Y, CBLAS_INT strideY,
    CBLAS_INT offsetY, const double *param);

/* The sum of X Y. dsdot and sdsdot sum in double precision, and ?dotc conjugates X. */
float c_sdot(CBLAS_INT N, const float *X, CBLAS_INT strideX, const float *Y, CBLAS_INT strideY);
float c_sdot_ndarray(CBLAS_INT N, const float *X, CBLAS_INT strideX, CBLAS_INT offsetX, const float *Y,
    CBLAS_INT strideY, CBLAS_INT offsetY);
double c_ddot(CBLAS_INT N, const double *X, CBLAS_INT strideX, const double *Y, CBLAS_INT strideY);
double c_ddot_ndarray(CBLAS_INT N, const double *X, CBLAS_INT strideX, CBLAS_INT offsetX, const double *Y,
    CBLAS_INT strideY, CBLAS_INT offsetY);
variates_complex64_t c_cdotu(CBLAS_INT N, const void *X, CBLAS_INT strideX, const void *Y, CBLAS_INT strideY);
variates_complex64_t c_cdotu_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX, const void *Y,
    CBLAS_INT strideY, CBLAS_INT offsetY);
variates_complex64_t c_cdotc(CBLAS_INT N, const void *X, CBLAS_INT strideX, const void *Y, CBLAS_INT strideY);
variates_complex64_t c_cdotc_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX, const void *Y,
    CBLAS_INT strideY, CBLAS_INT offsetY);
variates_complex128_t c_zdotu(CBLAS_INT N, const void *X, CBLAS_INT strideX, const void *Y, CBLAS_INT strideY);
variates_complex128_t c_zdotu_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX,
    const void *Y, CBLAS_INT strideY, CBLAS_INT offsetY);
variates_complex128_t c_zdotc(CBLAS_INT N, const void *X, CBLAS_INT strideX, const void *Y, CBLAS_INT strideY);
variates_complex128_t c_zdotc_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX,
    const void *Y, CBLAS_INT strideY, CBLAS_INT offsetY);
double c_dsdot(CBLAS_INT N, const float *X, CBLAS_INT strideX, const float *Y, CBLAS_INT strideY);
double c_dsdot_ndarray(CBLAS_INT N, const float *X, CBLAS_INT strideX, CBLAS_INT offsetX, const float *Y,
    CBLAS_INT strideY, CBLAS_INT offsetY);
float c_sdsdot(CBLAS_INT N, float scalar, const float *X, CBLAS_INT strideX, const float *Y, CBLAS_INT strideY);
float c_sdsdot_ndarray(CBLAS_INT N, float scalar, const float *X, CBLAS_INT strideX, CBLAS_INT offsetX,
    const float *Y, CBLAS_INT strideY, CBLAS_INT offsetY);

/* The Euclidean norm. */
float c_snrm2(CBLAS_INT N, const float *X, CBLAS_INT strideX);
float c_snrm2_ndarray(CBLAS_INT N, const float *X, CBLAS_INT strideX, CBLAS_INT offsetX);
double c_dnrm2(CBLAS_INT N, const double *X, CBLAS_INT strideX);
double c_dnrm2_ndarray(CBLAS_INT N, const double *X, CBLAS_INT strideX, CBLAS_INT offsetX);
float c_scnrm2(CBLAS_INT N, const void *X, CBLAS_INT strideX);
float c_scnrm2_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX);
double c_dznrm2(CBLAS_INT N, const void *X, CBLAS_INT strideX);
double c_dznrm2_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX);

/* The sum of |X|, or of |re| + |im|. */
float c_sasum(CBLAS_INT N, const float *X, CBLAS_INT strideX);
float c_sasum_ndarray(CBLAS_INT N, const float *X, CBLAS_INT strideX, CBLAS_INT offsetX);
double c_dasum(CBLAS_INT N, const double *X, CBLAS_INT strideX);
double c_dasum_ndarray(CBLAS_INT N, const double *X, CBLAS_INT strideX, CBLAS_INT offsetX);
float c_scasum(CBLAS_INT N, const void *X, CBLAS_INT strideX);
float c_scasum_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX);
double c_dzasum(CBLAS_INT N, const void *X, CBLAS_INT strideX);
double c_dzasum_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX);

/* The position, from 0, of the first NaN or else of the first largest |X| or |re| + |im|. -1 for N <= 0. */
CBLAS_INT c_isamax(CBLAS_INT N, const float *X, CBLAS_INT strideX);
CBLAS_INT c_isamax_ndarray(CBLAS_INT N, const float *X, CBLAS_INT strideX, CBLAS_INT offsetX);
CBLAS_INT c_idamax(CBLAS_INT N, const double *X, CBLAS_INT strideX);
CBLAS_INT c_idamax_ndarray(CBLAS_INT N, const double *X, CBLAS_INT strideX, CBLAS_INT offsetX);
CBLAS_INT c_icamax(CBLAS_INT N, const void *X, CBLAS_INT strideX);
CBLAS_INT c_icamax_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX);
CBLAS_INT c_izamax(CBLAS_INT N, const void *X, CBLAS_INT strideX);
CBLAS_INT c_izamax_ndarray(CBLAS_INT N, const void *X, CBLAS_INT strideX, CBLAS_INT offsetX);

#ifdef __cplusplus
}
#endif

#endif
