"""Writes SobolDirections.txt from SciPy's copy of Joe and Kuo's numbers, and sobol.json from the points that SciPy gives.

Run it with Python 3 and SciPy, from any folder.
"""
import json
from pathlib import Path

import numpy as np
import scipy.stats

DIMENSIONS = 1024
BITS = 16
HERE = Path(__file__).resolve().parent

numbers = np.load(Path(scipy.stats.__file__).parent / "_sobol_direction_numbers.npz")
rows = []
for polynomial, initial in zip(numbers["poly"][1:DIMENSIONS], numbers["vinit"][1:DIMENSIONS]):
    degree = int(polynomial).bit_length() - 1
    rows.append(" ".join(str(number) for number in [polynomial, *initial[:degree]]))

lines = [
    "# From dimension 2 on: a primitive polynomial's bits, then its first direction numbers.",
    "# Written by tests/reference/sobol.py. The numbers are from new-joe-kuo-6.21201.",
    "# Copyright (c) 2008, Frances Y. Kuo and Stephen Joe. Their licence is in module/ThirdPartyNotices.txt.",
    *rows,
]
(HERE / "../../src/VariatePS.Core/Tables/Designs/SobolDirections.txt").write_text("\n".join(lines) + "\n")

# Point 2^k - 1 is the k-th direction number itself. Sixteen of them go beyond every polynomial's degree.
sequence = scipy.stats.qmc.Sobol(DIMENSIONS, scramble=False)
points = (sequence.random_base2(BITS) * 2**BITS).astype(np.int64)
reference = {
    "bits": BITS,
    "first": points[:8, :5].T.tolist(),
    "sums": sum(points[2**k - 1] for k in range(1, BITS + 1)).tolist(),
}
(HERE / "sobol.json").write_text(json.dumps(reference) + "\n")
