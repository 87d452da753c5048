"""Which of a team's coordinates can be believed. The others are flagged, and steer nothing."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from statistics import median
from typing import Literal

import numpy as np

from app.planning.programme import Position, TeamRules
from app.planning.travel.borders import is_in_country_only_if_swapped
from app.planning.travel.distances import EARTH_KM, km_table, unit_vectors
from app.planning.units import Floats, Ints

Fault = Literal["zero", "swapped", "far"]

_STEP_KM = 75.0  # sites that steps of this length connect form a group,
_SPARSE = 5.0  # or of so many times the usual step, where sites lie far apart
_LONGEST_STEP_KM = 250.0
_REMOTE_KM = 500.0  # a base, or a group of its own, may lie this far from the main group
_NEARER = 5  # times, that a swap must bring a team if it still leaves it remote
_REMOTE_GROUP = 3  # distinct positions that vouch for each other
_WITH_BASE = 3  # how much more a group counts for having the base in it
_BLOCK = 500  # rows of distances at a time


@dataclass(frozen=True)
class Doubt:
    fault: Fault
    position: Position
    km: float  # to the nearest site of the team's main group
    is_abroad: bool = False  # the country shows that it is swapped, whatever the team's other sites say
    is_apart: bool = False  # the other teams show that
    is_mirrored: bool = False  # with another sign it would lie among the team's sites


def swapped(position: Position) -> Position | None:
    return (position[1], position[0]) if abs(position[1]) <= 90 else None


def swapped_among(bases: Mapping[int, Position]) -> list[int]:
    """The teams that lie far from all the others, or from nearly all, but not if swapped. This needs no country."""
    found = []
    for team, base in bases.items():
        if (others := [at for other, at in bases.items() if other != team]) and (turned := swapped(base)):
            as_given, if_swapped = km_table([base, turned], others)
            near = np.clip(as_given / _NEARER, _LONGEST_STEP_KM, _REMOTE_KM)
            if np.sum(if_swapped <= near) > 2 * np.sum(as_given <= _REMOTE_KM):
                found.append(team)
    return found


def _step(spots: Floats) -> float:
    if not 3 < len(spots) <= _BLOCK:
        return _STEP_KM
    cosines = unit_vectors(spots) @ unit_vectors(spots).T
    np.fill_diagonal(cosines, -1)
    to_nearest = EARTH_KM * math.acos(min(median(cosines.max(axis=1).tolist()), 1))
    return min(max(_SPARSE * to_nearest, _STEP_KM), _LONGEST_STEP_KM)


def _groups(spots: Floats, step: float) -> Ints:
    """For each spot, the first spot of its group."""
    group, vectors, near = np.full(len(spots), -1), unit_vectors(spots), math.cos(step / EARTH_KM)
    while (free := np.flatnonzero(group < 0)).size:
        first, edge = free[0], [int(free[0])]
        group[first] = first
        while edge and (free := np.flatnonzero(group < 0)).size:
            reached = free[(vectors[edge[:_BLOCK]] @ vectors[free].T).max(axis=0) >= near]
            group[reached], edge = first, edge[_BLOCK:] + reached.tolist()
    return group


def _doubt(position: Position, main: Floats, step: float, may_be_remote: bool) -> Doubt | None:
    km = float(km_table([position], main).min())
    if km <= step:
        return None
    if (other := swapped(position)) and km_table([other], main).min() <= step:
        return Doubt("swapped", position, km)
    if 0 in position:
        return Doubt("zero", position, km)
    if may_be_remote and km <= _REMOTE_KM:
        return None
    north, east = position
    mirrored = km_table([(-north, east), (north, -east), (-north, -east)], main).min() <= step
    return Doubt("far", position, km, is_mirrored=bool(mirrored))


def _is_near_only_if_swapped(position: Position, near: Position) -> bool:
    as_given, turned = km_table([position, swapped(position) or position], [near])[:, 0]
    return bool(turned < min(as_given, _REMOTE_KM))


def _doubt_by_itself(position: Position, rules: TeamRules, country: str | None, near: Position | None) -> Doubt | None:
    if not any(position):
        return Doubt("zero", position, 0)
    if position not in rules.confirmed and swapped(position) and is_in_country_only_if_swapped(position, country):
        return Doubt("swapped", position, 0, is_abroad=True)
    if near and not country and position not in rules.confirmed and _is_near_only_if_swapped(position, near):
        return Doubt("swapped", position, 0, is_apart=True)
    return None


def find_doubts(
    positions: Mapping[int, Position], rules: TeamRules, country: str | None = None, near: Position | None = None
) -> tuple[dict[int, Doubt], Doubt | None]:
    """By site, and about the base. A position that a manager has confirmed is believed, unless it is 0, 0.

    Without a country, `near` is where the other teams show that this one should lie.
    """
    doubts = {site: doubt for site, at in positions.items() if (doubt := _doubt_by_itself(at, rules, country, near))}
    of_base = _doubt_by_itself(rules.base, rules, country, near) if rules.base else None
    if not (given := list(dict.fromkeys(at for site, at in positions.items() if site not in doubts))):
        return doubts, of_base
    spots, base = np.array(given), None if of_base else rules.base
    step = _step(spots)
    group = _groups(spots, step)
    by_base = group[km_table([base], spots)[0] <= step] if base else group[:0]
    if not group.any() and (by_base.size or not base):
        return doubts, of_base
    size = np.bincount(group)
    is_main = group == np.argmax(size * np.where(np.isin(np.arange(len(size)), by_base), _WITH_BASE, 1))
    if base and base not in rules.confirmed:
        of_base = _doubt(base, spots[is_main], step, may_be_remote=True)
    vouched = (size[group] >= _REMOTE_GROUP) | np.isin(group, by_base) & (of_base is None)
    stray = {
        given[at]: _doubt(given[at], spots[is_main], step, bool(vouched[at]))
        for at in np.flatnonzero(~is_main).tolist()
        if given[at] not in rules.confirmed
    }
    return doubts | {site: doubt for site, position in positions.items() if (doubt := stray.get(position))}, of_base
