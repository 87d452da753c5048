"""One change to many sites: a decision for each, and all of them or none."""

import hashlib
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, Literal, NamedTuple

from app import clock
from app.errors import Forbidden, NotFound, Refusal
from app.language import Note, _, note
from app.planning.programme import NO_SITE_RULES, Period, SiteRules
from app.records import decisions as d
from app.records.comparison import resurfacing
from app.records.record import derive
from app.services.registry.deciding import decide, newest_upload, standing
from app.services.registry.rebuilding import load_record, rebuild
from app.services.registry.sites import SiteFilter
from app.services.registry.teams import TeamInfo, team_info
from app.services.rules.rule_briefs import period_text
from app.services.rules.rule_changes import set_site_rules
from app.services.rules.rule_checks import as_decided, sharing_problem
from app.services.rules.rule_wording import adds_an_absence
from app.services.rules.site_table import RuledSite, filtered_sites, ruled_sites
from app.services.workspace import UnitOfWork, Workspace, require_unchanged
from app.store.models import DecisionRow, SiteRow

# A field of SiteRules, or something else that can be done to a site.
Matter = Literal[
    "preferred_weekdays", "weekdays", "closed", "reopen", "min_months", "max_months", "fixed_months",
    "days_per_visit", "served_with", "priority", "locked", "team", "retire", "restore",
]  # fmt: skip
FOR_MANAGERS: tuple[Matter, ...] = ("team", "retire", "restore")
MOST_SITES = 5000  # each is a field of the form
ALONE = 0  # in place of a neighbour's id
_NAMED = 20

Ticked = Collection[int] | SiteFilter


class Edit(NamedTuple):
    """The ids of the first and last decision of one change. A programme's changes queue, so none lies between."""

    first: int
    last: int


@dataclass(frozen=True)
class Selection:
    sites: list[RuledSite]
    teams: list[TeamInfo]
    neighbours: list[RuledSite]  # that they could be served with

    @property
    def stamp(self) -> str:
        return _stamp(self.sites)

    @property
    def closures(self) -> list[tuple[int, str]]:
        return list(enumerate(map(period_text, _closures(self.sites))))


def _stamp(sites: Sequence[RuledSite]) -> str:
    return hashlib.sha256(repr([(site.id, site.version, site.rules) for site in sites]).encode()).hexdigest()[:20]


def _closures(sites: Sequence[RuledSite]) -> list[Period]:
    return sorted({period for site in sites for period in site.rules.closed}, key=lambda p: (p.first, p.last, p.yearly))


def ticked_sites(work: UnitOfWork, ticked: Ticked, own_teams: Collection[int] | None) -> list[RuledSite]:
    """`own_teams` are a leader's; a manager has None."""
    if isinstance(ticked, SiteFilter):
        sites = filtered_sites(work, ticked, own_teams)
    elif len(sites := ruled_sites(work, ticked)) < len(set(ticked)):
        raise NotFound(_("There is no such site in this programme. It may have been merged into another."))
    if own_teams is not None and any(site.team_id not in own_teams for site in sites):
        raise Forbidden(_("Your account does not allow this. An admin can change that."))
    if len(sites) > MOST_SITES:
        raise Refusal(_("At most {limit} sites can be changed at once. Narrow the list.", limit=MOST_SITES))
    return sites


def selection(workspace: Workspace, slug: str, ticked: Ticked, own_teams: Collection[int] | None) -> Selection:
    with workspace.reading(slug) as work:
        sites = ticked_sites(work, ticked, own_teams)
        homes = {site.team_id for site in sites}
        fellows = filtered_sites(work, SiteFilter(), homes) if len(homes) == 1 else []
        return Selection(
            sites,
            [team_info(team) for team in work.teams()],
            [site for site in fellows if not site.retired and not site.rules.served_with],
        )


def _said(matter: Matter, site: str) -> Note:
    return {
        "preferred_weekdays": note("Changed the market day of {site}", site=site),
        "weekdays": note("Changed the possible weekdays of {site}", site=site),
        "closed": note("Closed {site} for a period", site=site),
        "reopen": note("Removed a closure of {site}", site=site),
        "min_months": note("Changed the shortest interval of {site}", site=site),
        "max_months": note("Changed the longest interval of {site}", site=site),
        "fixed_months": note("Changed the fixed interval of {site}", site=site),
        "days_per_visit": note("Changed the days per visit of {site}", site=site),
        "served_with": note("Changed which site {site} is served with", site=site),
        "priority": note("Changed the priority of {site}", site=site),
        "locked": note("Changed whether {site} is locked to its team", site=site),
    }[matter]


def _rules_after(site: RuledSite, matter: Matter, value: Any) -> SiteRules:
    rules = site.rules
    if matter == "closed":
        wanted = replace(rules, closed=tuple(dict.fromkeys((*rules.closed, value))))
    elif matter == "reopen":
        wanted = replace(rules, closed=tuple(period for period in rules.closed if value not in (None, period)))
    elif matter == "served_with" and value == site.id:
        wanted = rules
    elif matter == "served_with":
        wanted = replace(rules, served_with=value or None, alone=value == ALONE)
    elif matter == "days_per_visit":
        wanted = replace(rules, days_per_visit=1 if value is None else value, one_day=value == 1)
    else:
        wanted = replace(rules, **{str(matter): getattr(NO_SITE_RULES, matter) if value is None else value})
    return as_decided(wanted, site.decided, site.listed_min_months, site.listed_max_months)


def _sharing_check(work: UnitOfWork, sites: Sequence[RuledSite], lead: SiteRow) -> Callable[[RuledSite], Note | None]:
    served_with: Mapping[int, int | None] = {
        site.id: site.rules.served_with for site in filtered_sites(work, SiteFilter(), [lead.team_id])
    } | {site.id: lead.id for site in sites if site.id != lead.id}
    return lambda site: sharing_problem(
        site.id, lead.id, site.team_id == lead.team_id and not lead.retired, served_with
    )


def _new_rules(work: UnitOfWork, sites: Sequence[RuledSite], matter: Matter, value: Any) -> dict[int, SiteRules]:
    """Of the sites that change."""
    if matter not in ("closed", "reopen") and value is not None:
        replace(NO_SITE_RULES, **{str(matter): value})  # a value that no site could have is refused once
    check = _sharing_check(work, sites, work.site(value)) if matter == "served_with" and value else None
    found, causes = {}, []
    for site in sites:
        try:
            if (rules := _rules_after(site, matter, value)) != site.decided:
                found[site.id] = rules
                if check and (problem := check(site)):
                    raise Refusal(str(problem))
        except Refusal as refusal:
            named = f"{site.name} ({site.team})"
            causes.append(_("{what}: {change}", what=named, change=refusal.message))
    if causes:
        more = [_("… and {n} more.", n=len(causes) - _NAMED)] if len(causes) > _NAMED else []
        raise Refusal(_("This is not possible for every site, so none was changed."), causes[:_NAMED] + more)
    return found


def move_sites(work: UnitOfWork, sites: Sequence[RuledSite], teams: Mapping[int, int]) -> list[DecisionRow]:
    """Each to the team that `teams` gives for its id, with a new plan."""
    record, rows = load_record(work), []
    for site in sites:
        if (team := work.team(teams[site.id])).id != site.team_id:
            said = note("Moved {site} from {old} to {new}", site=site.name, old=site.team, new=team.name)
            rows.append(decide(work, d.SiteMoved(record.ref(record.sites[record.at_of_id[site.id]]), team.key), said))
    if rows:
        rebuild(work)
    return rows


def _retire(work: UnitOfWork, sites: Sequence[RuledSite], retired: bool) -> list[DecisionRow]:
    record, rows = load_record(work), []
    for site in (site for site in sites if site.retired != retired):
        said = note("Retired {name}", name=site.name) if retired else note("Restored {name}", name=site.name)
        rows.append(decide(work, d.SiteRetired(record.ref(record.sites[record.at_of_id[site.id]]), retired), said))
    if rows:
        rebuild(work)
    return rows


def decide_for_sites(work: UnitOfWork, sites: Sequence[RuledSite], matter: Matter, value: Any) -> Edit | None:
    """With a new plan. None where every site already is as asked."""
    if matter == "team":
        rows = move_sites(work, sites, {site.id: value for site in sites})
    elif matter in FOR_MANAGERS:
        rows = _retire(work, sites, matter == "retire")
    else:
        changes = {work.site(key): rules for key, rules in _new_rules(work, sites, matter, value).items()}
        rows = set_site_rules(work, changes, partial(_said, matter))
    return Edit(min(row.id for row in rows), max(row.id for row in rows)) if rows else None


def change_sites(
    workspace: Workspace,
    slug: str,
    site_ids: Collection[int],
    stamp: str,
    matter: Matter,
    value: Any,
    own_teams: Collection[int] | None = None,
) -> Edit | None:
    """A `value` of None clears the rule. To reopen, it is a key of the selection's `closures`, or None for all."""
    if own_teams is not None and matter in FOR_MANAGERS:
        raise Forbidden(_("Your account does not allow this. An admin can change that."))
    if not site_ids:
        raise Refusal(_("Tick at least one site."))
    with workspace.editing(slug) as work:
        sites = ticked_sites(work, site_ids, own_teams)
        require_unchanged(_stamp(sites), stamp)
        if matter == "reopen" and value is not None:
            value = dict(enumerate(_closures(sites))).get(value)
            require_unchanged(bool(value), True)
        return decide_for_sites(work, sites, matter, value)


def _decisions_of(work: UnitOfWork, edit: Edit) -> list[DecisionRow]:
    rows = work.session.scalars(standing(work).where(DecisionRow.id.between(*edit)))
    return [row for row in rows if isinstance(row.what, d.SiteRulesSet | d.SiteRetired | d.SiteMoved)]


def sites_in_edit(workspace: Workspace, slug: str, edit: Edit) -> int:
    """For how many it still stands."""
    with workspace.reading(slug) as work:
        return len(_decisions_of(work, edit))


def is_closure(workspace: Workspace, slug: str, edit: Edit) -> bool:
    with workspace.reading(slug) as work:
        return any(adds_an_absence(row.what) for row in _decisions_of(work, edit))


def take_back_together(work: UnitOfWork, rows: Collection[DecisionRow]) -> None:
    """The caller rebuilds."""
    for row in rows:
        row.taken_back_at, row.taken_back_by = clock.now(), work.by
        work.record(note("Took back: {decision}", decision=row.said))


def take_back_all(work: UnitOfWork, rows: Sequence[DecisionRow]) -> None:
    """With a new plan. `rows` are oldest first."""
    if newest_upload(work) > rows[0].after_upload:
        before, gone = load_record(work), {row.id for row in rows}
        others = [one for one in before.sources.decisions if one.id not in gone]
        if resurfacing(before, derive(replace(before.sources, decisions=others))):
            raise Refusal(_("A later upload builds on this change. Take it back site by site, under Decisions."))
    take_back_together(work, rows)
    rebuild(work)


def take_back_edit(workspace: Workspace, slug: str, edit: Edit) -> None:
    with workspace.editing(slug) as work:
        if not (rows := _decisions_of(work, edit)):
            raise Refusal(_("This decision has already been taken back."))
        take_back_all(work, rows)
