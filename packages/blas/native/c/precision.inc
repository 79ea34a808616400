/* Everything for one precision: the vector loops at each width, the choice among them, and the strided kernels. */
#define OF(name) JOIN(name, REAL) #define BLOCK ((ptrdiff_t)(BLOCK_BYTES / REAL_BYTES)) /* Loops over n contiguous
numbers, where n is a multiple of BLOCK and the arrays are disjoint unless both are only read. */ typedef void
OF(update)(ptrdiff_t n, REAL *x, REAL *y, const REAL *scalars); typedef struct { OF(update) *axpy, *complex_axpy, *scal,
*complex_scal, *swap, *mix; void (*dot)(ptrdiff_t n, const REAL *x, const REAL *y, REAL *sums); void
(*complex_dot)(ptrdiff_t n, const REAL *x, const REAL *y, REAL *sums, REAL *crossed); void (*wide_dot)(ptrdiff_t n,
const REAL *x, const REAL *y, double *sums); void (*asum)(ptrdiff_t n, const REAL *x, REAL *sums); ptrdiff_t
(*skip)(ptrdiff_t n, const REAL *x, int parts, REAL largest); } OF(loops); #define VECTOR_BYTES 16 #define TARGET
#include "vector.inc" #ifdef __x86_64__ #define VECTOR_BYTES 32 #define TARGET __attribute__((target("avx2"))) #include
"vector.inc" #define VECTOR_BYTES 64 #define TARGET __attribute__((target("avx512f"))) #include "vector.inc" #endif
static const OF(loops) *OF(widest)(void) { #ifdef __x86_64__ if (MAX_VECTOR_BYTES >= 64 &&
__builtin_cpu_supports("avx512f")) return &JOIN(OF(loops), 64); if (MAX_VECTOR_BYTES >= 32 &&
__builtin_cpu_supports("avx2")) return &JOIN(OF(loops), 32); #endif return &JOIN(OF(loops), 16); } #include
"updates.inc" #include "sums.inc" const kernels OF(variates_kernels) = { .axpy = OF(axpy), .scal = OF(scal), .realScal =
OF(real_scal), .copy = OF(copy), .swap = OF(swap), .mix = OF(mix), .dot = OF(dot), .wideDot = OF(wide_dot), .asum =
OF(asum), .amax = OF(amax), }; #undef REAL #undef REAL_BYTES #undef BITS #undef ABS
