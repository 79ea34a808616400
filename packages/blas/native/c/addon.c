/*
 * The kernels as a Node-API addon. It trusts nothing: every argument is checked against the array as it is now.
 * None of the calls between the check and the kernel can run JavaScript, so a buffer cannot change in between.
 */
#define NAPI_VERSION 8
#include <math.h>
#include <node_api.h>
#include <stdbool.h>
#include <stdint.h>

#include "kernels.h"

typedef struct {
  const char *name;
  const kernels *kernels;
  napi_typedarray_type type;
  size_t part_bytes;
  int parts;
} element;

static const element ELEMENTS[] = {
    {"Float32", &variates_kernels_float, napi_float32_array, sizeof(float), 1},
    {"Float64", &variates_kernels_double, napi_float64_array, sizeof(double), 1},
    {"Complex64", &variates_kernels_float, napi_float32_array, sizeof(float), 2},
    {"Complex128", &variates_kernels_double, napi_float64_array, sizeof(double), 2},
};

typedef struct {
  const char *name;
  size_t member; /* of `kernels` */
  int vectors;
  int scalars[2]; /* for real and for complex elements; ABSENT if there is no such routine */
  bool returns;
} operation;

enum { ABSENT = -1, MAX_ARGUMENTS = 11 };

static const operation OPERATIONS[] = {
    {"axpy", offsetof(kernels, axpy), 2, {1, 2}, false},
    {"scal", offsetof(kernels, scal), 1, {1, 2}, false},
    {"realScal", offsetof(kernels, realScal), 1, {ABSENT, 1}, false},
    {"copy", offsetof(kernels, copy), 2, {0, 0}, false},
    {"swap", offsetof(kernels, swap), 2, {0, 0}, false},
    {"mix", offsetof(kernels, mix), 2, {4, 4}, false},
    {"dot", offsetof(kernels, dot), 2, {0, 1}, true},
    {"wideDot", offsetof(kernels, wideDot), 2, {0, ABSENT}, true},
    {"squares", offsetof(kernels, wideDot), 1, {0, 0}, true},
    {"asum", offsetof(kernels, asum), 1, {0, 0}, true},
    {"amax", offsetof(kernels, amax), 1, {0, 0}, true},
};

#define COUNT(array) (sizeof(array) / sizeof(*(array)))

/* As in the TypeScript checks. */
#define MAX_SAFE_INTEGER 9007199254740991.0
#define MAX_REPEATS 2147483647.0

static bool wrong_type(napi_env env, const char *message) {
  napi_throw_type_error(env, NULL, message);
  return false;
}

static bool wrong_value(napi_env env, const char *message) {
  napi_throw_range_error(env, NULL, message);
  return false;
}

static bool read_number(napi_env env, napi_value value, double *number) {
  return napi_get_value_double(env, value, number) == napi_ok ||
         wrong_type(env, "blas-native: N, strides, offsets and scalars must be numbers");
}

static bool read_integer(napi_env env, napi_value value, double *number) {
  if (!read_number(env, value, number)) return false;
  return (fabs(*number) <= MAX_SAFE_INTEGER && *number == (double)(int64_t)*number) ||
         wrong_value(env, "blas-native: N, strides and offsets must be safe integers");
}

/* Reads an array, a stride and an offset. A detached array, or one that its buffer no longer covers, has length 0. */
static bool read_walk(napi_env env, const element *e, double n, const napi_value *values, walk *out) {
  /* Node leaves the type as it is for an array that Node-API has no name for. */
  napi_typedarray_type type = napi_int8_array;
  size_t length;
  void *data;
  double stride, offset;
  if (napi_get_typedarray_info(env, values[0], &type, &length, &data, NULL, NULL) != napi_ok || type != e->type)
    return wrong_type(env, "blas-native: a vector must be a typed array of the kernel's precision");
  if (!read_integer(env, values[1], &stride) || !read_integer(env, values[2], &offset)) return false;
  if (n <= 0) return true;

  /* In doubles nothing wraps round, and a product that is rounded lies beyond every array. */
  const double size = (double)(length / (size_t)e->parts), last = offset + (n - 1) * stride;
  if (offset < 0 || offset >= size || last < 0 || last >= size)
    return wrong_value(env, "blas-native: a walk must stay within its array");
  if (stride == 0 && n > MAX_REPEATS) return wrong_value(env, "blas-native: N must be at most 2147483647 with a stride of 0");
  *out = (walk){(char *)data + (size_t)offset * (size_t)e->parts * e->part_bytes, n == 1 ? 1 : (ptrdiff_t)stride};
  return true;
}

static napi_value number_of(napi_env env, double number) {
  napi_value value = NULL;
  napi_create_double(env, number, &value);
  return value;
}

static napi_value pair_of(napi_env env, outcome z) {
  napi_value pair;
  const bool made = napi_create_array_with_length(env, 2, &pair) == napi_ok &&
                    napi_set_element(env, pair, 0, number_of(env, z.re)) == napi_ok &&
                    napi_set_element(env, pair, 1, number_of(env, z.im)) == napi_ok;
  return made ? pair : NULL;
}

/* Every function: (N, x, strideX, offsetX, [y, strideY, offsetY], ...scalars). Its data numbers its element and operation. */
static napi_value invoke(napi_env env, napi_callback_info info) {
  size_t given = MAX_ARGUMENTS;
  napi_value values[MAX_ARGUMENTS];
  void *data;
  if (napi_get_cb_info(env, info, &given, values, NULL, &data) != napi_ok) return NULL;
  const element *e = &ELEMENTS[(uintptr_t)data % COUNT(ELEMENTS)];
  const operation *op = &OPERATIONS[(uintptr_t)data / COUNT(ELEMENTS)];

  call c = {.parts = e->parts};
  double n;
  if (!read_integer(env, values[0], &n) || !read_walk(env, e, n, values + 1, &c.x)) return NULL;
  if (op->vectors == 1) c.y = c.x;
  else if (!read_walk(env, e, n, values + 4, &c.y)) return NULL;
  for (int i = 0; i < op->scalars[e->parts - 1]; i++) {
    if (!read_number(env, values[1 + 3 * op->vectors + i], &c.scalars[i])) return NULL;
  }
  c.n = n > 0 ? (ptrdiff_t)n : 0;

  kernel *const run = *(kernel *const *)((const char *)e->kernels + op->member);
  const outcome result = run(&c);
  if (!op->returns) return NULL;
  return e->parts == 2 && run == e->kernels->dot ? pair_of(env, result) : number_of(env, result.re);
}

NAPI_MODULE_INIT() {
  for (size_t e = 0; e < COUNT(ELEMENTS); e++) {
    napi_value group, function;
    if (napi_create_object(env, &group) != napi_ok) return NULL;
    for (size_t op = 0; op < COUNT(OPERATIONS); op++) {
      if (OPERATIONS[op].scalars[ELEMENTS[e].parts - 1] == ABSENT) continue;
      const char *name = OPERATIONS[op].name;
      void *data = (void *)(uintptr_t)(op * COUNT(ELEMENTS) + e);
      if (napi_create_function(env, name, NAPI_AUTO_LENGTH, invoke, data, &function) != napi_ok) return NULL;
      if (napi_set_named_property(env, group, name, function) != napi_ok) return NULL;
    }
    if (napi_set_named_property(env, exports, ELEMENTS[e].name, group) != napi_ok) return NULL;
  }
  return exports;
}
