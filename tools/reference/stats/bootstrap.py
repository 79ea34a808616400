"""Tabulates bootstrap intervals: python3 tools/reference/stats/bootstrap.py"""
import numpy as np
from common import write
from scipy import stats

RESAMPLES = 300
data = np.random.default_rng(5).lognormal(size=15).round(3)
STATISTICS = dict(mean=np.mean, median=np.median, stdev=lambda x: np.std(x, ddof=1))


def row(name, method):
    """SciPy's interval from the resamples that Variates takes from the same uniforms."""
    statistic = STATISTICS[name]
    picks = (np.random.default_rng(7).random((RESAMPLES, len(data))) * len(data)).astype(int)
    earlier = stats.bootstrap([data], statistic, n_resamples=2, vectorized=False, method='percentile')
    earlier.bootstrap_distribution = np.array([statistic(data[pick]) for pick in picks])
    result = stats.bootstrap([data], statistic, n_resamples=0, vectorized=False, method=method, confidence_level=0.9,
                             bootstrap_result=earlier)
    return dict(name=name, method=method, interval=list(result.confidence_interval), standardError=result.standard_error)


write('estimate', 'bootstrap', 'tools/reference/stats/bootstrap.py: scipy.stats.bootstrap on the uniforms of PCG64(7)',
      data=data, resamples=RESAMPLES, rows=[row(name, method) for name in STATISTICS for method in ('percentile', 'bca')])
