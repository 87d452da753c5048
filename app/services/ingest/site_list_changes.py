"""What a site list would change in the sites that are already known."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import pandas as pd

from app.names import natural
from app.records.arrivals import ARRIVING
from app.records.record import Record
from app.records.sites import Site
from app.services.plans.replanning import stored_sites
from app.services.workspace import UnitOfWork
from app.store.models import SiteRow

Fact = Literal["team", "code", "district", "position", "min_months", "max_months"]


@dataclass(frozen=True)
class ListChange:
    site: str
    fact: Fact
    old: str | float | None
    listed: str | float | None
    by_hand: bool  # the old value was decided by hand, and stays


def _position(latitude: float | None, longitude: float | None) -> str | None:
    return None if latitude is None or longitude is None else f"{round(latitude, 5)}, {round(longitude, 5)}"


def _changes(record: Record, site: Site, row: SiteRow, team: str, listed: Mapping[Any, Any]) -> Iterator[ListChange]:
    own_bounds = site.rules.min_months or site.rules.max_months
    listed_team = record.teams[listed["by"]].name if listed["team"] else None
    position = _position(listed["latitude"], listed["longitude"])
    # The stored value, the listed one, and whether that is set aside.
    facts: dict[Fact, tuple[str | float | None, str | float | None, bool]] = {
        "team": (team, listed_team, listed["by"] != site.team),
        "code": (row.code or None, site.filed.code or None, False),
        "district": (row.district or None, site.filed.district or None, False),
        "position": (
            _position(row.latitude, row.longitude),
            position,
            position != _position(site.latitude, site.longitude),
        ),
        "min_months": (
            site.rules.min_months if own_bounds else row.listed_min_months,
            listed["min_months"],
            bool(own_bounds),
        ),
        "max_months": (
            site.rules.max_months if own_bounds else row.listed_max_months,
            listed["max_months"],
            bool(own_bounds),
        ),
    }
    for fact, (old, new, by_hand) in facts.items():
        if new is not None and new != old:
            yield ListChange(site.name, fact, old, new, by_hand)


def list_changes(work: UnitOfWork, record: Record) -> list[ListChange]:
    """`record` holds the list as the upload ARRIVING."""
    ours = record.listings[record.listings["upload"] == ARRIVING].drop_duplicates("at", keep="last")
    if ours.empty:
        return []
    rows, teams = {row.id: row for row in stored_sites(work)}, {team.id: team.name for team in work.teams()}
    changes: list[ListChange] = []
    for listed in ours.astype(object).where(pd.notna(ours), None).to_dict("records"):
        site = record.sites[listed["at"]]
        if row := rows.get(site.id or 0):
            changes += _changes(record, site, row, teams[row.team_id], listed)
    return sorted(changes, key=lambda change: natural(change.site))
