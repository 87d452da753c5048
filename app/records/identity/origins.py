"""Which site is it? The one place that answers, before any merge.

The files decide (see `writings`), within three limits that decisions set:
- A spelling that a site had when someone decided about it stays that site's.
- A name that someone gave a site leads there, for the teams that serve it. One that it gave up is free.
- A site that exists is never drawn into one that has been decided about.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from app.records.identity.claims import Claim
from app.records.identity.labels import Label, Spelling
from app.records.identity.team_keys import TeamKeys
from app.records.identity.writings import Writing, by_place, by_site


class KnownSite(NamedTuple):
    """A site as it was last stored. It keeps its id, and all that hangs on that, if its records are found again."""

    id: int
    label: Label
    team: str
    present: bool


@dataclass(eq=False, slots=True)
class Origin:
    """One site as the files have it. A merge makes one site of several origins."""

    id: int | None  # None: not stored yet
    writings: list[Writing] = field(default_factory=list)
    by_given_name: list[Writing] = field(default_factory=list)
    is_split: bool = False  # another team has a site of this bare name
    former_ids: list[int] = field(default_factory=list)  # stored sites that have turned out to be this one

    @property
    def all_writings(self) -> Sequence[Writing]:
        return self.writings + self.by_given_name if self.by_given_name else self.writings

    def fits(self, label: Label) -> bool:
        own = [writing.label for writing in self.all_writings]
        if label.code and (codes := {o.code for o in own} - {""}):
            return label.code in codes
        districts = {o.district for o in own} - {""}
        return any(map(label.fits, own)) and (not label.district or not districts or label.district in districts)


class OriginIndex:
    def __init__(self, origins: Collection[Origin]) -> None:
        self._by_word: dict[str, dict[Origin, None]] = defaultdict(dict)
        for origin in origins:
            for writing in origin.all_writings:
                self._by_word[writing.label.name][origin] = self._by_word[writing.label.code or "\t"][origin] = None

    def fitting(self, label: Label) -> list[Origin]:
        found = self._by_word.get(label.name, {}) | self._by_word.get(label.code, {})
        return [origin for origin in found if origin.fits(label)]


class _Undecided:
    """The stored sites that no decision is about."""

    def __init__(self, known: Sequence[KnownSite], claims: Mapping[int, Claim], teams: TeamKeys) -> None:
        self._by_name = defaultdict(list)
        for site in known if claims else ():
            if site.present and site.id not in claims:
                self._by_name[site.label.name].append((site.label, teams.final(site.team)))

    def have(self, writing: Writing) -> bool:
        own = writing.label
        for label, team in self._by_name.get(own.name, ()):
            is_exact = any(own[:2]) and label[:3] == own[:3]
            if label.fits(own) and own.code in ("", label.code) and (is_exact or writing.home in ("", team)):
                return True
        return False


def _named_after(writing: Writing, by_given: Mapping[str, list[Claim]]) -> Claim | None:
    options = [claim for claim in by_given.get(writing.label.name, ()) if claim.answers_to(writing)]
    return options[0] if len(options) == 1 else None


def _joins(writing: Writing, fellows: Sequence[Writing], held: Mapping[Writing, Claim]) -> Claim | None:
    """Among the decided sites of its place, the one that a new spelling belongs to."""
    says_where = writing.label.code or writing.label.district
    tests = (
        lambda other, claim: writing.home == other.home,
        lambda other, claim: writing.home in claim.moved_to,
        lambda other, claim: bool(says_where) and other.label[:2] != ("", ""),
        lambda other, claim: (
            writing.home in ("", *claim.teams) or not claim.teams
            if claim.has_given_up(writing.label.name)
            else other in fellows
        ),
    )
    return next((claim for test in tests for other, claim in held.items() if test(other, claim)), None)


class _Candidate(NamedTuple):
    """A stored site and an origin that it could be. The best sort first."""

    foreign: bool
    absent: bool
    inexact: bool
    undecided: bool
    merged_team: bool
    id: int
    origin: Origin


def _candidates(site: KnownSite, claim: Claim | None, index: OriginIndex, teams: TeamKeys) -> Iterator[_Candidate]:
    own_teams = claim.teams if claim else {teams.final(site.team)}
    for label in sorted(claim.labels) if claim else [site.label._replace(team="")]:
        for origin in index.fitting(label):
            exact, homes = any(w.label == label for w in origin.writings), {w.home for w in origin.writings} - {""}
            foreign = bool(homes and own_teams) and not homes & own_teams and not (exact and any(label[:2]))
            # A site that is gone does not come back as another team's namesake.
            if site.present or not foreign:
                merged_team = teams.final(site.team) != site.team
                yield _Candidate(foreign, not site.present, not exact, not claim, merged_team, site.id, origin)


def _without_rivals(
    free: Sequence[Origin], origins: Sequence[Origin], known: Sequence[KnownSite], claims: Mapping[int, Claim]
) -> set[int]:
    """Gives most sites their ids without a search: those whose name and code nothing else has, and as they were."""
    labels = [site.label for site in known] + [label for claim in claims.values() for label in claim.labels]
    labels += [writing.label for origin in origins for writing in origin.all_writings]
    uses = Counter(word for label in labels for word in (label.name, label.code))
    stored = {site.label: site for site in known if site.present and site.id not in claims}
    for origin in free:
        label = origin.writings[0].label
        if uses[label.name] == 2 and (not label.code or uses[label.code] == 2) and label in stored:
            origin.id = stored[label].id if len(origin.writings) == 1 else None
    return {origin.id for origin in free if origin.id}


def _give_ids(
    free: Sequence[Origin],
    decided: Mapping[int, Origin],
    known: Sequence[KnownSite],
    claims: Mapping[int, Claim],
    teams: TeamKeys,
) -> None:
    settled = _without_rivals(free, [*free, *decided.values()], known, claims)
    lost = [s for s in known if s.id not in settled and (s.id not in claims or not decided[s.id].writings)]
    index = OriginIndex([origin for origin in (*free, *decided.values()) if origin.id not in settled])
    candidates = [one for site in lost for one in _candidates(site, claims.get(site.id), index, teams)]
    placed = set()
    for one in sorted(candidates, key=lambda one: one[:-1]):
        if one.id not in placed and one.origin.id is None:
            one.origin.id = one.id
            placed.add(one.id)
    for one in sorted(candidates, key=lambda one: one[:-1]):
        if one.id not in placed and one.undecided and not one.foreign:
            one.origin.former_ids.append(one.id)
            placed.add(one.id)


def find_origins(
    writings: Sequence[Writing], claims: Mapping[int, Claim], known: Sequence[KnownSite], teams: TeamKeys
) -> list[Origin]:
    """Every site that a decision is about has one, with no writings if no file speaks of it now."""
    owners: dict[Spelling, Claim] = {s: claim for claim in reversed(list(claims.values())) for s in claim.spellings}
    decided, undecided = {key: Origin(key) for key in claims}, _Undecided(known, claims, teams)
    by_given = defaultdict(list)
    for claim in claims.values():
        if claim.given and claim.given not in {label.name for label in claim.labels}:
            by_given[claim.given].append(claim)
    rest = []
    for writing in writings:
        if (
            writing.spelling not in owners
            and (named := _named_after(writing, by_given))
            and not undecided.have(writing)
        ):
            decided[named.id].by_given_name.append(writing)
        else:
            rest.append(writing)

    free = []
    for here in by_place(rest):
        groups, held = by_site(here), {w: owners[w.spelling] for w in here if w.spelling in owners}
        if held:
            goes_to = {
                w: held.get(w) or (None if undecided.have(w) else _joins(w, group, held))
                for group in groups
                for w in group
            }
            groups, sites = by_site([w for w in here if not goes_to[w]]), set(filter(None, goes_to.values()))
            for writing, target in goes_to.items():
                if target:
                    decided[target.id].writings.append(writing)
                    decided[target.id].is_split = bool(groups) or len(sites) > 1
        free += [Origin(None, group, is_split=bool(held) or len(groups) > 1) for group in groups]

    _give_ids(free, decided, known, claims, teams)
    for origin in free:
        if origin.id in decided:
            origin.by_given_name = decided.pop(origin.id).by_given_name
    return [*free, *decided.values()]
