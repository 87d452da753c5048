"""Rough country outlines and capitals, from the countryinfo package."""

from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import product

import numpy as np

from app.planning.programme import Position
from app.planning.units import Floats

_ROUGH = 0.5  # degrees by which an outline may miss a coast or a border


@dataclass(frozen=True, eq=False)
class Country:
    code: str
    rings: tuple[Floats, ...]  # rows of latitude and longitude
    capital: tuple[str, Position] | None

    def holds(self, position: Position) -> bool:
        """By counting the edges that lie east of it."""
        north, east, crossings = *position, 0
        for ring in self.rings:
            (y, x), (next_y, next_x) = ring.T, np.roll(ring, -1, axis=0).T
            spans = (y > north) != (next_y > north)
            crossings += int(np.sum(x[spans] + (north - y[spans]) * (next_x - x)[spans] / (next_y - y)[spans] > east))
        return crossings % 2 == 1

    @cached_property
    def _box(self) -> list[tuple[float, float]]:
        return [(float(axis.min()) - _ROUGH, float(axis.max()) + _ROUGH) for axis in np.concatenate(self.rings).T]

    def may_hold(self, position: Position) -> bool:
        """Allowing for the roughness of its outline."""
        if not all(low <= value <= high for value, (low, high) in zip(position, self._box, strict=True)):
            return False
        offsets = product((0, -_ROUGH, _ROUGH), repeat=2)
        return any(self.holds((position[0] + north, position[1] + east)) for north, east in offsets)


@cache
def outlined_countries() -> tuple[Country, ...]:
    """Most small ones, and a few others, have no outline."""
    from countryinfo import all_countries

    found = []
    for country in all_countries():
        info = country.info()
        shapes = [feature["geometry"] for feature in (info.get("geoJSON") or {}).get("features", ())]
        parts = [part for s in shapes for part in ([s["coordinates"]] if s["type"] == "Polygon" else s["coordinates"])]
        if rings := tuple(np.array(ring, dtype=float)[:, ::-1] for part in parts for ring in part):
            name, at = info.get("capital"), info.get("capital_latlng")
            found.append(Country(info["ISO"]["alpha2"], rings, (name, (at[0], at[1])) if name and at else None))
    return tuple(found)


def _outlined(code: str | None) -> Country | None:
    return next((one for one in outlined_countries() if one.code == code), None) if code else None


def is_abroad_either_way(position: Position, code: str | None) -> bool:
    country = _outlined(code)
    return bool(country and not country.may_hold(position) and not country.may_hold((position[1], position[0])))


@lru_cache(maxsize=50_000)  # most pages ask it of every site
def is_in_country_only_if_swapped(position: Position, code: str | None) -> bool:
    country = _outlined(code)
    return bool(country and country.may_hold((position[1], position[0])) and not country.may_hold(position))
