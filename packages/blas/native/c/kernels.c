/* Specialises the kernels by precision. */
#include "kernels.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

/* Lowering this keeps the wider instructions from being chosen, so that one machine can test every width. */
#ifndef MAX_VECTOR_BYTES
#define MAX_VECTOR_BYTES 64
#endif

/*
 * The vector loops take whole blocks. A sum keeps one block of partial sums, whatever the width of the vectors, and
 * does not look at addresses, so it is the same on every processor and in every run.
 */
enum { BLOCK_BYTES = 128, CACHE_LINE = 64 };

#define REAL float
#define REAL_BYTES 4
#define BITS int32_t
#define ABS fabsf
#include "precision.h"

#define REAL double
#define REAL_BYTES 8
#define BITS int64_t
#define ABS fabs
#include "precision.h"
