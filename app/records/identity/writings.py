"""Records that write their team and site alike, and the sites that the files alone make of them.

The code decides; else the district and name; else the name. A bare name under several teams is one site if the
other team came once or took it over, and one site per team if both keep coming. This is worked out afresh from all
records, so the order of uploads makes no difference.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd

from app.intake.report import NAME_COLUMNS
from app.names import commonest
from app.records.coding import coded
from app.records.identity.labels import Label, Places, Spelling
from app.records.identity.shared_sites import Sharing, by_site_list, by_visits
from app.records.identity.team_keys import TeamKeys


class _Records(NamedTuple):
    """All of them, one writing after another."""

    rows: np.ndarray
    days: np.ndarray
    uploads: np.ndarray


@dataclass(eq=False, slots=True)  # not frozen, which would treble the time to make one
class Writing:
    team: str
    site: str
    code: str
    district: str
    label: Label
    spelling: Spelling
    home: str  # the team's key after any merge; "" for none
    size: int  # how many records it has
    _start: int
    _records: _Records

    @property
    def rows(self) -> np.ndarray:
        """Positions among the records."""
        return self._records.rows[self._start : self._start + self.size]

    @property
    def days(self) -> np.ndarray:
        """NaT for a row of a site list."""
        return self._records.days[self._start : self._start + self.size]

    @property
    def uploads(self) -> np.ndarray:
        return self._records.uploads[self._start : self._start + self.size]


def writings_of(records: pd.DataFrame, teams: TeamKeys) -> list[Writing]:
    """`records` has NAME_COLUMNS, `upload` and `date`."""
    group = np.zeros(len(records), dtype=np.int64)
    for name in NAME_COLUMNS:
        codes, values = coded(records[name].to_numpy(), sort=False)
        group = pd.factorize(group * len(values) + codes)[0] if len(values) > 1 else group
    sizes = np.bincount(group)
    order, starts = np.argsort(group.astype(np.min_scalar_type(len(sizes))), kind="stable"), np.cumsum(sizes) - sizes
    names = [records[name].to_numpy(dtype=object)[order[starts]].tolist() for name in NAME_COLUMNS]
    every = _Records(order, records["date"].to_numpy(dtype="datetime64[D]")[order], records["upload"].to_numpy()[order])
    keys = {team: (own := teams.own(team), teams.final(own)) for team in set(names[0])}
    found = []
    for team, site, code, district, size, start in zip(*names, sizes.tolist(), starts.tolist(), strict=True):
        label, (own, home) = Label.of(code, district, site), keys[team]
        found.append(Writing(team, site, code, district, label, Spelling(own, label), home, size, start, every))
    return found


def positions_of(writings: Sequence[Writing], records: int) -> np.ndarray:
    """For each of the records, the position of its writing among these, which are all that were found in them."""
    positions = np.zeros(records, dtype=np.int64)
    if writings:
        starts, sizes = np.array([(writing._start, writing.size) for writing in writings]).T
        positions[writings[0]._records.rows] = np.repeat(order := np.argsort(starts), sizes[order])
    return positions


def usual(writings: Iterable[Writing], part: str) -> str:
    """The commonest way to write the team, site, code or district."""
    counts: Counter[str] = Counter()
    for writing in writings:
        counts[getattr(writing, part)] += writing.size
    return commonest(counts)


def _join_by_visits(members: dict[Label, list[Writing]]) -> None:
    """A name that could be several places is the one at which its team has a visit on the same day.

    Otherwise a file that brings a second district would set apart, and so double, what earlier files had twice.
    """
    fuller = defaultdict(list)
    for place, here in members.items():
        for writing in here if place.code or place.district else ():
            fuller[writing.label.name].append((place, writing))
    for place, here in members.items():
        for writing in list(here) if not place.code and place.name in fuller else ():
            fellows = (
                (other, w)
                for other, w in fuller[place.name]
                if other != place and w.label.fits(writing.label) and w.label[:2] > writing.label[:2]
            )
            teams = ("", writing.spelling.team)
            places = {
                o
                for o, w in fellows
                if (not teams[1] or w.spelling.team in teams) and np.isin(w.days, writing.days).any()
            }
            if len(places) == 1:
                here.remove(writing)
                members[places.pop()].append(writing)


def by_place(writings: Sequence[Writing]) -> list[list[Writing]]:
    """A team's own records tell namesakes apart before those of a team that it was merged with."""
    own = Places(sorted({(w.label, w.spelling.team) for w in writings if w.code or w.district}))
    is_merged = any(w.home != w.spelling.team for w in writings)
    merged = Places(sorted({(w.label, w.home) for w in writings})) if is_merged else None
    members = defaultdict(list)
    for writing in writings:
        place = own.of(writing.label, writing.spelling.team)
        members[merged.of(place, writing.home) if merged and place == writing.label else place].append(writing)
    _join_by_visits(members)
    return [here for place in sorted(members) if (here := members[place])]


def owner_of(writings: Sequence[Writing]) -> tuple[Sharing | None, str]:
    """How teams share a place, and whose it is if it stays one site. "" where no record names a team."""
    homes = {writing.home for writing in writings} - {""}
    if len(homes) < 2:
        return None, min(homes, default="")
    visits = [(day, w.home) for w in writings if w.home for day in w.days[~np.isnat(w.days)].astype(int).tolist()]
    listed = [(upload, w.home) for w in writings if w.home for upload in w.uploads[np.isnat(w.days)].tolist()]
    if not visits:
        return by_site_list(listed, "visited")
    found = by_visits(visits)
    return by_site_list(listed, found[0]) if listed else found


def by_site(here: Sequence[Writing]) -> list[list[Writing]]:
    """The writings of one place, as one site or as one for each team."""
    if len(here) < 2:
        return [list(here)] if here else []
    sharing, owner = owner_of(here)
    if sharing != "split" or any(w.label.code or w.label.district for w in here):
        return [list(here)]
    return [[w for w in here if (w.home or owner) == home] for home in sorted({w.home for w in here} - {""})]
