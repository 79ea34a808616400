"""Writes packages/distribution/tests/fixtures/elementary.json: values that the tables and quadrature do not reach."""

import json
from pathlib import Path

import mpmath
from mpmath import binomial, exp, factorial, gamma, gammainc, inf, log, mp, mpf, pi, quad, sqrt

mp.dps = 120


def moments(raw):
    m1, m2, m3, m4 = (raw(j) for j in (1, 2, 3, 4))
    variance = m2 - m1**2
    return {
        "mean": m1,
        "variance": variance,
        "skewness": (m3 - 3 * m1 * m2 + 2 * m1**3) / variance**1.5,
        "kurtosis": (m4 - 4 * m1 * m3 + 6 * m1**2 * m2 - 3 * m1**4) / variance**2 - 3,
    }


def benini(alpha, beta, sigma):
    def raw(j):
        u = (alpha - j) / (2 * sqrt(beta))
        return sigma**j * (1 + j * sqrt(pi / beta) / 2 * exp(u * u) * mpmath.erfc(u))

    return raw


def benktander(a, b):
    return lambda j: 1 + j / b * exp(a / b) * (a / b) ** (-1 - (j - 1) / b) * gammainc(1 + (j - 1) / b, a / b)


def exponentiated_weibull(scale, k, alpha):
    def raw(j):
        cuts = [0, *(j / k * share for share in (0.5, 1, 1.5, 3)), inf]
        return scale**j * quad(lambda t: alpha * t ** (j / k) * exp(-t) * (1 - exp(-t)) ** (alpha - 1), cuts)

    return raw


def extreme_value(c, mu, sigma):
    end = mu + sigma / c
    return lambda j: sum(binomial(j, i) * end ** (j - i) * (-sigma / c) ** i * gamma(1 + i * c) for i in range(j + 1))


def frechet(alpha, s, m):
    return extreme_value(-1 / alpha, m + s, s / alpha)


def double_weibull(scale, k):
    return lambda j: mpf(0) if j % 2 else scale**j * gamma(1 + j / k)


def log_irwin_hall_cdf(n, x):
    with mp.workdps(2 * n):
        return log(sum((-1) ** k * binomial(n, k) * (mpf(x) - k) ** n for k in range(int(x) + 1)) / factorial(n))


MOMENTS = [
    ("Benini", benini, [4, 1e-9, 20000]),
    ("Benini", benini, [1, 0.01, 1]),
    ("BenktanderII", benktander, [0.5, 0.05]),
    ("BenktanderII", benktander, [3.5, 0.01]),
    ("DoubleWeibull", double_weibull, [1e-100, 0.01]),
    ("ExponentiatedWeibull", exponentiated_weibull, [1e-50, 0.015, 3]),
    ("ExponentiatedWeibull", exponentiated_weibull, [1, 0.1, 0.01]),
    ("Frechet", frechet, [1e7, 2, 1e6]),
    ("GeneralizedExtremeValue", extreme_value, [1e-9, 1e9, 2]),
    ("GeneralizedExtremeValue", extreme_value, [-0.1, 0, 1]),
    ("GeneralizedExtremeValue", extreme_value, [-0.24, 0, 1]),
]

fixture = {
    "source": f"mpmath {mpmath.__version__}",
    "moments": [
        [name, params, {key: float(value) for key, value in moments(raw(*map(mpf, params))).items()}]
        for name, raw, params in MOMENTS
    ],
    "irwinHallLogCdf": [
        [n, x, float(log_irwin_hall_cdf(n, x))] for n, x in [(200, 1.5), (1000, 20.25), (1000, 250), (2000, 990.5)]
    ],
}
path = Path(__file__).parents[3] / "packages/distribution/tests/fixtures/elementary.json"
path.write_text(json.dumps(fixture, separators=(",", ":")) + "\n")
