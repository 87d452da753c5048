"""From a figure's values to places along an axis, and the ticks that it may show."""

import math
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import count, pairwise, takewhile
from typing import Any

from app.language import date_text, number, percent
from app.planning.units import add_months

_MOST_STEPS = 6
_MARGIN = 0.04  # of the span, so that no dot sits on the frame
_BAR_GAP = 0.2  # Plotly's default


@dataclass(frozen=True)
class Scale:
    start: float  # at the left, or at the top
    end: float
    measure: Callable[[Any], float]  # of a value: itself, its day's number or its category's
    ticks: Sequence[tuple[float, str]]  # measures and labels
    is_category: bool

    def place(self, measure: float) -> float:
        return round(100 * (measure - self.start) / (self.end - self.start), 1)

    def at(self, value: Any) -> float:
        return self.place(self.measure(value))


def bar_width(measures: Iterable[float], gap: float | None = None) -> float:
    """Of all the bars at one place together."""
    nearest = min((b - a for a, b in pairwise(sorted(set(measures)))), default=1)
    return nearest * (1 - (_BAR_GAP if gap is None else gap))


def _day(value: str | date) -> float:
    return date.fromisoformat(str(value)).toordinal()


def _kind(axis: Mapping[str, Any], values: Sequence[Any]) -> str:
    if "type" in axis:
        return str(axis["type"])
    if not values or not isinstance(values[0], str):
        return "linear"
    return "date" if re.fullmatch(r"\d{4}-\d\d-\d\d", values[0]) else "category"


def _round_ticks(low: float, high: float, axis: Mapping[str, Any], are_whole: bool) -> list[tuple[float, str]]:
    rough, style = (high - low) / _MOST_STEPS, axis.get("tickformat", "")
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    step = axis.get("dtick") or (max(step, 1) if are_whole or style.endswith("d") else step)
    decimals = max(-math.floor(math.log10(step) + 1e-9), 0)
    ticks = (n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1))
    return [(t, percent(t, max(decimals - 2, 0)) if style.endswith("%") else number(t, decimals)) for t in ticks]


def _month_ticks(low: float, high: float) -> list[tuple[float, str]]:
    first = date.fromordinal(math.ceil(low)).replace(day=1)
    months = takewhile(lambda month: month.toordinal() <= high, (add_months(first, n) for n in count()))
    return [(month.toordinal(), date_text(month, "MMM y")) for month in months]


def _reach(
    letter: str, layout: Mapping[str, Any], traces: Sequence[Any], measure: Callable[[Any], float]
) -> list[float]:
    """The measures that must be in view."""
    found: list[float] = []
    for trace in traces:
        errors = trace.get(f"error_{letter}", {}).get("array") or [0] * len(trace[letter])
        for value, error in zip(trace[letter], errors, strict=True):
            found += () if value is None else (measure(value) - error, measure(value) + error)
    for shape in layout.get("shapes", ()):
        if shape.get(f"{letter}ref") != "paper":
            found += (measure(shape[f"{letter}{end}"]) for end in "01")
    bars = [bar for trace in traces if trace["type"] == "bar" for bar in zip(trace["x"], trace["y"], strict=True)]
    if bars and letter == "x":
        places = [measure(x) for x, _y in bars]
        half = bar_width(places, 0) / 2
        found += min(places) - half, max(places) + half
    elif bars:
        stacks = dict.fromkeys((x for x, _y in bars), 0.0)
        for x, y in bars if layout.get("barmode") == "stack" else ():
            stacks[x] += y or 0
        found += 0, *stacks.values()
    return found or [0]


def _range(axis: Mapping[str, Any], kind: str, reach: Sequence[float]) -> tuple[float, float]:
    low, high = min(reach), max(reach)
    if axis.get("rangemode") == "tozero":
        low, high = min(low, 0), max(high, 0)
    margin = _MARGIN * (high - low) or 1
    if kind == "date":  # wide enough to hold the start of a month
        margin = max(margin, (32 - (high - low)) / 2)
    return low - margin * (low != 0), high + margin


def scale_of(letter: str, layout: Mapping[str, Any], traces: Sequence[Any]) -> Scale:
    """`letter` is "x" or "y"."""
    axis = layout[f"{letter}axis"]
    values = [value for trace in traces for value in trace[letter] if value is not None]
    kind = _kind(axis, values)
    categories = {name: n for n, name in enumerate(dict.fromkeys(values))} if kind == "category" else {}
    measures: dict[str, Callable[[Any], float]] = {
        "linear": float,
        "date": _day,
        "category": lambda value: categories.get(value, value),
    }
    measure = measures[kind]
    if "range" in axis:
        low, high = (measure(end) for end in axis["range"])
    elif categories:
        low, high = -0.5, len(categories) - 0.5
    else:
        low, high = _range(axis, kind, _reach(letter, layout, traces, measure))
    if "tickvals" in axis:
        ticks = [(measure(value), text) for value, text in zip(axis["tickvals"], axis["ticktext"], strict=True)]
    elif kind == "linear":
        ticks = _round_ticks(low, high, axis, all(isinstance(value, int) for value in values))
    else:
        ticks = _month_ticks(low, high) if kind == "date" else [(n, str(name)) for name, n in categories.items()]
    ticks = [tick for tick in ticks if low - 1e-9 <= tick[0] <= high + 1e-9]
    upward = (letter == "y") != (axis.get("autorange") == "reversed")
    return Scale(high if upward else low, low if upward else high, measure, ticks, kind == "category")
