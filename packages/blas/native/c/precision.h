/* Everything for one precision: the vector loops at each width, the choice among them, and the strided kernels. */
#define OF(name) JOIN(name, REAL)
#define BLOCK ((ptrdiff_t)(BLOCK_BYTES / REAL_BYTES))

/* Loops over n contiguous numbers, a multiple of BLOCK. Those that write take arrays that share no memory. */
typedef void OF(update)(ptrdiff_t n, REAL *x, REAL *y, const REAL *scalars);
typedef struct {
  OF(update) *axpy, *complex_axpy, *scal, *complex_scal, *swap, *mix;
  void (*dot)(ptrdiff_t n, const REAL *x, const REAL *y, REAL *sums);
  void (*complex_dot)(ptrdiff_t n, const REAL *x, const REAL *y, REAL *sums, REAL *crossed);
  void (*wide_dot)(ptrdiff_t n, const REAL *x, const REAL *y, double *sums);
  void (*asum)(ptrdiff_t n, const REAL *x, REAL *sums);
  ptrdiff_t (*skip)(ptrdiff_t n, const REAL *x, int parts, REAL largest);
} OF(loops);

#define VECTOR_BYTES 16
#define TARGET
#include "vector.h"

#ifdef __x86_64__
#define VECTOR_BYTES 32
#define TARGET __attribute__((target("avx2")))
#include "vector.h"

#define VECTOR_BYTES 64
#define TARGET __attribute__((target("avx512f")))
#include "vector.h"
#endif

static const OF(loops) *OF(widest)(void) {
#ifdef __x86_64__
  if (MAX_VECTOR_BYTES >= 64 && __builtin_cpu_supports("avx512f")) return &JOIN(OF(loops), 64);
  if (MAX_VECTOR_BYTES >= 32 && __builtin_cpu_supports("avx2")) return &JOIN(OF(loops), 32);
#endif
  return &JOIN(OF(loops), 16);
}

/* Runs the body with x and y at each element k of a call, from `from` up to `to`. */
#define EACH_ELEMENT(c, from, to, ...) \
  for (ptrdiff_t k = (from); k < (to); k++) { \
    REAL *const x = (REAL *)(c)->x.first + k * (c)->x.stride * (c)->parts; \
    REAL *const y = (REAL *)(c)->y.first + k * (c)->y.stride * (c)->parts; \
    (void)y; \
    __VA_ARGS__ \
  }

#include "sums.h"
#include "updates.h"

const kernels OF(variates_kernels) = {
    .axpy = OF(axpy), .scal = OF(scal), .realScal = OF(real_scal), .copy = OF(copy), .swap = OF(swap), .mix = OF(mix),
    .dot = OF(dot), .wideDot = OF(wide_dot), .asum = OF(asum), .amax = OF(amax),
};

#undef REAL
#undef REAL_BYTES
#undef BITS
#undef ABS
