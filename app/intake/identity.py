"""Which site is it? Worked out afresh from all records, so the order of uploads makes no difference.

The code decides; else the district and name; else the name. A bare name under several teams is one site if
the other team came once or took it over, and one site per team if both keep coming.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd

from app.intake.report import NAME_COLUMNS
from app.names import commonest, fold

DEFAULT_TEAM = "Team 1"
Sharing = Literal["visited", "taken-over", "split"]


class Label(NamedTuple):
    """What a record says of its site, folded. `team` is filled in only where it tells sites apart."""

    code: str
    district: str
    name: str
    team: str = ""

    @classmethod
    def of(cls, code: str, district: str, name: str) -> "Label":
        return cls(fold(code), fold(district), fold(name))


@dataclass(frozen=True)
class Aliases:
    """A manager's renames and merges."""

    teams: Mapping[str, str] = field(default_factory=dict)
    sites: Mapping[Label, Label] = field(default_factory=dict)

    def team(self, name: str) -> str:
        key = fold(name)
        for _ in self.teams:
            key = self.teams.get(key, key)
        return key

    def site(self, label: Label, team: str) -> Label:
        """With `team` filled in where the alias leads to one team's site of that name."""
        for _ in range(len(self.sites)):
            bare = self.sites.get(Label("", "", label.name)) if not label.code else None
            found = self.sites.get(label._replace(team=label.team or team)) or self.sites.get(label._replace(team=""))
            found = found or (bare if bare and bare.district in ("", label.district) else None)
            if found in (None, label):
                break
            assert found
            label = found
        return label


@dataclass(frozen=True)
class Identity:
    key: Label
    label: Label  # one that a later record, or a stored site, finds it by
    name: str
    code: str
    district: str
    team: str  # a team's key
    sharing: Sharing | None
    labels: frozenset[Label]  # all that lead to it


class Places:
    """Sorts labels into places. A label that says less joins the one place that says more, if there is just one."""

    def __init__(self, seen: Sequence[tuple[Label, str]]) -> None:
        self._named: dict[str, dict[Label, set[str]]] = defaultdict(lambda: defaultdict(set))
        self._districts: dict[Label, set[str]] = defaultdict(set)
        for has_code in (True, False):
            for label, team in seen:
                if bool(label.code) == has_code and (label.code or label.district):
                    place = self.of(label, team)
                    self._named[label.name][place].add(team)
                    self._districts[place].add(label.district)

    def of(self, label: Label, team: str) -> Label:
        if label.code:
            return Label(label.code, "", "")
        namesakes = self._named.get(label.name, {})
        if label.district:
            options = [p for p in namesakes if p.code and self._districts[p] - {""} <= {label.district}]
        else:
            options = list(namesakes)
        if len(options) > 1:
            options = [place for place in options if team in namesakes[place]]
        return options[0] if len(options) == 1 else label._replace(team="")


def _sharing(visits: Sequence[tuple[int, str]]) -> tuple[Sharing, str]:
    """From a place's (day, team) visits: how its teams share it, and whose it is if it stays one site."""
    per_day = Counter(day for day, _ in set(visits))
    alone = sorted(visit for visit in set(visits) if per_day[visit[0]] == 1) or sorted(set(visits))
    days: dict[str, list[int]] = defaultdict(list)
    for day, team in alone:
        days[team].append(day)
    regulars = sorted((team for team in days if len(days[team]) > 1), key=lambda team: days[team][-1])
    if len(regulars) < 2:
        return "visited", regulars[0] if regulars else alone[-1][1]
    latest = days[regulars[-1]]
    for team in regulars[:-1]:
        overlap, since = (
            sum(day > latest[0] for day in days[team]),
            sum(day > days[team][-1] for day in latest),
        )
        # One last visit by a team that had long had the site to itself is part of a handover.
        if overlap > 1 or (overlap == 1 and (since < 3 or len(days[team]) < 3)):
            recent = [team for _, team in alone[-6:]]
            return "split", max(regulars, key=lambda team: (recent.count(team), -days[team][0]))
    return "taken-over", regulars[-1]


@dataclass(frozen=True, eq=False)
class Identities:
    sites: Sequence[Identity]
    teams: Mapping[str, str]  # name by key
    site_of_record: np.ndarray  # position in `sites`
    team_of_record: np.ndarray  # key
    _places: Places
    _aliases: Aliases
    _position: Mapping[Label, int]

    def locate(self, label: Label, team: str) -> int | None:
        """The position of the site that a record with this label and team would belong to."""
        label = self._aliases.site(label, team)
        place = self._places.of(label, team)
        # The records that gave a stored site its code or district may since have been undone.
        vaguer = (Label("", label.district, label.name), Label("", "", label.name))
        options = (place._replace(team=self._aliases.team(label.team or team)), place, *vaguer)
        return next((self._position[key] for key in options if key in self._position), None)


def _usual(spellings: Sequence[tuple[str, int]]) -> str:
    if len(spellings) == 1:
        return spellings[0][0]
    counts: Counter[str] = Counter()
    for text, uses in spellings:
        counts[text] += uses
    return commonest(counts)


def identify(records: pd.DataFrame, aliases: Aliases) -> Identities:
    """`records` has NAME_COLUMNS, `upload` and `date`, which is NaT for a row of a site list."""
    spelling = records.groupby(NAME_COLUMNS, sort=False).ngroup().to_numpy()
    firsts = records.iloc[np.unique(spelling, return_index=True)[1]]
    spelled = list(zip(*(firsts[name].tolist() for name in NAME_COLUMNS), strict=True))
    uses = np.bincount(spelling, minlength=len(spelled)).tolist()
    teams = [aliases.team(team) for team, *_ in spelled]
    written = [Label.of(code, district, site) for _, site, code, district in spelled]
    labels = [aliases.site(label, team) for label, team in zip(written, teams, strict=True)]
    places = Places(sorted(set(zip(labels, teams, strict=True))))
    members: dict[Label, list[int]] = defaultdict(list)
    for index, (label, team) in enumerate(zip(labels, teams, strict=True)):
        members[places.of(label, team)].append(index)

    team_spellings: dict[str, Counter[str]] = defaultdict(Counter)
    for (team, *_), key, count in zip(spelled, teams, uses, strict=True):
        if key:
            team_spellings[key][team] += count if fold(team) == key else 0
    only_team = next(iter(team_spellings)) if len(team_spellings) == 1 else aliases.team(DEFAULT_TEAM)

    order = np.argsort(spelling, kind="stable")
    ends = np.cumsum(uses, dtype=int).tolist()
    listed, uploads = records["date"].isna().to_numpy(), records["upload"].to_numpy()
    days = records["date"].to_numpy(dtype="datetime64[D]").astype(np.int64)
    joined = {places.of(target, "") for target in aliases.sites.values() if not target.team}

    parted = {places.of(target, "") for target in aliases.sites.values() if target.team} - joined

    sites: list[Identity] = []
    site_of_spelling = np.zeros(len(spelled), dtype=np.int64)
    for place, indices in sorted(members.items()):
        homes = {i: aliases.team(labels[i].team) or teams[i] for i in indices}
        named = sorted(set(homes.values()) - {""})
        sharing, owner = None, named[0] if named else only_team
        if len(named) > 1:
            rows = [(row, homes[i]) for i in indices if homes[i] for row in order[ends[i] - uses[i] : ends[i]]]
            visits = [(int(days[row]), team) for row, team in rows if not listed[row]]
            sharing, owner = _sharing(visits) if visits else ("visited", owner)
            newest_list = max((uploads[row] for row, _ in rows if listed[row]), default=None)
            if listed_under := sorted({team for row, team in rows if listed[row] and uploads[row] == newest_list}):
                owner = listed_under[0]
                sharing = "split" if len(listed_under) > 1 else "visited" if sharing == "split" else sharing
            if place in parted:
                sharing = "split"
            elif sharing == "split" and (place.code or place.district or place in joined):
                sharing = "visited"
        for home in named if sharing == "split" else [owner]:
            own = [i for i in indices if sharing != "split" or (homes[i] or owner) == home]
            original = [i for i in own if labels[i][:3] == written[i][:3]] or own
            name, code, district = (_usual([(spelled[i][part], uses[i]) for i in original]) for part in (1, 2, 3))
            key = place._replace(team=home) if sharing == "split" else place
            site_of_spelling[own] = len(sites)
            leading = frozenset(labels[i]._replace(team=key.team) for i in own)
            sites.append(
                Identity(
                    key,
                    max(leading, key=lambda label: (label.code, label.district, label.name == fold(name))),
                    name,
                    code,
                    district,
                    home,
                    sharing,
                    leading,
                )
            )
            for i in own:
                teams[i] = teams[i] or home

    names = {
        key: commonest(team_spellings[key]) or DEFAULT_TEAM for key in sorted({*teams, *(site.team for site in sites)})
    }
    position = {site.key: index for index, site in enumerate(sites)}
    return Identities(
        sites,
        names,
        site_of_spelling[spelling],
        np.array(teams, dtype=object)[spelling],
        places,
        aliases,
        position,
    )
