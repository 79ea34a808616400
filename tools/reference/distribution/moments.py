"""Write packages/distribution/tests/fixtures/moments.json: SciPy's moments and entropy of the laws that it has.

Only values that SciPy computes from a closed form of the law's own are kept, at the first two tabulated cases.
"""

import importlib
import inspect
import json
import math
import sys
import warnings
from pathlib import Path

import scipy

HERE = Path(__file__).resolve().parent
sys.path.insert(0, str(HERE.parent / "oracle"))
warnings.simplefilter("ignore")


def values(frozen):
    own = vars(type(frozen.dist))
    found = {}
    if "_stats" in own or "_munp" in own:
        found.update(zip(["mean", "variance", "skewness", "kurtosis"], frozen.stats("mvsk")))
    if "_entropy" in own:
        found["entropy"] = frozen.entropy()
    return {key: float(value) for key, value in found.items() if math.isfinite(value)}


laws = {}
for module_name in ["continuous_a_i", "continuous_j_z", "discrete", "series"]:
    module = importlib.import_module(f"laws.{module_name}")
    for name, cls in inspect.getmembers(module, inspect.isclass):
        if cls.__module__ != module.__name__ or name.startswith("_"):
            continue
        frozen = [cls(*params).scipy() for params in cls.cases[:2]]
        rows = [values(law) if hasattr(law, "dist") else {} for law in frozen]
        if any(rows):
            laws[name] = rows

body = ",\n".join(f"{json.dumps(name)}:{json.dumps(rows, separators=(',', ':'))}" for name, rows in sorted(laws.items()))
target = HERE.parents[2] / "packages/distribution/tests/fixtures/moments.json"
target.write_text(f'{{"source":"SciPy {scipy.__version__}","laws":{{\n{body}\n}}}}\n')
