"""A site list with rule columns: which sites it means, what it changes, and the decisions that follow."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from app.intake.report import NAME_COLUMNS, BadRow, Intake
from app.language import note
from app.names import fold, natural
from app.planning.programme import SiteRules
from app.records.decisions import SiteRulesSet, TeamRulesSet
from app.records.record import Record
from app.records.rule_edits import changed_fields
from app.services.ingest.team_lists import TeamChange, team_changes
from app.services.plans.planner_input import with_listed_bounds
from app.services.registry.deciding import decide, standing
from app.services.registry.rebuilding import load_record, store_places
from app.services.rules.listed_rules import ListOutcome, Names, listed_at, planned_rules, rules_from_list
from app.services.rules.rule_briefs import rule_texts
from app.services.rules.site_table import RuledSite, ruled_sites
from app.services.workspace import UnitOfWork
from app.store.models import DecisionRow, UploadRow

_SAME_SPOT = 1e-5  # degrees: the download rounds them


@dataclass(frozen=True, eq=False)
class Recognised:
    listings: pd.DataFrame  # the rows that say something new about a site, besides its rules
    ids: Mapping[Names, int | None]  # the stored site of each other row; None where several could be meant


@dataclass(frozen=True)
class RuleChange:
    site: str
    team: str
    old: SiteRules
    new: SiteRules
    old_lead: str | None
    new_lead: str | None

    @property
    def lines(self) -> list[tuple[str, str, str]]:
        """Each rule that changes, with its value before and after."""
        old, new = rule_texts(self.old, self.old_lead), rule_texts(self.new, self.new_lead)
        shown_as = {"one_day": "days_per_visit", "alone": "served_with"}
        rules = dict.fromkeys(shown_as.get(rule, rule) for rule in changed_fields(self.old, self.new))
        return [(old[rule].label, old[rule].value, new[rule].value) for rule in rules]

    @property
    def reopens(self) -> bool:
        return not set(self.old.closed) <= set(self.new.closed)

    @property
    def cleared(self) -> int:
        return sum(not new for _label, _old, new in self.lines)


def _fitting(names: Names, namesakes: Sequence[RuledSite]) -> list[RuledSite]:
    def written(site: RuledSite) -> Names:
        return fold(site.team), names[1], fold(site.code), fold(site.district)

    found = [site for site in namesakes if all(own in ("", its) for own, its in zip(names, written(site), strict=True))]
    found = [site for site in found if written(site) == names] or found
    is_one_team = len({site.team_id for site in found}) == 1
    return [site for site in found if is_one_team and names[0] and fold(site.name) == names[1]] or found


def _is_elsewhere(site: RuledSite, latitude: float, longitude: float) -> bool:
    pairs = (site.latitude, latitude), (site.longitude, longitude)
    return not np.isnan(latitude) and any(old is None or abs(old - new) > _SAME_SPOT for old, new in pairs)


def recognise(work: UnitOfWork, intake: Intake) -> Recognised:
    """A row that only repeats a site as it is shown is no listing, which would pin its name, team and place."""
    if not intake.rules:
        return Recognised(intake.sites, {})
    called = defaultdict(list)
    for site in ruled_sites(work):
        for name in {fold(site.name), fold(site.spelling)}:
            called[name].append(site)
    ruled, ids, kept = {tuple(map(fold, row.names)) for row in intake.rules}, {}, []
    for *written, latitude, longitude in intake.sites[[*NAME_COLUMNS, "latitude", "longitude"]].itertuples(index=False):
        names = tuple(map(fold, written))
        found = _fitting(names, called[names[1]]) if names in ruled else []
        kept.append(not found or (len(found) == 1 and _is_elsewhere(found[0], latitude, longitude)))
        if not kept[-1]:
            ids[names] = found[0].id if len(found) == 1 else None
    return Recognised(intake.sites[np.array(kept, dtype=bool)], ids)


def without_clearing(intake: Intake, misspelt: Collection[str]) -> Intake:
    """The review showed rows with these names as new sites, so their empty cells must clear nothing."""
    names = set(map(fold, misspelt))
    rows = (
        row
        if names.isdisjoint(map(fold, row.names[:2]))
        else replace(row, values={rule: value for rule, value in row.values.items() if value})
        for row in intake.rules
    )
    return replace(intake, rules=tuple(rows))


def _ids(record: Record) -> list[int]:
    """A site that is not stored yet has a negative one."""
    return [site.id or -number for number, site in enumerate(record.sites, 1)]


def _sites_meant(recognised: Recognised, record: Record, upload: int) -> dict[Names, int]:
    known = {names: record.at_of_id[key] for names, key in recognised.ids.items() if key and key in record.at_of_id}
    return listed_at(record, upload) | known


def outcome_of(intake: Intake, recognised: Recognised, record: Record, upload: int) -> ListOutcome:
    if not intake.rules:
        return ListOutcome({}, ())
    return rules_from_list(intake.rules, _sites_meant(recognised, record, upload), record.sites, _ids(record))


def outcome_for_teams(
    intake: Intake, recognised: Recognised, record: Record, upload: int
) -> tuple[list[TeamChange], list[BadRow]]:
    if not intake.team_rules:
        return [], []
    return team_changes(intake.team_rules, _sites_meant(recognised, record, upload), record)


def rule_changes(record: Record, outcome: ListOutcome) -> tuple[RuleChange, ...]:
    names: dict[int | None, str] = {key: site.name for key, site in zip(_ids(record), record.sites, strict=True)}
    changes = []
    for at, rules in outcome.rules.items():
        site = record.sites[at]
        old, new = planned_rules(site), with_listed_bounds(rules, site.listed_min_months, site.listed_max_months)
        leads = names.get(old.served_with), names.get(new.served_with)
        changes.append(RuleChange(site.name, record.teams[site.team].name, old, new, *leads))
    return tuple(sorted(changes, key=lambda change: natural(change.site)))


def decide_listed_rules(work: UnitOfWork, intake: Intake, recognised: Recognised, upload: UploadRow) -> None:
    """Once the upload's rows are stored. The caller rebuilds."""
    record = load_record(work)
    if any(site.id is None for site in record.sites):  # a decision needs its site's id
        store_places(work, record)
        record = load_record(work)
    for at, rules in outcome_of(intake, recognised, record, upload.id).rules.items():
        site = record.sites[at]
        said = note(
            "Took the local knowledge of {site} from {file}", site=site.name, file=upload.name, upload=upload.id
        )
        decide(work, SiteRulesSet(record.ref(site), rules, site.rules), said)
    for change in outcome_for_teams(intake, recognised, record, upload.id)[0]:
        said = note(
            "Took the base or the trips of {team} from {file}", team=change.team, file=upload.name, upload=upload.id
        )
        decide(work, TeamRulesSet(change.key, change.new, change.old), said)


def decided_by(work: UnitOfWork, upload: UploadRow) -> list[DecisionRow]:
    """Those that came from its rule columns, and still stand."""
    rows = work.session.scalars(standing(work).where(DecisionRow.after_upload == upload.id))
    return [row for row in rows if row.said.values.get("upload") == upload.id]
