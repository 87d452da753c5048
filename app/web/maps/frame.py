"""From degrees to a drawing's units, in true proportions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from app.planning.programme import Position
from app.planning.travel.distances import EARTH_KM, middle, unit_vectors
from app.planning.units import Floats

WIDTH = 720
_LOWEST, _HIGHEST = 400, 720
_SIDE, _TOP, _FOOT = 44, 34, 62  # margins; the scale bar stands in the last
_LEAST_KM = 10.0  # across, so that one site still makes a map


@lru_cache(maxsize=16)
def _axes(centre: Position) -> tuple[Floats, Floats]:
    """Up, and the ground's east and south. A map asks for them again with each mark."""
    [up] = unit_vectors([centre])
    east = np.array([-math.sin(math.radians(centre[1])), math.cos(math.radians(centre[1])), 0])
    return up, np.column_stack([east, np.cross(east, up)])


def _flat_km(positions: Sequence[Position] | Floats, centre: Position) -> Floats:
    """East and south of the centre, by the azimuthal equidistant projection."""
    (up, ground), points = _axes(centre), unit_vectors(positions)
    flat = points @ ground
    across = np.maximum(np.hypot(*flat.T), 1e-12)
    return np.asarray(flat * (EARTH_KM * np.arctan2(across, points @ up) / across)[:, None])


@dataclass(frozen=True, eq=False)
class Frame:
    centre: Position
    per_km: float
    shift: Floats
    height: int

    @classmethod
    def around(cls, positions: Sequence[Position]) -> "Frame":
        centre = middle(positions)
        flat = _flat_km(positions, centre)
        low, high = flat.min(axis=0), flat.max(axis=0)
        across, down = np.maximum(high - low, _LEAST_KM).tolist()
        per_km = min((WIDTH - 2 * _SIDE) / across, (_HIGHEST - _TOP - _FOOT) / down)
        height = max(round(down * per_km) + _TOP + _FOOT, _LOWEST)
        return cls(centre, per_km, np.array([WIDTH, height + _TOP - _FOOT]) / 2 - per_km * (low + high) / 2, height)

    def points(self, positions: Sequence[Position] | Floats) -> Floats:
        return _flat_km(positions, self.centre) * self.per_km + self.shift

    def shows(self, points: Floats) -> bool:
        """Whether the box around these overlaps the drawing."""
        return bool((points.max(axis=0) > 0).all() and (points.min(axis=0) < (WIDTH, self.height)).all())

    def holds(self, position: Position) -> bool:
        """Within the margins."""
        [(x, y)] = self.points([position]).tolist()
        return bool(_SIDE < x < WIDTH - _SIDE and _TOP < y < self.height - _FOOT)

    @property
    def km_across(self) -> float:
        return WIDTH / self.per_km

    @property
    def scale_km(self) -> float:
        """The longest round distance within a quarter of the width."""
        power = 10.0 ** math.floor(math.log10(self.km_across / 4))
        return max(step * power for step in (1, 2, 5) if step * power <= self.km_across / 4)
