"""Writes packages/prng/tests/fixtures/numpy.json: python3 tools/reference/prng/numpy_vectors.py"""

import hashlib
import json
from pathlib import Path

import numpy as np

COUNT = 10_000


def vector(name, seed, values, **more):
    values = np.asarray(values, dtype="<f8")
    if isinstance(seed, int) and seed >= 2**53:
        seed = {"bigint": str(seed)}
    digest = hashlib.sha256(values.tobytes()).hexdigest()
    return {"name": name, "seed": seed, **more, "first": values[:2].tolist(), "sha256": digest}


def word(generator):
    return generator.integers(2**32, dtype=np.uint32)


def vectors():
    for name, bits in [("pcg64", np.random.PCG64), ("philox", np.random.Philox)]:
        for seed in [0, 42, 2**32, 2**53 - 1, 2**128 + 12345, [], [7], [1, 2**40, 0, 4, 5, 6]]:
            yield vector(name, seed, np.random.Generator(bits(seed)).random(COUNT))
        for seed, path in [(42, [0]), (42, [3, 1]), (2**160 + 1, [2]), ([1, 2], [5])]:
            sequence = np.random.SeedSequence(seed)
            for i in path:
                sequence = sequence.spawn(i + 1)[i]
            yield vector(name, seed, np.random.Generator(bits(sequence)).random(COUNT), path=path)
        generator = np.random.Generator(bits(42))
        mixed = [generator.random() if i % 4 == 1 else word(generator) for i in range(COUNT)]
        yield vector(name, 42, mixed, method="mixed")
    for seed in [0, 42, 2**32 - 1, [0], [5], [0x123, 0x234, 0x345, 0x456], [2**32 - 1] * 3]:
        yield vector("mt19937", seed, np.random.RandomState(seed).random_sample(COUNT))
    yield vector("mt19937", {"range": 700}, np.random.RandomState(range(700)).random_sample(COUNT))
    yield vector("mt19937", 0, np.random.RandomState(0).randint(2**32, size=COUNT, dtype=np.uint32), method="uint32")


target = Path(__file__).parents[3] / "packages/prng/tests/fixtures/numpy.json"
target.write_text(json.dumps({"source": f"NumPy {np.__version__}", "vectors": list(vectors())}) + "\n")
