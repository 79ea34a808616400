"""Writes packages/blas/tests/fixtures/scipy.json: Givens rotations from scipy.linalg.blas, and batched dot products from NumPy."""
import json
from pathlib import Path

import numpy as np
import scipy
from scipy.linalg import blas, lapack

rng = np.random.default_rng(1)


def draw(count):
    """Numbers that both precisions hold exactly."""
    return (rng.normal(size=count) * 10.0 ** rng.integers(-2, 3, count)).astype(np.float32).tolist()


def rotg(a, b):
    c, s = blas.drotg(a, b)
    return {"a": a, "b": b, "c": c, "s": s}


def zrotg(parts):
    c, s, r = lapack.zlartg(complex(*parts[:2]), complex(*parts[2:]))
    return {"parts": parts, "c": c, "s": [s.real, s.imag], "r": [r.real, r.imag]}


def rotmg(args):
    return {"args": args, "param": blas.drotmg(*args).tolist()}


def dot(x_shape, y_shape, dim):
    x, y = (rng.integers(-9, 10, shape) for shape in (x_shape, y_shape))
    z = np.vecdot(x, y, axis=dim)
    return {"x": x.tolist(), "y": y.tolist(), "dim": dim, "shape": z.shape, "z": np.atleast_1d(z).tolist()}


fixture = {
    "source": f"SciPy {scipy.__version__} (drotg, zlartg, drotmg) and NumPy {np.__version__} (vecdot), by tools/reference/blas/fixtures.py",
    "rotg": [rotg(*ab) for ab in [(0, 0), (0, -2), (-2, 0), (1, -1), (-1, 1)] + [draw(2) for _ in range(20)]],
    "zrotg": [zrotg(parts) for parts in [[0, 0, 0, 0], [1, 2, 0, 0], [0, 0, 3, -4]] + [draw(4) for _ in range(20)]],
    "rotmg": [rotmg(args) for args in [[1, 1, 1, 0], [1, 0, 1, 1], [-1, 1, 1, 1], [4, -1, 3, 1], [1, -4, 1, 3], [1, 1, 0, 2]]]
    + [rotmg(np.abs(draw(2)).tolist() + draw(2)) for _ in range(20)],
    "dot": [
        dot(*case)
        for case in [
            ((4,), (4,), -1),
            ((3, 4), (4,), -1),
            ((2, 1, 4), (3, 4), -1),
            ((2, 3, 4), (3, 1), -2),
            ((2, 3, 1), (2, 1, 4), -3),
            ((3, 1), (3, 1), -1),
        ]
    ],
}
path = Path(__file__).parents[3] / "packages/blas/tests/fixtures/scipy.json"
path.write_text(json.dumps(fixture, separators=(",", ":")) + "\n")
