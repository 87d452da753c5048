"""Taking a decision back, and choosing between a correction and a later file."""

from dataclasses import replace

from app import clock
from app.errors import Refusal
from app.language import Note, _, counted, note, some
from app.names import fold, natural
from app.records.comparison import doubled_names, planned_sites, resurfacing, visit_changes
from app.records.decisions import (
    Decision,
    DisputeSettled,
    SiteKept,
    SiteRenamed,
    SitesMerged,
    TeamKept,
    TeamRenamed,
    TeamsMerged,
    VisitCorrected,
    What,
)
from app.records.record import Record, derive
from app.records.visits.settling import Dispute
from app.services.registry.consequences import Consequences, clients_note
from app.services.registry.deciding import UNSTORED, decide, newest_upload, standing
from app.services.registry.decision_list import decision_row
from app.services.registry.rebuilding import load_record, rebuild
from app.services.rules.rule_wording import adds_an_absence, changes_in_words
from app.services.workspace import UnitOfWork, Workspace, require_unchanged
from app.store.models import DecisionRow


def _listed(sites: set[tuple[str, str]]) -> str:
    return some(sorted((f"{site} ({team})" for site, team in sites), key=natural), 12)


def _names_in_use(record: Record, what: What) -> list[tuple[What, Note]]:
    """What files have said under a name that is taken back stays that site's or team's."""
    if isinstance(what, SiteRenamed) and (at := record.at_of_id.get(what.site.id)) is not None:
        origin = next(origin for origin in record.sites[at].origins if origin.id == what.site.id)
        if used := {w.spelling for w in origin.by_given_name if w.label.name == fold(what.name)}:
            ref = replace(what.site, spellings=tuple(sorted({*what.site.spellings, *used})))
            return [
                (
                    SiteKept(ref, named=True),
                    note("Files that say {name} still mean {meant}", name=what.name, meant=ref.name),
                )
            ]
    if isinstance(what, TeamRenamed):
        used_names = {fold(w.team) for o in record.origins for w in o.all_writings if w.spelling.team == what.team}
        if names := tuple(sorted(used_names & {fold(what.name), *what.former} - {what.team})):
            meant = what.was or what.team
            said = note("Files that say {name} still mean {meant}", name=what.name, meant=meant)
            return [(TeamKept(what.team, names, meant), said)]
    return []


def _without(work: UnitOfWork, before: Record, row: DecisionRow) -> tuple[Record, list[tuple[What, Note]]]:
    """The record without a decision, and with those that keep later files from then counting twice."""
    others, newest = [one for one in before.sources.decisions if one.id != row.id], newest_upload(work)

    def record_with(sequels: list[tuple[What, Note]]) -> Record:
        added = [Decision(UNSTORED + n, what, newest) for n, (what, _said) in enumerate(sequels)]
        return derive(replace(before.sources, decisions=[*others, *added]))

    after = record_with(sequels := _names_in_use(before, row.what))
    is_removal = isinstance(row.what, VisitCorrected) and row.what.removed
    if not is_removal and (repeats := resurfacing(before, after)):
        said = counted(
            "Left out {n} row of later files, which only repeated a visit as it was then shown",
            "Left out {n} rows of later files, which only repeated visits as they were then shown",
            len(repeats),
        )
        sequels.append((VisitCorrected(repeats, removed=True), said))
        after = record_with(sequels)
    return after, sequels


def _consequences(work: UnitOfWork, row: DecisionRow) -> tuple[Consequences, list[tuple[What, Note]]]:
    if row.taken_back_at:
        raise Refusal(_("This decision has already been taken back."))
    after, sequels = _without(work, before := load_record(work), row)
    if isinstance(row.what, SiteRenamed | TeamRenamed) and (doubled := doubled_names(after) - doubled_names(before)):
        raise Refusal(_("The name {name} now belongs to another. Rename that one first.", name=min(doubled)))
    notes, warnings = clients_note(before, after)
    old, new = planned_sites(before), planned_sites(after)
    if old - new:
        notes.append(note("No longer in the plan as: {sites}.", sites=_listed(old - new)))
    if new - old:
        notes.append(note("In the plan afterwards as: {sites}.", sites=_listed(new - old)))
    changes = visit_changes(before, after)
    if row.state == "replaced":
        notes.append(note("A later decision has taken its place, and that one stands."))
    elif isinstance(row.what, VisitCorrected) and row.state == "stands" and not changes:
        warnings.append(
            note("The files now have your value too, so the visit stays as it is. Correct it again to change it.")
        )
    if adds_an_absence(row.what):
        warnings.append(
            note(
                "Visits that were moved or cancelled for it are not put back. "
                "Open each in the team's calendar to do that."
            )
        )
    if leaving := sorted((team.name for key, team in before.teams.items() if key not in after.teams), key=natural):
        warnings.append(
            note("These teams leave the programme, with their calendars and links: {teams}.", teams=some(leaving))
        )
    notes += [said for _what, said in sequels]
    return Consequences(row.said, notes, warnings, (), changes, changes_in_words(row.what)), sequels


def take_back_consequences(workspace: Workspace, slug: str, decision_id: int) -> Consequences:
    with workspace.reading(slug) as work:
        return _consequences(work, decision_row(work, decision_id))[0]


def _take_back(work: UnitOfWork, row: DecisionRow, stamp: str | None = None) -> None:
    found, sequels = _consequences(work, row)
    found.require_as_seen(stamp)
    row.taken_back_at, row.taken_back_by = clock.now(), work.by
    work.record(note("Took back: {decision}", decision=row.said))
    for what, said in sequels:
        decide(work, what, said)
    rebuild(work)


def take_back(workspace: Workspace, slug: str, decision_id: int, stamp: str | None = None) -> None:
    """As if it had never been made. `stamp` is that of the consequences which the user was shown."""
    with workspace.editing(slug) as work:
        _take_back(work, decision_row(work, decision_id), stamp)


def _unmerge(work: UnitOfWork, merges: list[DecisionRow]) -> None:
    if not merges:
        raise Refusal(_("This merge has already been taken back."))
    _take_back(work, merges[-1])


def unmerge_site(workspace: Workspace, slug: str, group: str) -> None:
    """`group` is a key of a SiteReport's `merged`."""
    with workspace.editing(slug) as work:
        rows = work.session.scalars(standing(work))
        _unmerge(work, [row for row in rows if isinstance(row.what, SitesMerged) and str(row.id) == group])


def unmerge_team(workspace: Workspace, slug: str, written: str) -> None:
    """`written` is the folded name of the team that was merged away."""
    with workspace.editing(slug) as work:
        rows = work.session.scalars(standing(work))
        _unmerge(work, [row for row in rows if isinstance(row.what, TeamsMerged) and row.what.team == written])


def choose(work: UnitOfWork, record: Record, dispute: Dispute, use_files: bool) -> None:
    """The caller rebuilds."""
    site, day, clients = record.sites[dispute.visit.at].name, dispute.visit.day, dispute.in_files
    if use_files:
        said = note(
            "{site}, {day:date}: the file's count of {n} preferred to the correction", site=site, day=day, n=clients
        )
    else:
        said = note(
            "{site}, {day:date}: the correction preferred to the file's count of {n}", site=site, day=day, n=clients
        )
    decide(work, DisputeSettled(dispute.parts, use_files), said)


def settle_dispute(workspace: Workspace, slug: str, decision_id: int, seen_in_files: int, use_files: bool) -> None:
    with workspace.editing(slug) as work:
        row, record = decision_row(work, decision_id), load_record(work)
        dispute = next((dispute for dispute in record.visits.disputes if dispute.decision == row.id), None)
        require_unchanged(dispute and dispute.in_files, seen_in_files)
        assert dispute
        choose(work, record, dispute, use_files)
        rebuild(work)
