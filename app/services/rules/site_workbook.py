"""The site list for Excel, with every rule as a column. The reader takes it back as it is."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from datetime import date

from app.exports.spreadsheet import Cell, Table, as_workbook
from app.language import _, date_text
from app.names import fold
from app.planning.programme import Period, TeamRules
from app.services.registry.sites import SiteFilter
from app.services.rules.rule_briefs import rule_texts
from app.services.rules.site_table import RuledSite, filtered_sites
from app.services.workspace import Workspace


def _columns() -> dict[str, str]:
    """Each header, and how to fill it in."""
    months = _("Months, from 0.25 to 24.")
    facts = {
        _("Site"): _("Its name. Another name makes another site: rename a site on its own page."),
        _("Team"): _("The team that serves it."),
        _("Site code"): _("Tells sites of one name apart."),
        _("District"): _("Tells sites of one name apart."),
        _("Latitude"): _("In degrees."),
        _("Longitude"): _("In degrees."),
    }
    rules = {
        _("Market day"): _("One or more weekdays: Tue, or Tue, Fri."),
        _("Possible weekdays"): _("Such as Mon-Fri, or Mon, Wed."),
        _("Closed from"): _("A date, or for example 15 Apr every year. Put ; between several closures."),
        _("Closed to"): _("The last day of each closure, in the same order."),
        _("Min months"): months,
        _("Max months"): months,
        _("Fixed months"): months,
        _("Days per visit"): _("Working days in a row. 1 overrules a habit of longer stays."),
        _("Served with"): _("The name of the team's site with which it shares a day, or the word “alone”."),
        _("Priority"): _("A weight from 0.1 to 10. At 2, each client here counts twice."),
        _("Locked to team"): _("Yes: it is never proposed for another team."),
    }
    of_team = _("The team's own: one of its rows is enough. An empty cell changes nothing.")
    travel = {
        _("Base latitude"): _("In degrees."),
        _("Base longitude"): _("In degrees."),
        _("Trip days"): _("Days in a row away from the base, from 1 to 14. 1 is home every night."),
    }
    clearing = _("An empty cell clears the rule.")
    return (
        facts
        | {header: f"{advice} {clearing}" for header, advice in rules.items()}
        | {header: f"{advice} {of_team}" for header, advice in travel.items()}
    )


def _ends(periods: Sequence[Period], days: Sequence[date]) -> Cell:
    if len(periods) == 1 and not periods[0].yearly:
        return days[0]
    texts = (
        _("{day} every year", day=date_text(day, "d MMM")) if period.yearly else day.isoformat()
        for period, day in zip(periods, days, strict=True)
    )
    return "; ".join(texts) or None


def _row(site: RuledSite, name: str, team: TeamRules | None) -> list[Cell]:
    rules, texts = site.rules, rule_texts(site.rules, site.lead)
    return [
        name,
        site.team,
        site.code or None,
        site.district or None,
        *(None if degrees is None else round(degrees, 6) for degrees in (site.latitude, site.longitude)),
        texts["preferred_weekdays"].value or None,
        texts["weekdays"].value or None,
        _ends(rules.closed, [period.first for period in rules.closed]),
        _ends(rules.closed, [period.last for period in rules.closed]),
        rules.min_months,
        rules.max_months,
        rules.fixed_months,
        rules.days_per_visit if texts["days_per_visit"].value else None,
        texts["served_with"].value or None,
        None if rules.priority == 1 else rules.priority,
        texts["locked"].value or None,
        *((team and team.base) or (None, None)),
        team.trip_days if team else None,
    ]


def written_names(sites: Sequence[RuledSite]) -> list[str]:
    """For each, the name by which a file finds it again."""

    def identity(site: RuledSite) -> tuple[object, ...]:
        return fold(site.spelling), site.team_id, fold(site.code), fold(site.district)

    uses = Counter(map(identity, sites))
    return [site.spelling if uses[identity(site)] == 1 else site.name for site in sites]


def site_sheet(sites: Sequence[RuledSite], teams: Mapping[int, TeamRules] | None = None) -> tuple[str, Table]:
    """A team's own rules stand in its first row only, so that there is one cell to change."""
    columns, unwritten, names = _columns(), dict(teams or {}), written_names(sites)
    rows = [_row(site, name, unwritten.pop(site.team_id, None)) for site, name in zip(sites, names, strict=True)]
    return _("Sites"), Table(list(columns), rows, list(columns.values()))


def site_workbook(workspace: Workspace, slug: str, only: SiteFilter, teams: Collection[int] | None = None) -> bytes:
    with workspace.reading(slug) as work:
        sites, rules = filtered_sites(work, only, teams), {team.id: team.rules for team in work.teams()}
    return as_workbook([site_sheet(sites, rules)])
