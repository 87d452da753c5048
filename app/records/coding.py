"""A column as numbers, to group and sort by."""

import numpy as np
import pandas as pd

_FEW = 2**12  # distinct values to expect. By default pandas makes room for all to differ


def coded(values: np.ndarray, sort: bool = True) -> tuple[np.ndarray, np.ndarray]:
    """For each value its position among the distinct ones, and those.

    A column of names holds a few objects many times over. An array's bytes are their addresses, and grouping by those
    first spares reading each name again.
    """
    if values.dtype != object:
        return pd.factorize(values, sort=sort, size_hint=_FEW)
    of_object, addresses = pd.factorize(np.frombuffer(values.tobytes(), dtype=np.intp), size_hint=_FEW)
    example = np.empty(len(addresses), dtype=np.intp)
    example[of_object] = np.arange(len(values))
    codes, distinct = pd.factorize(values[example], sort=sort)
    return codes[of_object], distinct
