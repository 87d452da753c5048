"""Local knowledge that was accepted, but that no calendar can follow."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import date, timedelta

from sqlalchemy import select

from app.language import Note, note
from app.planning.programme import NO_SITE_RULES, SiteRules, TeamRules
from app.planning.units import add_months
from app.planning.workdays import each_day
from app.services.workspace import UnitOfWork, Workspace
from app.store.models import SiteRow


def _is_closed_all_year(stop: Sequence[SiteRules], today: date) -> bool:
    first = add_months(today.replace(day=1), 1)
    year = each_day(first, add_months(first, 12) - timedelta(1))
    return any(rules.closed for rules in stop) and all(any(rules.is_closed(day) for rules in stop) for day in year)


def _caution(own: SiteRules, stop: Sequence[SiteRules], team: TeamRules, today: date) -> Note | None:
    """`stop` has the rules of all that are served together, the lead's first."""
    possible = set.intersection(*(set(rules.weekdays) for rules in stop)) or set(stop[0].weekdays)
    working = possible & set(team.weekdays)
    if _is_closed_all_year([own], today):
        return note("It gets no visit: it is closed for the next twelve months. Retire it to free its days.")
    if not working and set(team.weekdays).isdisjoint(own.weekdays):
        return note("It gets no visit: its team works on none of its possible weekdays.")
    if not working or _is_closed_all_year(stop, today):
        return note("It gets no visit: the rules of a site that shares its stop leave no day.")
    if not possible <= set(own.weekdays):
        return note("Its possible weekdays are not kept: none suits all the sites that share its stop.")
    if own.preferred_weekdays and set(team.weekdays).isdisjoint(own.preferred_weekdays):
        return note("Its market day is not used: its team does not work on that day.")
    return None


def cautions_in(work: UnitOfWork, team_ids: Collection[int]) -> dict[int, Note]:
    """For the active sites of these teams, by id."""
    teams = {team.id: team.rules for team in work.teams() if team.id in team_ids and not team.retired}
    active = SiteRow.team_id.in_(teams), SiteRow.present, ~SiteRow.retired
    query, is_ruled = select(SiteRow.id, SiteRow.team_id, SiteRow.rules).where(*active), SiteRow.rules != NO_SITE_RULES
    sites = list(work.session.execute(query.where(is_ruled)))
    leads = {rules.served_with for _site, _team, rules in sites if rules.served_with}
    sites += work.session.execute(query.where(~is_ruled, SiteRow.id.in_(leads)))  # no other can have a caution
    fellows = {(site, team) for site, team, _rules in sites}
    stops: dict[tuple[int, int], list[tuple[int, SiteRules]]] = defaultdict(list)
    for site, team, rules in sorted(sites, key=lambda row: row.rules.served_with is not None):
        lead = rules.served_with if rules.served_with and (rules.served_with, team) in fellows else site
        stops[lead, team].append((site, rules))
    return {
        site: caution
        for (_lead, team), members in stops.items()
        if (stop := [rules for _site, rules in members]) != [NO_SITE_RULES]
        for site, own in members
        if (caution := _caution(own, stop, teams[team], work.today))
    }


def rule_caution(workspace: Workspace, slug: str, site_id: int) -> Note | None:
    with workspace.reading(slug) as work:
        return cautions_in(work, [work.site(site_id).team_id]).get(site_id)
