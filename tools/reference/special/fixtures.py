"""Tabulates the special functions with mpmath: python3 tools/reference/special/fixtures.py [OUT.json ROWS SEED]

A row is the arguments and then the value. An inverse is tested through the rows of its function.
"""
import json
import random
import sys
from pathlib import Path

import mpmath
from mpmath import mp, mpf

mp.dps = 50
DEFAULT = Path(__file__).resolve().parents[3] / 'packages/special/tests/fixtures/mpmath.json'
out, count, seed = sys.argv[1:] or (DEFAULT, 80, 1)
random.seed(int(seed))
uniform, pick = random.uniform, random.choice


def decades(lo, hi):
    return 10 ** uniform(lo, hi)


def signed(x):
    return pick([-x, x])


def shape():
    return pick([decades(-3, 7), decades(-1, 3), decades(-1, 1.5), random.randint(1, 60) / 2])


def score():
    return pick([uniform(-2, 2), uniform(-6, 6), uniform(-36, 36)])


def gamma_point():
    a = shape()
    near = a * (1 + score() / (a + 1) ** 0.5)
    return a, pick([near, near, decades(-2, 2.8), a * decades(-1, 1)]) if near > 0 else decades(pick([-200, -3]), 1)


def beta_point():
    while True:
        a, b = shape(), shape()
        x = float(1 / (1 + b / a * mp.exp(score() * (1 / a + 1 / b) ** 0.5)))
        x = pick([x, x, x, uniform(0, 1), min((a + 1) / (a + b + 2) * uniform(0.7, 1.3), 0.9)])
        if 1e-300 < x < 1:
            return a, b, x


def positive_series(ratio):
    total = term = mpf(1)
    k = 0
    while term > total * mp.eps:
        term *= ratio(k)
        total += term
        k += 1
    return total


def fraction(part):
    """1 / (b0 + a1 / (b1 + ...)) with part(k) = (ak, bk), at doubling depths until it settles."""
    last, depth = 0, 32
    while True:
        rest = 0
        for k in range(depth, 0, -1):
            top, bottom = part(k)
            rest = top / (bottom + rest)
        value = 1 / (part(0)[1] + rest)
        if abs(value - last) < 1e-35 * abs(value):
            return value
        last, depth = value, 2 * depth


def poisson(a, x):
    return mp.exp(a * mp.log(x) - x - mp.loggamma(a + 1))


def gamma_tails(a, x):
    """mpmath's gammainc does not converge at large shapes, so these are DLMF 8.7.1 and 8.9.2."""
    if a < 1000:
        return mp.gammainc(a, 0, x, regularized=True), mp.gammainc(a, x, mp.inf, regularized=True)
    if x < a + 4 * mp.sqrt(a):
        p = poisson(a, x) * positive_series(lambda k: x / (a + k + 1))
        return p, 1 - p
    q = a * poisson(a, x) * fraction(lambda k: (k * (a - k), x - a + 2 * k + 1))
    return 1 - q, q


def beta_term(a, b, x):
    return mp.exp(a * mp.log(x) + b * mp.log1p(-x)) / mp.beta(a, b)


def beta_tails(a, b, x):
    """DLMF 8.17.22, as mpmath's betainc does not converge at large shapes."""
    def near(a, b, x):
        def part(k):
            m = k // 2
            return (-(a + m) * (a + b + m) if k % 2 else m * (b - m)) * x / ((a + k - 1) * (a + k)) if k else 0, 1
        return fraction(part) / a
    if x < (a + 1) / (a + b + 2):
        p = beta_term(a, b, x) * near(a, b, x)
        return p, 1 - p
    q = beta_term(a, b, x) * near(b, a, 1 - x)
    return 1 - q, q


def log_first(tails):
    return mp.log(tails[0]) if tails[0] < 0.5 else mp.log1p(-tails[1])


def quantile(p):
    return mp.findroot(lambda z: mp.log(mp.ncdf(z) / p), -mp.sqrt(-2 * mp.log(p)) + 1)


def owen(h, a):
    end = min(abs(a), 12 / abs(h))
    cuts = [0] + [end / 2**k for k in range(int(mp.log(end + 1, 2)) + 3, -1, -1)]
    area = mp.quad(lambda t: mp.exp(-(h * t) ** 2 / 2) / (1 + t * t), cuts, method='gauss-legendre')
    return mp.sign(a) * mp.exp(-h * h / 2) * area / (2 * mp.pi)


def hurwitz(s, q):
    with mp.workdps(400):  # mpmath bounds the absolute error only
        return mp.zeta(s, q)


def one(*makers):
    return lambda: (pick(makers)(),)


def wide():
    return decades(-300, 300)


def tiny():
    return decades(-300, 0)


def between(lo, hi):
    return lambda: uniform(lo, hi)


def bessel_point():
    return pick([0, 1, uniform(-1, 3), uniform(0, 45), decades(1, 3)]), pick([decades(-3, 3.3), uniform(0, 60)])


def binomial_point():
    a, b, x = beta_point()
    return int(a), int(a) + int(b) + 1, x


FUNCTIONS = {
    'erf': (mp.erf, one(between(-1, 1), between(-6, 6), tiny)),
    'erfc': (mp.erfc, one(between(-3, 5), between(0, 26))),
    'erfcx': (lambda x: mp.erfc(x) * mp.exp(x * x), one(between(-26, 0), between(-1, 6), lambda: decades(0, 9))),
    'erfinv': (mp.erfinv, one(between(-1, 1), tiny, lambda: 1 - decades(-15, 0))),
    'erfcinv': (lambda y: -quantile(y / 2) / mp.sqrt(2), one(between(0, 2), tiny)),
    'normalCdf': (mp.ncdf, one(score)),
    'logNormalCdf': (lambda z: log_first([mp.ncdf(z), mp.ncdf(-z)]), one(score, lambda: -decades(0, 9))),
    'normalQuantile': (quantile, one(between(0, 1), tiny, lambda: decades(-12, 0))),
    'gamma': (mp.gamma, one(between(-4, 4), between(-25, 25), between(-165, 171), tiny)),
    'logGamma': (lambda x: mp.loggamma(x).real, one(between(-2, 4), between(0, 20), between(-200, -20), wide)),
    'digamma': (mp.digamma, one(between(-0.3, 3), between(0, 20), wide, lambda: -random.randint(0, 99) - decades(-9, -1))),
    'trigamma': (lambda x: mp.psi(1, x), one(between(-20, 20), lambda: decades(-100, 100))),
    'beta': (mp.beta, lambda: (shape(), shape())),
    'logBeta': (lambda a, b: mp.log(mp.beta(a, b)), lambda: (shape() + 2, shape() + 1)),
    'gammaP': (lambda a, x: gamma_tails(a, x)[0], gamma_point),
    'gammaQ': (lambda a, x: gamma_tails(a, x)[1], gamma_point),
    'logGammaP': (lambda a, x: log_first(gamma_tails(a, x)), gamma_point),
    'logGammaQ': (lambda a, x: log_first(gamma_tails(a, x)[::-1]), gamma_point),
    'betaInc': (lambda a, b, x: beta_tails(a, b, x)[0], beta_point),
    'betaUpper': (lambda a, b, x: beta_tails(a, b, x)[1], beta_point),
    'logBetaTail': (lambda a, b, x: log_first(beta_tails(a, b, x)), beta_point),
    'besselI': (lambda n, x: mp.besseli(n, x, maxterms=10**5), bessel_point),
    'besselIScaled': (lambda n, x: mp.besseli(n, x, maxterms=10**5) * mp.exp(-x), bessel_point),
    'lambertW': (lambda x: mp.lambertw(x).real, one(between(-0.367, 3), wide, lambda: decades(-16, -1) - 0.3678794411714423)),
    'lambertLower': (lambda x: mp.lambertw(x, -1).real, one(between(-0.367, 0), lambda: -tiny() / 3, lambda: decades(-16, -1) - 0.3678794411714423)),
    'owenT': (owen, lambda: (score(), signed(decades(-3, 3)))),
    'zeta': (mp.zeta, one(between(-5, 5), between(-200, 60), lambda: signed(decades(-15, 0)), lambda: 1 + signed(decades(-15, 0)))),
    'hurwitz': (hurwitz, lambda: (1 + decades(-3, 1.6), decades(-3, 5))),
    'log1pmx': (lambda x: mp.log1p(x) - x, one(between(-1, 4), lambda: signed(decades(-12, 0)))),
    'logGamma1p': (lambda a: mp.loggamma(1 + a), one(between(-1, 5), lambda: signed(decades(-20, 0)))),
    'logGammaRatio': (lambda a, d: mp.loggamma(a + d) - mp.loggamma(a), lambda: (shape() + 3, pick([shape(), signed(decades(-12, 0))]))),
    'stirlingError': (lambda a: -mp.log(poisson(a, a) * mp.sqrt(2 * mp.pi * a)), one(shape)),
    'poissonTerm': (poisson, gamma_point),
    'logPoissonTerm': (lambda a, x: mp.log(poisson(a, x)), gamma_point),
    'betaTerm': (beta_term, beta_point),
    'binomialTerm': (lambda k, n, p: mp.binomial(n, k) * p**k * (1 - p) ** (n - k), binomial_point),
    'logBinomialTerm': (lambda k, n, p: mp.log(mp.binomial(n, k)) + k * mp.log(p) + (n - k) * mp.log1p(-p), binomial_point),
}

tables = {}
for name, (f, point) in FUNCTIONS.items():
    rows = tables[name] = []
    while len(rows) < int(count):
        arguments = point()
        value = f(*map(mpf, arguments))
        if 1e-300 < abs(value) < 1e305 and float(value) != 1:
            rows.append([*arguments, float(value)])
Path(out).write_text(json.dumps({'source': f'mpmath {mpmath.__version__}', 'tables': tables}, separators=(',', ':')) + '\n')
