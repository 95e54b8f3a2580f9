"""Intervals and a paired test for a mean over pairs.

Scores take few distinct values, so resamples are drawn as counts of each, whatever the number of pairs.
"""

import numpy as np
from numpy.typing import NDArray

RESAMPLES = 10_000
Values = NDArray[np.float64]


def interval(values: Values, seed: int) -> tuple[float, float]:
    """The 95% percentile bootstrap interval of the mean."""
    distinct, counts = np.unique(values, return_counts=True)
    drawn = np.random.default_rng(seed).multinomial(len(values), counts / len(values), RESAMPLES)
    low, high = np.percentile(drawn @ distinct / len(values), [2.5, 97.5])
    return float(low), float(high)


def p_value(differences: Values, seed: int) -> float:
    """The two-sided paired randomisation test: how often random signs give a sum as far from 0."""
    sizes, counts = np.unique(np.abs(differences), return_counts=True)
    positive = np.random.default_rng(seed).binomial(counts, 0.5, (RESAMPLES, len(counts)))
    as_far = np.abs((2 * positive - counts) @ sizes) >= abs(differences.sum()) - 1e-9
    return (int(as_far.sum()) + 1) / (RESAMPLES + 1)
