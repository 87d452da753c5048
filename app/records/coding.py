"""A column as numbers, to group and sort by."""

import numpy as np
import pandas as pd


def coded(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each value its position among the distinct ones, and those in order.

    A column of names holds a few objects many times over. An array's bytes are their addresses, and grouping by those
    first spares reading each name again.
    """
    if values.dtype != object:
        return pd.factorize(values, sort=True)
    of_object, addresses = pd.factorize(np.frombuffer(values.tobytes(), dtype=np.intp))
    example = np.empty(len(addresses), dtype=np.intp)
    example[of_object] = np.arange(len(values))
    codes, distinct = pd.factorize(values[example], sort=True)
    return codes[of_object], distinct
