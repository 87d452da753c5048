"""A column of the large tables, as it is stored and as it is worked with."""

import json
from typing import Any

import numpy as np
import pandas as pd

from app.intake.report import NAME_COLUMNS

FLOATS = {"young", "adopters", "latitude", "longitude", "min_months", "max_months"}
_TEXTS = {*NAME_COLUMNS, "action"}


def typed(name: str, stored: np.ndarray) -> np.ndarray:
    if name == "date":
        return stored.astype("datetime64[D]").astype("datetime64[s]")
    if name == "methods":
        return np.array([json.loads(text) if text else None for text in stored.tolist()], dtype=object)
    if name == "counted":
        rulings = stored.astype(float)
        return np.where(np.isnan(rulings), np.array(None), rulings > 0)
    return stored if name in _TEXTS else stored.astype(float if name in FLOATS else np.int64)


def stored_values(name: str, column: "pd.Series[Any]") -> list[Any]:
    if name == "date":
        return list(column.to_numpy(dtype="datetime64[D]").astype(str).tolist())
    if name == "methods":
        return [json.dumps(units, sort_keys=True) if units else None for units in column.tolist()]
    values = column.to_numpy(dtype=object, copy=True)
    values[pd.isna(values)] = None
    return list(values.tolist())


def as_frame(columns: dict[str, np.ndarray]) -> pd.DataFrame:
    """Each keeps its type, and none is copied."""
    series = {name: pd.Series(values, dtype=values.dtype, copy=False) for name, values in columns.items()}
    return pd.DataFrame(series, copy=False)
