"""Tabulates the serial-number problem from its likelihood: python3 tools/reference/stats/german_tank.py"""
from fractions import Fraction
from itertools import count
from math import comb

import numpy as np
from common import write
from scipy import special


def ways(width, total, k, known):
    """The number of captures of k from `total` that have this width."""
    return comb(width - 1, k - 1) if known else (total - width + 1) * comb(width - 2, k - 2)


def upper_limit(width, k, known, alpha):
    tail = lambda total: Fraction(sum(ways(w, total, k, known) for w in range(k, width + 1)), comb(total, k))
    return next(total for total in count(width) if tail(total + 1) <= alpha)


def posterior_median(width, k, known):
    """The likelihood falls at least as fast as 1 / total^3 here, so the totals left out hold under 1e-7 of its sum."""
    totals = np.arange(width, 1e6)
    likelihood = (1 if known else totals - width + 1) / special.binom(totals, k)
    return totals[np.argmax(np.cumsum(likelihood) >= likelihood.sum() / 2)]


def row(serials, known):
    k, width = len(serials), max(serials) - (1 if known else min(serials)) + 1
    gap = lambda w: Fraction(w, k) if known else Fraction(w - 1, k - 1)
    multiplier = sum(ways(w, 1000, k, known) * 1000 / gap(w) for w in range(k, 1001)) / comb(1000, k)
    return dict(
        serials=serials, first=1 if known else 'unknown', bayes=posterior_median(width, k, known),
        simulated=gap(width) * multiplier, limits=[upper_limit(width, k, known, Fraction(1, n)) for n in (2, 20, 100)],
    )


CAPTURES = [[19, 37, 42, 60], [117, 232, 122, 173, 167, 12, 168, 204, 4, 229], [1, 2, 3, 4, 5], [3, 4, 9, 10], list(range(5, 200, 7))]
write('estimate', 'german-tank', 'tools/reference/stats/german_tank.py: sums of the likelihood, in fractions or, for bayes, in doubles',
      confidences=[0.5, 0.95, 0.99], rows=[row(serials, known) for serials in CAPTURES for known in (True, False)])
