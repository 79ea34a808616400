"""Write packages/distribution/tests/fixtures/gamma-beta-moments.json: moments where doubles cancel or overflow."""

import json
from pathlib import Path

import mpmath
from mpmath import beta, binomial, exp, gamma, inf, log, mp, mpf, npdf, pi, psi, quad, sinh, sqrt

mp.dps = 70


def powered_gamma(shape, power, scale):
    entropy = shape + mp.loggamma(shape) + (1 / power - shape) * psi(0, shape) + log(scale / abs(power))
    return lambda j: scale**j * gamma(shape + j / power) / gamma(shape), entropy


def beta_law(a, b):
    entropy = log(beta(a, b)) - (a - 1) * psi(0, a) - (b - 1) * psi(0, b) + (a + b - 2) * psi(0, a + b)
    return lambda j: beta(a + j, b) / beta(a, b), entropy


def beta_prime(a, b):
    entropy = log(beta(a, b)) - (a - 1) * psi(0, a) - (b + 1) * psi(0, b) + (a + b) * psi(0, a + b)
    return lambda j: beta(a + j, b - j) / beta(a, b), entropy


def of_density(f, cuts):
    total = quad(f, cuts)
    entropy = log(total) - quad(lambda x: f(x) * log(f(x)), cuts) / total
    return lambda j: quad(lambda x: x**j * f(x), cuts) / total, entropy


def of_normal(g, slope):
    """The law of g(Z)."""
    cuts = mp.linspace(-24, 24, 49)
    entropy = log(2 * pi * mp.e) / 2 + quad(lambda z: log(slope(z)) * npdf(z), cuts, method="gauss-legendre")
    return lambda j: quad(lambda z: g(z) ** j * npdf(z), cuts, method="gauss-legendre"), entropy


def logit_normal(mu, sigma):
    def g(z):
        return 1 / (1 + exp(-mu - sigma * z))

    return of_normal(g, lambda z: sigma * g(z) / (1 + exp(mu + sigma * z)))


def truncated(mu, sigma, a, b):
    return of_density(lambda x: exp(((a - mu) ** 2 - (x - mu) ** 2) / (2 * sigma**2)), mp.linspace(a, b, 5))


def log_gamma(a, b, _):
    def raw(j):
        return sum(binomial(j, k) * (-1) ** (j - k) * (1 - k / b) ** -a for k in range(j + 1))

    return raw, powered_gamma(a, mpf(1), 1 / b)[1] + a / b


LAWS = {
    "Beta": (beta_law, [[1e-4, 2e-4], [3e9, 5e9], [0.5, 1e12]]),
    "BetaPrime": (beta_prime, [[0.01, 4.5], [1e10, 3e10]]),
    "BetaRectangular": (
        lambda a, b, t, *_: of_density(
            lambda x: t * x ** (a - 1) * (1 - x) ** (b - 1) / beta(a, b) + 1 - t, [0, 0.01, 0.3, 0.4, 0.5, 1]
        ),
        [[0.5, 3, 0.9, 0, 1], [400, 600, 0.5, 0, 1]],
    ),
    "Chi": (lambda k: powered_gamma(k / 2, mpf(2), sqrt(2)), [[0.001], [30], [1e9]]),
    "GeneralizedGamma": (lambda a, d, p: powered_gamma(d / p, p, a), [[2, 1e9, 1e9], [1, 3, 0.1], [5, 1e6, 0.5]]),
    "InverseGaussian": (
        lambda mu, k: of_density(lambda x: x**-1.5 * exp(-k * (x - mu) ** 2 / (2 * mu**2 * x)), [0, 1, 10, 100, inf]),
        [[2, 0.5]],
    ),
    "JohnsonSU": (
        lambda g, d, *_: of_normal(lambda z: sinh((z - g) / d), lambda z: mp.cosh((z - g) / d) / d),
        [[2, 0.6, 1, 0], [-3, 1e6, 1, 0]],
    ),
    "LogGamma": (log_gamma, [[0.01, 4.2, 0], [3, 1e8, 0]]),
    "LogitNormal": (logit_normal, [[1, 1e-6], [30, 1], [-60, 0.5], [2, 8]]),
    "TruncatedNormal": (truncated, [[0, 1, 100, 101], [0, 1, 5, 5.000001], [1, 2, -9, 2]]),
}


def row(name, law, params):
    raw, entropy = law(*map(mpf, params))
    raws = [1] + [raw(j) for j in range(1, 5)]
    m2, m3, m4 = (sum(binomial(n, j) * raws[j] * (-raws[1]) ** (n - j) for j in range(n + 1)) for n in (2, 3, 4))
    return [name, params, [float(v) for v in (raws[1], m2, m3 / m2**1.5, m4 / m2**2 - 3, entropy)]]


rows = [row(name, law, params) for name, (law, cases) in LAWS.items() for params in cases]
out = Path(__file__).parents[3] / "packages/distribution/tests/fixtures/gamma-beta-moments.json"
out.write_text(json.dumps({"source": f"mpmath {mpmath.__version__}", "rows": rows}, separators=(",", ":")) + "\n")
