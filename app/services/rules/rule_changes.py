"""Changing sites' and teams' rules. They decide nothing about which site is which, so the record is not derived."""

from collections.abc import Callable, Mapping, Sequence

from sqlalchemy import select

from app.language import Note, note
from app.planning.programme import NO_SITE_RULES, SiteRules, TeamRules
from app.records.decisions import Decision, SiteRef, SiteRulesSet, TeamRulesSet, sites_named
from app.records.identity.labels import Spelling
from app.records.rule_edits import changed_fields
from app.records.standing import Standing
from app.services.calendar.shared_stops import keep_announced_visits, leads
from app.services.plans.team_replanning import replan_teams
from app.services.registry.deciding import decide, standing
from app.services.registry.rebuilding import rebuild
from app.services.workspace import UnitOfWork
from app.store.models import DecisionRow, SiteRow, TeamRow, VisitRow


def _ref(work: UnitOfWork, site: SiteRow, earlier: Sequence[DecisionRow]) -> SiteRef:
    """As earlier decisions knew it, or else by its fullest label under its team."""
    if known := [ref for row in earlier for ref in sites_named(row.what) if ref.id == site.id]:
        return known[0]
    visitors = select(TeamRow.key).join(VisitRow, VisitRow.team_id == TeamRow.id).where(VisitRow.site_id == site.id)
    home = work.team(site.team_id).key
    teams = sorted({home, *work.session.scalars(visitors.distinct())})
    return SiteRef(site.id, site.spelling, (Spelling(home, site.label),), tuple(teams))


def _mark_replaced(rows: Sequence[DecisionRow], found: Standing) -> None:
    for row in (row for row in rows if isinstance(row.what, SiteRulesSet | TeamRulesSet)):
        row.state = "stands" if row.id in found.in_use else "replaced"


def _standing_of(rows: Sequence[DecisionRow]) -> Standing:
    return Standing([Decision(row.id, row.what, row.after_upload) for row in rows])


def _decide_rules(work: UnitOfWork, site: SiteRow, rules: SiteRules, said: Note) -> DecisionRow:
    earlier = work.session.scalars(standing(work).where(DecisionRow.site_id == site.id)).all()
    row = decide(work, SiteRulesSet(_ref(work, site, earlier), rules, site.rules), said)
    row.site_id, row.team_id = site.id, site.team_id
    site.rules, site.version = rules, site.version + 1
    work.session.flush()
    merged = {one.what.site.id for one in earlier if isinstance(one.what, SiteRulesSet)} - {site.id}
    (found := _standing_of([*earlier, row])).rules(NO_SITE_RULES, [site.id, *sorted(merged)])
    _mark_replaced([*earlier, row], found)
    return row


def _in_general(site: str) -> Note:
    return note("Changed the local knowledge of {site}", site=site)


def set_site_rules(
    work: UnitOfWork, changes: Mapping[SiteRow, SiteRules], said: Callable[[str], Note] = _in_general
) -> list[DecisionRow]:
    """One decision for each site whose rules differ, and a new plan for their teams."""
    changes = {site: rules for site, rules in changes.items() if rules != site.rules}
    shared = leads(work) if any(rules.served_with != s.rules.served_with for s, rules in changes.items()) else None
    made = [_decide_rules(work, site, rules, said(site.name)) for site, rules in changes.items()]
    if shared is not None:
        keep_announced_visits(work, shared, leads(work))
        rebuild(work)
    elif made:
        replan_teams(work, {site.team_id for site in changes})
    return made


def set_team_rules(work: UnitOfWork, team: TeamRow, rules: TeamRules, said: Note | None = None) -> None:
    """The caller replans, and answers for the version of the settings form, which shows each team's days too."""
    about = DecisionRow.team_id == team.id, DecisionRow.site_id.is_(None)
    earlier = work.session.scalars(standing(work).where(*about)).all()
    if not said and set(changed_fields(team.rules, rules)) <= {"base", "trip_days", "day_trip_km"}:
        said = note("Changed the base or the trips of {team}", team=team.name)
    said = said or note("Changed the working days of {team}", team=team.name)
    row = decide(work, TeamRulesSet(team.key, rules, team.rules), said)
    row.team_id, team.rules, team.version = team.id, rules, team.version + 1
    work.session.flush()
    merged = {one.what.team for one in earlier if isinstance(one.what, TeamRulesSet)} - {team.key}
    (found := _standing_of([*earlier, row])).rules(TeamRules(), [team.key, *sorted(merged)])
    _mark_replaced([*earlier, row], found)
