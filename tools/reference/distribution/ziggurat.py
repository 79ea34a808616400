"""Print where the tail of each ziggurat begins, and the area of a layer (Marsaglia and Tsang, 2000)."""

from mpmath import erfc, exp, log, mp, mpf, pi, sqrt

mp.dps = 40
LAYERS = 1024


def solve(f, inverse, tail):
    def area(edge):
        return edge * f(edge) + tail(edge)

    def overshoots(edge):
        x, v = edge, area(edge)
        for _ in range(LAYERS - 1):
            y = f(x) + v / x
            if y >= 1:
                return True
            x = inverse(y)
        return False

    lo, hi = mpf(2), mpf(12)
    for _ in range(110):
        middle = (lo + hi) / 2
        lo, hi = (middle, hi) if overshoots(middle) else (lo, middle)
    return float(hi), float(area(hi))


print("normal", *solve(lambda x: exp(-x * x / 2), lambda y: sqrt(-2 * log(y)), lambda x: sqrt(pi / 2) * erfc(x / sqrt(2))))
print("exponential", *solve(lambda x: exp(-x), lambda y: -log(y), lambda x: exp(-x)))
