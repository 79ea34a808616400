"""Tabulates the statistics: python3 tools/reference/stats/fixtures.py"""
import warnings

import numpy as np
from common import nist, write
from mpmath import mp, mpf
from scipy import special, stats

warnings.simplefilter('ignore')
mp.dps = 60
rng = np.random.default_rng(5)
PROBABILITIES = [0, 0.01, 0.25, 1 / 3, 0.5, 0.9, 1]


def by_scipy(x, y):
    """Rows of function, arguments and value. The arguments 'x', 'y', 'w', 'p', 'q' and 'b' name the arrays of a case."""
    w = np.abs(y) + 1
    arrays = dict(x=x, y=y, w=w, p=np.abs(x) / np.abs(x).sum(), q=w / w.sum(), b=(y > np.median(y)) * 1.0)
    p, q, b = arrays['p'], arrays['q'], arrays['b']
    single = dict(
        sum=np.sum(x), min=x.min(), max=x.max(), mean=x.mean(), median=np.median(x), range=np.ptp(x),
        variance=x.var(ddof=1), stdev=x.std(ddof=1), iqr=stats.iqr(x), rank=stats.rankdata(x),
        medianAbsoluteDeviation=stats.median_abs_deviation(x), coefficientOfVariation=stats.variation(x, ddof=1),
    )
    if len(x) > 3:
        single.update(skewness=stats.skew(x, bias=False), kurtosis=stats.kurtosis(x, bias=False))
    paired = dict(
        covariance=np.cov(x, y)[0, 1], pearson=stats.pearsonr(x, y)[0], spearman=stats.spearmanr(x, y)[0],
        kendall=stats.kendalltau(x, y)[0], somersD=stats.somersd(x, y).statistic,
    )
    rows = [[name, ['x'], value] for name, value in single.items()]
    rows += [[name, ['x', 'y'], value] for name, value in paired.items()]
    rows += [
        ['quantile', ['x', PROBABILITIES], np.quantile(x, PROBABILITIES)],
        ['trimmedMean', ['x', 0.2], stats.trim_mean(x, 0.2)],
        ['weightedMean', ['x', 'w'], np.average(x, weights=w)],
        ['geometricMean', ['w'], stats.gmean(w)],
        ['harmonicMean', ['w'], stats.hmean(w)],
        ['moment', ['x', 3, 0.25], np.mean((x - 0.25) ** 3)],
        ['entropy', ['p', 2], stats.entropy(p, base=2)],
        ['kullbackLeibler', ['p', 'q'], special.rel_entr(p, q).sum()],
        ['pointBiserial', ['x', 'b'], stats.pointbiserialr(b, x)[0]],
    ]
    return dict(arrays=arrays, rows=rows)


def mean(values):
    return mp.fsum(values) / len(values)


def centred_distances(x):
    a = [[abs(u - v) for v in x] for u in x]
    rows = [mean(row) for row in a]
    grand = mean(rows)
    return [a[i][j] - rows[i] - rows[j] + grand for i in range(len(x)) for j in range(len(x))]


def by_definition(xs, ys):
    """The same kind of rows in 60 digits, for data on which doubles cancel or overflow."""
    x, y, n = [mpf(v) for v in xs], [mpf(v) for v in ys], mpf(len(xs))
    dx, dy = [v - mean(x) for v in x], [v - mean(y) for v in y]
    m2, m3, m4 = (mean([d**k for d in dx]) for k in (2, 3, 4))
    variance = m2 * n / (n - 1)
    difference = mean([abs(u - v) for u in x for v in x])
    a, b = centred_distances(x), centred_distances(y)
    ab, aa, bb = (mp.sqrt(mp.fdot(u, v)) / n for u, v in [(a, b), (a, a), (b, b)])
    single = dict(
        sum=mp.fsum(x), mean=mean(x), variance=variance, stdev=mp.sqrt(variance),
        geometricMean=mp.exp(mean([mp.log(v) for v in x])), harmonicMean=1 / mean([1 / v for v in x]),
        coefficientOfVariation=mp.sqrt(variance) / mean(x), varianceToMean=variance / mean(x),
        skewness=m3 / m2**1.5 * mp.sqrt(n * (n - 1)) / (n - 2),
        kurtosis=(n * n - 1) / (n - 2) / (n - 3) * m4 / m2**2 - 3 * (n - 1) ** 2 / (n - 2) / (n - 3),
        meanAbsoluteDifference=difference, relativeMeanAbsoluteDifference=difference / mean(x),
        gini=difference / mean(x) / 2, distanceVariance=aa, midrange=(min(x) + max(x)) / 2,
    )
    paired = dict(
        covariance=mp.fdot(dx, dy) / (n - 1), pearson=mp.fdot(dx, dy) / mp.sqrt(mp.fdot(dx, dx) * mp.fdot(dy, dy)),
        distanceCovariance=ab, distanceCorrelation=ab / mp.sqrt(aa * bb), weightedMean=mp.fdot(x, y) / mp.fsum(y),
    )
    rows = [[name, ['x'], value] for name, value in single.items()]
    return dict(arrays=dict(x=xs, y=ys), rows=rows + [[name, ['x', 'y'], value] for name, value in paired.items()])


def histogram(x, **options):
    counts, edges = np.histogram(x, **options)
    return dict(x=x, options=options, edges=edges, counts=counts)


normal = rng.normal(size=(2, 120)).round(4)
u, v = rng.exponential(size=(2, 40))
tenths = np.arange(31) / 10
write(
    'stats', 'statistics',
    'tools/reference/stats/fixtures.py. scipy: SciPy and NumPy. exact: the definitions in mpmath. '
    'Norris and AtmWtAg are observed data from the NIST Statistical Reference Datasets',
    scipy={
        'two values': by_scipy(np.array([1.5, -4]), np.array([2.0, 7])),
        'four values': by_scipy(np.array([3.0, 1, 4, 1]), np.array([5.0, 9, 2, 6])),
        'ties': by_scipy(*rng.integers(-2, 5, (2, 90)) * 1.0),
        'normal': by_scipy(normal[0], (normal[0] + normal[1]).round(4)),
        'Norris': by_scipy(*nist('linregress/Norris')),
    },
    exact={
        'ordinary': by_definition(u, u + v),
        '1e9 + noise': by_definition(1e9 + u, 1e12 + u + v),
        'near 1e200': by_definition(1e200 * u, 1e200 * (u + v)),
        'near 1e-200': by_definition(1e-200 * u, 1e-200 * (u + v)),
        'near the largest double': by_definition(1.7e308 / (1 + u), 1e-300 * v),
        'an outlier first': by_definition(np.append(1e15, u), np.append(1, v)),
        'AtmWtAg': by_definition(*nist('anova/AtmWtAg')[::-1]),
    },
    histograms=[
        histogram(normal[0]), histogram(normal[0], bins=7, range=[-1, 1.5]), histogram(tenths, bins=30),
        histogram(tenths, bins=10, range=[0.1, 1.1]), histogram(normal[1], bins=[-3, -1, -1, 0, 0.1, 2]),
        histogram([2.0, 2.0], bins=3), histogram([], bins=2), histogram([1, np.nan, np.inf, 2], bins=2, range=[0, 2]),
    ],
)
