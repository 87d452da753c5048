"""From the team columns of a site list to each team's rules, alike with a database and without."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from app.intake.report import BadRow, ListedRules
from app.language import note
from app.names import fold, natural
from app.planning.programme import TeamRules
from app.records.record import Record
from app.records.rule_edits import changed_fields
from app.services.rules.listed_rules import Names
from app.services.rules.rule_briefs import travel_texts


@dataclass(frozen=True)
class TeamChange:
    key: str
    team: str
    old: TeamRules
    new: TeamRules

    @property
    def lines(self) -> list[tuple[str, str, str]]:
        """Each rule that changes, with its value before and after."""
        old, new = travel_texts(self.old), travel_texts(self.new)
        return [(old[rule].label, old[rule].value, new[rule].value) for rule in changed_fields(self.old, self.new)]


def _team_meant(row: ListedRules, at_of: Mapping[Names, int], record: Record) -> str | None:
    """The one that the row names, though its site may since have been moved to another."""
    if row.names[0]:
        return key if (key := record.keys.final(record.keys.own(row.names[0]))) in record.teams else None
    at = at_of.get(tuple(map(fold, row.names)))
    return None if at is None else record.sites[at].team


def team_changes(
    rows: Sequence[ListedRules], at_of: Mapping[Names, int], record: Record
) -> tuple[list[TeamChange], list[BadRow]]:
    """Where a team's rows disagree, those that differ from the most of them are bad rows."""
    given: dict[tuple[str, str], list[ListedRules]] = defaultdict(list)
    for row in rows:
        if key := _team_meant(row, at_of, record):
            for rule in row.values:
                given[key, rule].append(row)
    wanted: dict[str, dict[str, Any]] = defaultdict(dict)
    bad_rows = []
    for (key, rule), own in given.items():
        wanted[key][rule] = value = Counter(row.values[rule] for row in own).most_common(1)[0][0]
        agreed = next(row.row for row in own if row.values[rule] == value)
        problem = note("row {row} gives this team another value", row=str(agreed))
        bad_rows += [
            BadRow(row.sheet, row.row, row.headers[rule], str(row.values[rule]).strip("()"), problem)
            for row in own
            if row.values[rule] != value
        ]
    changes = [
        TeamChange(key, team.name, team.rules, rules)
        for key, team in record.teams.items()
        if (rules := replace(team.rules, **wanted[key])) != team.rules
    ]
    return sorted(changes, key=lambda change: natural(change.team)), bad_rows
