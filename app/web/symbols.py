"""The shapes that mark categories on maps and charts, as SVG paths that start wherever the pen is."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from app.planning.units import Floats

# By tone, under Plotly's names. The stylesheet's .tone-N classes use the same.
SYMBOLS = ("circle", "square", "diamond", "triangle-up", "star", "triangle-down", "cross", "pentagon")


def _regular(corners: int, turn: float = 0, radii: Sequence[float] = (1,)) -> Floats:
    angles = np.radians(turn + np.arange(corners) * 360 / corners)
    return np.asarray(np.column_stack([np.sin(angles), -np.cos(angles)]) * np.resize(radii, corners)[:, None])


CORNERS = {
    "square": _regular(4, 45, (1.25,)),
    "diamond": _regular(4, 0, (1.35,)),
    "triangle-up": _regular(3, 0, (1.4,)),
    "star": _regular(10, 0, (1.5, 0.65)),
    "triangle-down": _regular(3, 180, (1.4,)),
    "cross": _regular(8, 0, (1.4, 0.5)),
    "pentagon": _regular(5, 0, (1.2,)),
    "x": _regular(8, 45, (1.4, 0.5)),
}


def outline(corners: Floats) -> str:
    first, *steps = (f"{x:.1f} {y:.1f}" for x, y in np.diff(corners, axis=0, prepend=0).tolist())
    return f"m{first}l{' '.join(steps)}z"


@lru_cache(maxsize=200)
def symbol(name: str, radius: float) -> str:
    if name == "circle":
        return (
            f"m-{radius:g} 0a{radius:g} {radius:g} 0 1 0 {2 * radius:g} 0a{radius:g} {radius:g} 0 1 0-{2 * radius:g} 0"
        )
    return outline(CORNERS[name] * radius)
