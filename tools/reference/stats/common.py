"""What the scripts for the statistics and the hypothesis tests share."""
import json
import math
from pathlib import Path

import mpmath
import numpy as np
import scipy

ROOT = Path(__file__).resolve().parents[3]
VERSIONS = f'SciPy {scipy.__version__}, NumPy {np.__version__}, mpmath {mpmath.__version__}'


def nist(name):
    """The columns of a NIST Statistical Reference Dataset, from the copy that SciPy ships."""
    return np.loadtxt(Path(scipy.__file__).parent / f'stats/tests/data/nist_{name}.dat', skiprows=60).T


def plain(value):
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [plain(item) for item in value]
    if isinstance(value, (str, bool, int)):
        return value
    value = float(value)
    if not math.isfinite(value):
        return json.dumps(value)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value


def write(namespace, name, source, **content):
    text = json.dumps(plain({'source': f'{source} ({VERSIONS})', **content}), separators=(',', ':'))
    (ROOT / f'packages/{namespace}/tests/fixtures/{name}.json').write_text(text + '\n')
