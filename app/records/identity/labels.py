"""What a record says of its site, and which of those sayings mean one place."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from app.names import fold


class Label(NamedTuple):
    """What a record says of its site, folded. Only labels stored by release 1.0 have a `team`."""

    code: str
    district: str
    name: str
    team: str = ""

    @classmethod
    def of(cls, code: str, district: str, name: str) -> "Label":
        return cls(fold(code), fold(district), fold(name))

    def fits(self, other: "Label") -> bool:
        """Whether the two could be one place, the one perhaps saying more than the other."""
        if self.code and other.code:
            return self.code == other.code
        return self.name == other.name and (self.district == other.district or not (self.district and other.district))


class Spelling(NamedTuple):
    """A site as one team's records write it. The team is "" in a file without that column."""

    team: str
    label: Label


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
        if not (namesakes := self._named.get(label.name)):
            return Label(*label[:3])
        if label.district:
            options = [p for p in namesakes if p.code and self._districts[p] - {""} <= {label.district}]
        else:
            options = list(namesakes)
        if len(options) > 1:
            options = [place for place in options if team in namesakes[place]]
        return options[0] if len(options) == 1 else label._replace(team="")
