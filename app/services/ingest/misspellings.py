"""New names in an upload that may be known ones misspelt, and merging those that the manager ticks."""

import hashlib
import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass

import pandas as pd

from app.language import note
from app.names import unmarked, words
from app.records.arrivals import ARRIVING
from app.records.decisions import SitesMerged, TeamsMerged
from app.records.identity.labels import Label
from app.records.record import Record
from app.records.sites import as_named
from app.records.spelling.lookalikes import Named, lookalikes, same_but_for_markup
from app.services.registry.deciding import decide
from app.services.registry.synchronisation import store_sites_and_teams
from app.services.workspace import UnitOfWork

_TEAM = re.compile(r"\b(team|equipe|equipa|equipo|mobile|outreach)\b(?! \w{1,3}$)")  # but “Team 2” keeps its word


@dataclass(frozen=True)
class Misspelling:
    written: str
    known: str
    team: str  # "" where the name is a team's
    labels: tuple[Label, ...] = ()
    meant: Label | None = None
    sites: tuple[int, int] | None = None  # the positions of the two in the record that it was found in
    teams: tuple[str, str] | None = None  # or their keys
    shared_days: int = 0  # on which both have a visit

    @property
    def key(self) -> str:
        return hashlib.sha256(f"{self.team}\t{self.written}\t{self.known}".encode()).hexdigest()[:12]


def _site_for(record: Record, written: int, known: int) -> Misspelling:
    one, other = record.sites[written], record.sites[known]
    return Misspelling(
        one.name,
        other.name,
        record.teams[one.team].name,
        tuple(sorted({writing.label for writing in one.origins[0].writings})),
        other.filed.label,
        sites=(written, known),
        shared_days=len(set(as_named(one).days) & set(as_named(other).days)),
    )


def _with_markup(names: Sequence[Named], is_new: Sequence[bool]) -> list[tuple[int, int]]:
    """Each new name and the one that it stands for: a known one, or else the plainest."""

    def rank(n: int) -> tuple[bool, int, int]:
        return is_new[n], len(names[n].name + names[n].code + names[n].district), n

    pairs = ((max(pair, key=rank), min(pair, key=rank)) for pair in same_but_for_markup(names))
    return sorted((pair for pair in pairs if is_new[pair[0]]), key=lambda pair: rank(pair[1]))


def _of_sites(record: Record, new: Collection[int]) -> list[Misspelling]:
    """A new name is offered the known name, or else the more visited one, that it resembles."""
    homes, named, positions = {record.sites[at].team for at in new}, [], []
    for at, site in enumerate(record.sites):
        # One that was renamed or moved may be misspelt as files have it.
        for team in sorted({site.team, site.filed.team} & homes):
            for name in dict.fromkeys((site.spelling, site.filed.name)):
                named.append(as_named(site)._replace(name=name, group=team))
                positions.append(at)
    found, days = [], {at: one.days for at, one in zip(positions, named, strict=True)}
    marked = _with_markup(named, [at in new for at in positions])
    found += [_site_for(record, positions[a], positions[b]) for a, b in marked if positions[a] != positions[b]]
    for pair in lookalikes(named):
        written, known = sorted((positions[n] for n in pair), key=lambda at: (at not in new, len(days[at]), at))
        if written in new and written != known and (known not in new or len(days[written]) <= 2 < len(days[known])):
            found.append(_site_for(record, written, known))
    return found


def _renamed_sites(record: Record, new: Collection[int], twins: pd.DataFrame) -> list[Misspelling]:
    """Whatever its name, a new site is probably the known one that the file lacks and whose visits it has."""
    twins = twins[~twins["at_old"].isin(record.entries.loc[record.entries["upload"] == ARRIVING, "at"])]
    pairs = Counter(zip(twins["at"].tolist(), twins["at_old"].tolist(), strict=True))
    return [_site_for(record, one, other) for (one, other), _visits in pairs.most_common() if one in new]


def _of_teams(record: Record, new: Collection[str], twice: pd.DataFrame) -> list[Misspelling]:
    """By their names, or by the visits that a new team has in common with a known one."""
    teams, in_common = list(record.teams.values()), Counter(zip(twice["by"], twice["by_old"], strict=True))
    names = (
        [Named(" ".join(_TEAM.sub("", words(unmarked(team.name))).split()) or team.name, None) for team in teams]
        if new
        else []
    )
    alike = [sorted((teams[n].key for n in pair), key=lambda key: key not in new) for pair in lookalikes(names)]
    pairs = [(one, other) for one, other in (*dict(in_common.most_common()), *alike) if other not in new]
    marked = _with_markup([Named(team.name, None) for team in teams], [team.key in new for team in teams])
    return [
        Misspelling(
            record.teams[one].name, record.teams[other].name, "", teams=(one, other), shared_days=in_common[one, other]
        )
        for one, other in (*((teams[a].key, teams[b].key) for a, b in marked), *pairs)
        if one in new
    ]


def find_misspellings(
    record: Record, new_sites: Collection[int], new_teams: Collection[str], twice: pd.DataFrame, twins: pd.DataFrame
) -> list[Misspelling]:
    """For each name, the likeliest. `twice` is from `under_another_team`, and `twins` from `overlap_of`."""
    found: dict[tuple[str, str], Misspelling] = {}
    for one in (
        *_renamed_sites(record, new_sites, twins),
        *_of_sites(record, new_sites),
        *_of_teams(record, new_teams, twice),
    ):
        found.setdefault((one.team, one.written), one)
    return list(found.values())


def adopt(work: UnitOfWork, record: Record, accepted: Sequence[Misspelling], file: str) -> None:
    """`record` is the one that they were found in. A merge needs both of its sites stored."""
    _teams, ids = store_sites_and_teams(work, record)
    for one in accepted:
        said = note("Merged {site} into {other}, in the review of {file}", site=one.written, other=one.known, file=file)
        if one.teams:
            decide(work, TeamsMerged(*one.teams), said)
        elif one.sites:
            site, into = (record.ref(record.sites[at], ids[at]) for at in one.sites)
            decide(work, SitesMerged(site, into), said)
