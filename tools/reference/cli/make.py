"""Writes the fixtures of packages/cli/tests. Run it from the root, with SciPy, openpyxl and XlsxWriter installed."""

import csv
import datetime
import json

import numpy as np
import openpyxl
import scipy
import xlsxwriter
from scipy import stats

FIXTURES = "packages/cli/tests/fixtures"


def weather():
    with open("data/seattle-weather.csv") as file:
        rows = list(csv.DictReader(file))
    wind, high, low = (np.array([float(row[name]) for row in rows]) for name in ("wind", "temp_max", "temp_min"))
    groups = {label: wind[[row["weather"] == label for row in rows]] for label in {row["weather"] for row in rows}}
    fog, drizzle = groups["fog"], groups["drizzle"]
    alpha, _, scale = stats.gamma.fit(wind, floc=0)
    low_quartile, median, high_quartile = np.quantile(wind, [0.25, 0.5, 0.75])
    pair = "-c wind --by weather --group fog drizzle"
    tests = {
        "anova -c wind --by weather": stats.f_oneway(*groups.values()),
        "bartlett -c wind --by weather": stats.bartlett(*groups.values()),
        "levene -c wind --by weather": stats.levene(*groups.values(), center="mean"),
        "brownForsythe -c wind --by weather": stats.levene(*groups.values(), center="median"),
        f"t-test {pair}": stats.ttest_ind(fog, drizzle, equal_var=False),
        f"tTest {pair} --equal-variance --alternative less": stats.ttest_ind(fog, drizzle, alternative="less"),
        "ttest -c wind --mu 3.2": stats.ttest_1samp(wind, 3.2),
        "t-test -c temp_max -c temp_min --paired": stats.ttest_rel(high, low),
        f"mann-whitney {pair}": stats.mannwhitneyu(fog, drizzle),
        "kolmogorov-smirnov -c wind --distribution gamma(5,1.6)": stats.kstest(wind, stats.gamma(5, scale=1 / 1.6).cdf),
    }
    fixture = {
        "source": f"SciPy {scipy.__version__}",
        "describe": {
            "count": len(wind),
            "missing": 0,
            "mean": wind.mean(),
            "stdev": wind.std(ddof=1),
            "min": wind.min(),
            "q1": low_quartile,
            "median": median,
            "q3": high_quartile,
            "max": wind.max(),
            "skewness": stats.skew(wind, bias=False),
            "kurtosis": stats.kurtosis(wind, bias=False),
        },
        "gamma": {"alpha": alpha, "beta": 1 / scale, "logLikelihood": stats.gamma.logpdf(wind, alpha, scale=scale).sum()},
        "tests": {command: [result.statistic, result.pvalue] for command, result in tests.items()},
    }
    with open(f"{FIXTURES}/weather.json", "w") as file:
        print(json.dumps(fixture), file=file)


def report():
    """A cover sheet, then a title, an offset table with dates, an error, a number as text and a total."""
    with xlsxwriter.Workbook(f"{FIXTURES}/xlsxwriter.xlsx") as book:
        book.add_worksheet("Cover").write("A1", "Figures of the year")
        sheet = book.add_worksheet("Sales")
        day, money, bold = (book.add_format(style) for style in ({"num_format": "dd.mm.yyyy"}, {"num_format": '#,##0.00 "Dh"'}, {"bold": True}))
        sheet.merge_range("B1:D1", "Sales report")
        sheet.write_row("B3", ["day", "price"])
        sheet.write_rich_string("D3", "co", bold, "unt")
        for i, (price, count) in enumerate([(1234.5, 3), (2.125, "7"), (None, 11)]):
            sheet.write_datetime(3 + i, 1, datetime.date(2024, 1, 1 + i), day)
            sheet.write(3 + i, 2, price, money)
            sheet.write(3 + i, 3, count)
        sheet.write_formula("C6", "=NA()", money, "#N/A")
        sheet.write("B7", "Total")
        sheet.write_formula("D7", "=SUM(D4:D6)", None, 14)
        book.add_worksheet("Costs").write_column("A1", ["cost", 5, 6])


def uncalculated():
    """A formula without a value, in B3."""
    book = openpyxl.Workbook()
    for row in [["a", "b"], [1, 2], [3, "=A3*2"], [5, 6]]:
        book.active.append(row)
    book.save(f"{FIXTURES}/openpyxl.xlsx")


weather()
report()
uncalculated()
