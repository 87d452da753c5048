"""From the rule columns of a site list to each site's rules, alike with a database and without."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from app.errors import Refusal
from app.intake.report import NAME_COLUMNS, BadRow, Closure, ListedRules
from app.language import Note, note
from app.names import fold
from app.planning.programme import NO_SITE_RULES, Period, SiteRules
from app.records.record import Record
from app.records.sites import Site
from app.services.plans.planner_input import with_listed_bounds
from app.services.rules.rule_checks import as_decided, sharing_problem

Names = tuple[str, ...]  # a row's team, site, code and district, as written
_ALONE = ("alone", "seul", "seule")


@dataclass(frozen=True)
class ListOutcome:
    rules: Mapping[int, SiteRules]  # to be decided, by the position of each site that changes
    bad_rows: Sequence[BadRow]  # their sites keep the rules that they have


class _BadCell(Exception):
    def __init__(self, rule: str, problem: Note, text: str = "") -> None:
        self.rule, self.problem, self.text = rule, problem, text

    def in_row(self, row: ListedRules) -> BadRow:
        return BadRow(row.sheet, row.row, row.headers[self.rule], self.text, self.problem)


def listed_at(record: Record, upload: int) -> dict[Names, int]:
    """The position of the site that each row of this upload's list was taken for."""
    ours = record.listings.loc[record.listings["upload"] == upload, [*NAME_COLUMNS, "at"]]
    return {tuple(map(fold, names)): int(at) for *names, at in ours.itertuples(index=False)}


def planned_rules(site: Site) -> SiteRules:
    return with_listed_bounds(site.rules, site.listed_min_months, site.listed_max_months)


def _periods(listed: Iterable[Closure], known: Sequence[Period]) -> tuple[Period, ...]:
    """A yearly closure is the same whatever year it was entered in, and the order makes no difference."""

    def key(period: Closure | Period) -> tuple[object, ...]:
        return tuple((day.month, day.day) if period.yearly else day for day in (period.first, period.last))

    wanted, kept = {key(closure): closure for closure in listed}, set(map(key, known))
    new = (Period(*closure) for own, closure in wanted.items() if own not in kept)
    return (*(period for period in known if key(period) in wanted), *new)


def _lead(name: str, site: Site, called: Mapping[tuple[str, str], set[int]]) -> int:
    found = called.get((site.team, fold(name)), set())
    if len(found) != 1:
        problem = (
            note("the team has several sites of this name") if found else note("the team has no site of this name")
        )
        raise _BadCell("served_with", problem, name)
    return min(found)


def _wanted(row: ListedRules, site: Site, called: Mapping[tuple[str, str], set[int]]) -> SiteRules:
    now = planned_rules(site)
    values: dict[str, Any] = {rule: value or getattr(NO_SITE_RULES, rule) for rule, value in row.values.items()}
    if "days_per_visit" in values:
        values["one_day"] = row.values["days_per_visit"] == 1
    if "served_with" in values:
        written = fold(values["served_with"] or "")
        values["alone"] = written in _ALONE and (site.team, written) not in called
        values["served_with"] = None if values["alone"] else values["served_with"]
    if values.get("served_with"):
        values["served_with"] = _lead(values["served_with"], site, called)
    suspects = ["closed"]
    try:
        if "closed" in values:
            values["closed"] = _periods(values["closed"], now.closed)
        suspects = ["preferred_weekdays", "weekdays"]
        replace(now, **{rule: values[rule] for rule in suspects if rule in values})
        suspects = ["min_months", "max_months"]
        return as_decided(replace(now, **values), site.rules, site.listed_min_months, site.listed_max_months)
    except Refusal as refusal:
        present = [rule for rule in suspects if rule in values]
        rule = next((rule for rule in present if values[rule] != getattr(now, rule)), next(iter(present), "site"))
        raise _BadCell(rule, Note(refusal.message)) from None


def _sites_by_name(sites: Sequence[Site], ids: Sequence[int]) -> dict[tuple[str, str], set[int]]:
    """By team and folded name. The name that is shown, which tells namesakes apart, comes first."""
    spelt = defaultdict(set)
    for site, key in zip(sites, ids, strict=True):
        spelt[site.team, fold(site.spelling)].add(key)
    return spelt | {(site.team, fold(site.name)): {key} for site, key in zip(sites, ids, strict=True)}


def rules_from_list(
    rows: Sequence[ListedRules], at_of: Mapping[Names, int], sites: Sequence[Site], ids: Sequence[int]
) -> ListOutcome:
    """`at_of` is by folded names. `ids` are what `served_with` is to call each of the sites."""
    called, by_id = _sites_by_name(sites, ids), dict(zip(ids, sites, strict=True))
    wanted: dict[int, tuple[ListedRules, SiteRules]] = {}
    bad_rows = []
    for row in rows:
        try:
            if (at := at_of.get(tuple(map(fold, row.names)))) is None:
                problem = note("several sites have this name; add its team, district or code")
                raise _BadCell("site", problem, row.names[1])
            rules = _wanted(row, sites[at], called)
            if wanted.setdefault(at, (row, rules))[1] != rules:
                other = wanted[at][0]
                problem = (
                    note("row {row} gives this site other rules", row=str(other.row))
                    if fold(other.names[1]) == fold(row.names[1])
                    else note(
                        "this is the same site as {site}, to which row {row} gives other rules",
                        site=other.names[1],
                        row=str(other.row),
                    )
                )
                raise _BadCell("site", problem, row.names[1])
        except _BadCell as bad:
            bad_rows.append(bad.in_row(row))
    while True:  # a row that is left out keeps its old neighbour, which may rule out another row's
        served_with = {key: site.rules.served_with for key, site in by_id.items()}
        served_with |= {ids[at]: rules.served_with for at, (_row, rules) in wanted.items()}
        problems = {
            at: _BadCell("served_with", clash, by_id[lead].name).in_row(row)
            for at, (row, rules) in wanted.items()
            if (lead := rules.served_with) and lead != sites[at].rules.served_with
            if (clash := sharing_problem(ids[at], lead, not by_id[lead].retired, served_with))
        }
        if not problems:
            changed = {at: rules for at, (_row, rules) in wanted.items() if rules != sites[at].rules}
            return ListOutcome(changed, sorted(bad_rows, key=lambda bad: (bad.sheet, bad.row)))
        bad_rows += problems.values()
        wanted = {at: pair for at, pair in wanted.items() if at not in problems}
