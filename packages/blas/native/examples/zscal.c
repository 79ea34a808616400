/* cc -I include examples/zscal.c prebuilds/PLATFORM-ARCH/libvariates_blas.a -lm */
#include <stdio.h>
#include <variates/blas.h>

int main(void) {
  /* 1 + 2i, 3 + 4i, 5 + 6i */
  double x[] = {1, 2, 3, 4, 5, 6};

  /* Turn every element by a right angle. */
  c_zscal(3, variates_complex128(0, 1), x, 1);
  /* Double the last element and the first, walking backwards from index 2. */
  c_zscal_ndarray(2, variates_complex128(2, 0), x, -2, 2);

  for (int i = 0; i < 3; i++) printf("%g%+gi\n", x[2 * i], x[2 * i + 1]);
  return 0;
}
