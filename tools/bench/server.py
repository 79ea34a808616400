"""Times NumPy and SciPy statements for the benchmark: a JSON request on each line in, seconds on each line out."""

import json
import sys
import timeit

import numpy as np
import scipy
from scipy import special, stats
from scipy.linalg import blas

scope = {"np": np, "special": special, "stats": stats, "blas": blas, "rng": np.random.default_rng(1)}
print(json.dumps(f"NumPy {np.__version__}, SciPy {scipy.__version__}"), flush=True)
for line in sys.stdin:
    request = json.loads(line)
    exec(request["setup"], scope)
    print(timeit.timeit(request["statement"], number=request["calls"], globals=scope), flush=True)
