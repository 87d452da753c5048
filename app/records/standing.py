"""Of the decisions on one matter, the one that counts."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from app.records import decisions as d
from app.records.rule_edits import Rules, after_edits

Kind = TypeVar("Kind", bound=d.Setting)


def _as_setting(what: d.What) -> d.What:
    if isinstance(what, d.SitesMerged) and what.restores:
        return d.SiteRetired(what.into, False)
    if isinstance(what, d.TeamsMerged) and what.restores:
        return d.TeamRetired(what.into, False)
    return what


class Standing:
    """The latest setting of each kind, for each site (by id) and team (by key)."""

    def __init__(self, decisions: Sequence[d.Decision]) -> None:
        self.merged_away = {one.what.site.id for one in decisions if isinstance(one.what, d.SitesMerged)}
        self.in_use: set[int] = set()  # the decisions that have had a say so far
        self._latest: dict[tuple[type, int | str | None], tuple[int, d.Setting]] = {}
        self._edits: dict[int | str | None, list[tuple[int, Any]]] = {}
        for decision in decisions:
            what = _as_setting(decision.what)
            if isinstance(what, d.SiteRulesSet | d.TeamRulesSet):
                ruled = what.team if isinstance(what, d.TeamRulesSet) else what.site.id
                self._edits.setdefault(ruled, []).append((decision.id, (what.was, what.rules)))
            elif isinstance(what, d.Setting):
                subject = what.team if isinstance(what, d.AboutTeam) else what.site.id
                self._latest[type(what), subject] = decision.id, what
        self._subjects = {subject for _kind, subject in self._latest} | self._edits.keys()

    def speaks_of(self, subject: int | str | None) -> bool:
        return subject in self._subjects

    def of(self, kind: type[Kind], subjects: Iterable[int | str | None]) -> Kind | None:
        """That of the first subject which has one. A survivor comes before those that were merged into it."""
        for subject in subjects if self._latest else ():
            if (found := self._latest.get((kind, subject))) and isinstance(found[1], kind):
                self.in_use.add(found[0])
                return found[1]
        return None

    def rules(self, default: Rules, subjects: Sequence[int | str | None]) -> Rules:
        """The survivor's edits go on top of those of the ones that were merged into it."""
        if not (edits := [edit for subject in reversed(subjects) for edit in self._edits.get(subject, ())]):
            return default
        rules, in_use = after_edits(default, [edit for _id, edit in edits])
        self.in_use |= {edits[position][0] for position in in_use}
        return rules
