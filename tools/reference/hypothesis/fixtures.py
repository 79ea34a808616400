"""Tabulates the hypothesis tests: python3 tools/reference/hypothesis/fixtures.py"""
import sys
import warnings
from fractions import Fraction
from math import comb
from pathlib import Path

import numpy as np
from mpmath import mp, mpf
from scipy import stats

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / 'stats'))
from common import nist, write

warnings.simplefilter('ignore')
mp.dps = 60
rng = np.random.default_rng(5)
SIDES = ['two-sided', 'less', 'greater']


def normal(n, mean=0, sd=1):
    return rng.normal(mean, sd, n).round(5)


def grouped(name):
    labels, values = nist(f'anova/{name}')
    return [values[labels == label] for label in np.unique(labels)]


def outcome(result, df=None):
    df = getattr(result, 'df', df)
    return dict(statistic=result.statistic, pValue=result.pvalue, **({} if df is None else dict(df=df)))


def group_tests(groups):
    df = [len(groups) - 1, sum(map(len, groups)) - len(groups)]
    return dict(groups=groups, results=dict(
        anova=outcome(stats.f_oneway(*groups), df), bartlett=outcome(stats.bartlett(*groups), df[0]),
        levene=outcome(stats.levene(*groups, center='mean'), df), brownForsythe=outcome(stats.levene(*groups), df),
    ))


def pair_tests(x, y):
    """Rows of test, second argument, options and outcome. 'normal' is the standard normal distribution."""
    rows = []
    for side in SIDES:
        o = dict(alternative=side)
        rows += [
            ['tTest', 'y', o, outcome(stats.ttest_ind(x, y, equal_var=False, **o))],
            ['tTest', 'y', dict(o, equalVariance=True), outcome(stats.ttest_ind(x, y, **o))],
            ['tTest', 0.25, o, outcome(stats.ttest_1samp(x, 0.25, **o))],
            ['mannWhitney', 'y', o, outcome(stats.mannwhitneyu(x, y, **o))],
            ['kolmogorovSmirnov', 'y', o, outcome(stats.ks_2samp(x, y, **o))],
            ['kolmogorovSmirnov', 'normal', o, outcome(stats.kstest(x, 'norm', **o))],
        ]
        if len(x) == len(y):
            rows.append(['tTest', 'y', dict(o, paired=True), outcome(stats.ttest_rel(x, y, **o))])
    n, logs = len(x), stats.norm.logcdf(np.sort(x)) + stats.norm.logsf(np.sort(x))[::-1]
    rows.append(['andersonDarling', 'normal', {}, dict(statistic=-n - np.dot(2 * np.arange(n) + 1, logs) / n)])
    return dict(x=x, y=y, rows=rows)


def hsic(x, y):
    """Gretton et al. (2008) with whole matrices."""
    def gram(v):
        squares = np.subtract.outer(v, v) ** 2
        return np.exp(-squares / np.median(squares[np.triu(squares) > 0]))

    n = len(x)
    h, off = np.eye(n) - 1 / n, ~np.eye(n, dtype=bool)
    k, l = gram(x), gram(y)
    product = (h @ k @ h) * (h @ l @ h)
    mean = (1 - k[off].mean()) * (1 - l[off].mean()) / n
    variance = 2 * (n - 4) * (n - 5) / (n * (n - 1) * (n - 2) * (n - 3)) * (product[off] ** 2).mean()
    statistic = product.sum() / n
    return dict(x=x, y=y, statistic=statistic, pValue=stats.gamma.sf(statistic, mean**2 / variance, scale=n * variance / mean))


def one_sided(x, y, side):
    """SciPy's D with its tail from a count of lattice paths in integers, for sizes at which SciPy's count overflows."""
    m, n = len(x), len(y)
    d = stats.ks_2samp(x, y, alternative=side).statistic
    gap, inside = round(d * m * n), [1] + [0] * n
    for i in range(m + 1):
        for j in range(n + 1):
            inside[j] = 0 if i * n - j * m >= gap else inside[j] + (inside[j - 1] if j else 0)
    return dict(statistic=d, pValue=1 - Fraction(inside[n], comb(m + n, m)))


def lattice_tests(m, n, shift):
    """Long samples that a test can rebuild: x[i] = i / m and y[j] = (j + 0.3) / n + shift."""
    x, y = np.arange(m) / m, (np.arange(n) + 0.3) / n + shift
    smirnov = {s: outcome(stats.ks_2samp(x, y, alternative=s)) for s in SIDES}
    if m != n and max(m, n) <= 10000 and comb(m + n, m) > 10**308:
        smirnov.update({s: one_sided(x, y, s) for s in SIDES[1:]})
    return dict(m=m, n=n, shift=shift, kolmogorovSmirnov=smirnov,
                mannWhitney={s: outcome(stats.mannwhitneyu(x, y, alternative=s)) for s in SIDES})


def anderson_limit(z):
    """The series of Anderson and Darling (1954) for the limiting cdf, taken from 1."""
    z = mpf(z)

    def term(j):
        c = (4 * j + 1) ** 2 * mp.pi**2 / (8 * z)
        integral = mp.quad(lambda w: mp.exp(z / (8 * (w * w + 1)) - c * (w * w + 1)), [0, 0.5, 1, 2, 4, 10, mp.inf])
        return mp.binomial(-0.5, j) * (4 * j + 1) * integral

    return 1 - mp.sqrt(2 * mp.pi) / z * mp.fsum(term(j) for j in range(int(3 * z**0.5) + 4))


def anderson_simulated(n, points, trials=400_000):
    """Rows of n, z, P(A > z) and its standard error, by importance sampling.

    Minus the logarithms of uniform order statistics are sums of E[j] / j with exponential E (Renyi), and the lower
    half of A is the sum of j E[j] / n. The draws come from a mixture of exponential tilts of that half.
    """
    tilts, j = np.array([0, 0.15, 0.3, 0.5, 0.65, 0.8, 0.9, 0.96]), np.arange(1, n + 1)
    spacings = rng.exponential(size=(trials, n)) / (1 - rng.choice(tilts, (trials, 1)) * j / n)
    low = -np.cumsum((spacings / j)[:, ::-1], axis=1)[:, ::-1]
    halves = [-logs @ (2 * j - 1) / n for logs in (low, np.log(-np.expm1(low))[:, ::-1])]
    a = sum(halves) - n
    # A is unchanged by u -> 1 - u, so draws tilted one way stand for both ways.
    weights = 1 / np.mean([np.prod(1 - t * j / n) * np.exp(t * half) for t in tilts for half in halves], axis=0)
    return [[n, z, (weights * (a > z)).mean(), (weights * (a > z)).std() / trials**0.5] for z in points]


def exact_anova(groups):
    groups = [[mpf(v) for v in group] for group in groups]
    n, means = sum(map(len, groups)), [mp.fsum(group) / len(group) for group in groups]
    grand = mp.fsum(v for group in groups for v in group) / n
    between = mp.fsum(len(group) * (m - grand) ** 2 for group, m in zip(groups, means)) / (len(groups) - 1)
    return between / (mp.fsum((v - m) ** 2 for group, m in zip(groups, means) for v in group) / (n - len(groups)))


def chi_square(observed, expected, ddof=0):
    result = stats.chisquare(observed, expected, ddof)
    return dict(observed=observed, expected=expected, ddof=ddof, result=outcome(result, len(observed) - 1 - ddof))


def poisson_fit(x, mean, ends):
    """The cells end at `ends`, the first values at which five are expected."""
    edges = [-1, *ends, np.inf]
    expected = len(x) * np.diff(stats.poisson.cdf(edges, mean))
    assert expected.min() >= 5
    observed = np.histogram(x, np.array(edges) + 0.5)[0]
    return dict(x=x, mean=mean, result=outcome(stats.chisquare(observed, expected), len(ends)))


def whole(n, top):
    return rng.integers(0, top, n) * 1.0


wave = normal(60)
silver = grouped('AtmWtAg')
write(
    'hypothesis', 'tests',
    'tools/reference/hypothesis/fixtures.py: SciPy, but for hsic (matrices in NumPy), andersonLimit and silver (mpmath), '
    'andersonSimulated, and two one-sided lattices (integers). SiRstv, AtmWtAg and Norris are observed data from the NIST Statistical Reference Datasets',
    groups={
        'tiny': group_tests([normal(3), normal(4)]),
        'ties': group_tests([whole(12, 4), whole(20, 6), whole(9, 3)]),
        'far tail': group_tests([normal(60), normal(50, 90, 12), normal(40, -3, 0.1), normal(5)]),
        'SiRstv': group_tests(grouped('SiRstv')),
    },
    pairs={
        'tiny': pair_tests(normal(2), normal(3)),
        'small': pair_tests(normal(8), normal(8, 1)),
        'one small': pair_tests(normal(40, 0.3), normal(5, 2)),
        'just large': pair_tests(normal(9), normal(9, 0.5, 2)),
        'small with ties': pair_tests(whole(6, 4), whole(7, 5)),
        'ties': pair_tests(whole(50, 5), whole(35, 6)),
        'far tail': pair_tests(normal(150, 3), normal(150, -2, 1.5)),
        'Norris': pair_tests(*nist('linregress/Norris')),
    },
    silver=dict(groups=silver, statistic=exact_anova(silver)),
    lattices=[lattice_tests(*case) for case in [
        (8, 2000, 0.21), (700, 900, 0.04), (1000, 1000, 0.45), (3000, 1100, -0.1), (10001, 10001, 0.012), (12000, 300, 0.2),
    ]],
    kolmogorov=[
        [n, d, stats.kstwo.sf(d, n), stats.ksone.sf(d, n)]
        for n in [1, 2, 3, 7, 20, 60, 140, 141, 500, 3000, 10001, 50000]
        for d in [z / n**0.5 for z in [0.2, 0.33, 0.55, 0.8, 1.1, 1.45, 1.6, 1.95, 2.3, 4, 9, 17]] if d < 1
    ],
    andersonLimit=[[z, anderson_limit(z)] for z in [0.05, 0.2, 0.7, 1.933, 2.492, 4.5, 10, 30, 60]],
    andersonSimulated=[row for n in [1, 2, 3, 7, 16, 50] for row in anderson_simulated(n, [0.3, 0.6, 1.2, 2.5, 4, 6, 12, 25, 40])],
    hsic=[hsic(normal(6), normal(6)), hsic(whole(40, 4), whole(40, 7)), hsic(wave, (np.cos(2 * wave) + normal(60, 0, 0.2)).round(5)),
          hsic(*nist('linregress/Norris'))],
    chiSquare=[chi_square([16, 18, 16, 14, 12, 12], [16, 16, 16, 16, 16, 8], 1), chi_square([0, 7], [3.5, 3.5]),
               chi_square([900, 50, 50], [400, 300, 300])],
    chiSquareFit=[poisson_fit(rng.poisson(4, 100), 4, [1, 2, 3, 4, 5, 6, 7]), poisson_fit(rng.poisson(12, 30), 10, [7, 9, 11])],
)
