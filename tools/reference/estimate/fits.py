"""Write packages/estimate/tests/fixtures/fits.json: SciPy's maximum-likelihood fits to samples that NumPy drew."""

import json
from pathlib import Path

import numpy as np
import scipy
from scipy import optimize, stats

rng = np.random.default_rng(1)


def tight(f, x0, args=(), disp=0):
    return optimize.fmin(f, x0, args, xtol=1e-11, ftol=1e-13, maxiter=20000, maxfun=20000, disp=0)


# name, SciPy's law, its true arguments, what SciPy holds, what we hold, and our parameters from SciPy's
CASES = [
    ("Normal", stats.norm, (1e6, 3), {}, {}, lambda m, s: [m, s]),
    ("Gamma", stats.gamma, (0.4, 0, 5), {"floc": 0}, {}, lambda a, _, s: [a, 1 / s]),
    ("Gamma", stats.gamma, (7, 0, 2), {"floc": 0, "fscale": 2}, {"beta": 0.5}, lambda a, _, s: [a, 1 / s]),
    ("Weibull", stats.weibull_min, (1.7, 0, 900), {"floc": 0}, {}, lambda k, _, s: [s, k]),
    ("LogNormal", stats.lognorm, (0.6, 0, 4), {"floc": 0}, {}, lambda s, _, m: [np.log(m), s]),
    ("Beta", stats.beta, (0.7, 3), {"floc": 0, "fscale": 1}, {}, lambda a, b, *_: [a, b]),
    ("Gumbel", stats.gumbel_r, (-40, 0.2), {}, {}, lambda m, s: [m, s]),
    ("Cauchy", stats.cauchy, (5, 2), {}, {}, lambda m, s: [m, s]),
    ("Logistic", stats.logistic, (5, 2), {"floc": 4}, {"mu": 4}, lambda m, s: [m, s]),
    ("StudentT", stats.t, (3,), {"floc": 0, "fscale": 1}, {}, lambda nu, *_: [nu]),
    ("GeneralizedExtremeValue", stats.genextreme, (0.2, 10, 2), {}, {}, lambda c, m, s: [c, m, s]),
    ("Pareto", stats.pareto, (2.5, 0, 3), {"floc": 0}, {}, lambda b, _, s: [s, b]),
]

rows = []
for name, law, truth, held, fixed, convert in CASES:
    data = np.array([float(f"{x:.9g}") for x in law.rvs(*truth, size=60, random_state=rng)])
    best = law.fit(data, optimizer=tight, **held)
    row = {"name": name, "fixed": fixed, "params": convert(*best), "logLikelihood": law.logpdf(data, *best).sum()}
    rows.append(json.dumps({**row, "data": data.tolist()}, separators=(",", ":"), default=float))

target = Path(__file__).resolve().parents[3] / "packages/estimate/tests/fixtures/fits.json"
target.write_text(f'{{"source":"SciPy {scipy.__version__}","cases":[\n' + ",\n".join(rows) + "\n]}\n")
