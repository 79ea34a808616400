/* The strided kernels, on which both the addon and the library stand. They check nothing. */
#ifndef VARIATES_KERNELS_H
#define VARIATES_KERNELS_H

#include <stddef.h>

/* A walk: its first element, and the step to the next in elements. */
typedef struct {
  void *first;
  ptrdiff_t stride;
} walk;

/* One call. An element has 1 part, or 2 if it is complex. With one vector, y is x. Unused scalars are 0. */
typedef struct {
  ptrdiff_t n;
  int parts;
  walk x, y;
  double scalars[4];
} call;

typedef struct {
  double re, im;
} outcome;

typedef outcome kernel(const call *);

typedef struct {
  kernel *axpy;     /* alpha: re, im */
  kernel *scal;     /* alpha: re, im */
  kernel *realScal; /* alpha */
  kernel *copy;
  kernel *swap;
  kernel *mix;      /* h11, h12, h21, h22 */
  kernel *dot;      /* if complex, the sign for the imaginary parts of x */
  kernel *wideDot;  /* part by part, in double precision; with one vector, the sum of squares */
  kernel *asum;
  kernel *amax;
} kernels;

__attribute__((visibility("hidden"))) extern const kernels variates_kernels_float, variates_kernels_double;

#define JOIN_(a, b) a##_##b
#define JOIN(a, b) JOIN_(a, b)

#endif
