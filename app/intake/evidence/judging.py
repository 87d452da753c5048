"""The rules of this package, in the order in which each can lean on the last."""

from dataclasses import replace

from app.intake.columns.questions import is_by_month, shape_of, shows_clients
from app.intake.evidence.amendments import with_amendments
from app.intake.evidence.blocks import fill_blocks
from app.intake.evidence.counts import judge_count
from app.intake.evidence.identifiers import judge_identifiers
from app.intake.evidence.indicators import judge_indicators
from app.intake.evidence.methods import find_method_counts, find_methods
from app.intake.evidence.namesakes import tell_namesakes_apart
from app.intake.evidence.non_visits import without_called_off, without_marked_rows, without_planned_blocks
from app.intake.evidence.places import judge_site
from app.intake.evidence.site_codes import judge_site_codes
from app.intake.evidence.split_columns import (
    join_split_answers,
    note_unnamed_sites,
    split_geopoint,
    with_specified_names,
)
from app.intake.evidence.teams import judge_team
from app.intake.evidence.visit_dates import judge_calendar, judge_date_column, undo_swaps, with_year_first
from app.intake.report import Reading
from app.intake.sheets.tables import Table
from app.language import note, some


def _site_list(table: Table, reading: Reading) -> Table:
    table = without_marked_rows(table)
    if not len(table.cells):
        return table
    table = tell_namesakes_apart(judge_team(judge_site(table, False)), reading, False)
    if not table.spare:
        told = note("{sheet} was read as a site list.", sheet=table.sheet.label)
        return table.noting(told) if table.sheet.name else table
    told = note(
        "{sheet} was read as a site list. These columns were not used: {headers}.",
        sheet=table.sheet.label,
        headers=some(list(table.spare), 12),
    )
    return table.noting(told)


def judged(table: Table, reading: Reading) -> Table:
    """With the roles, the notes and the doubts that its values give."""
    if not len(table.cells) or is_by_month(table):
        return table
    table = split_geopoint(join_split_answers(table))
    if shape_of(table) == "sites":
        return _site_list(table, reading)
    dated = judge_date_column(table, reading)
    table = fill_blocks(dated)
    table = note_unnamed_sites(without_marked_rows(table if table is dated else with_specified_names(table)))
    if not len(table.cells) or not len((table := without_called_off(without_planned_blocks(table))).cells):
        return table
    for role in ("date", "site", "clients"):
        table = with_amendments(table, role, reading.today)
    if table.has("date"):
        table = undo_swaps(judge_calendar(with_year_first(table), reading), reading)
    table, was_counted = find_methods(table), table.has("clients")
    sited = judge_site(table, shape_of(table) != "visits" and shows_clients(table))
    table = judge_count(sited)
    if any(doubt.about == "site" and doubt.weight == "blocks" for doubt in sited.doubts):
        # Lesser doubts would rest on the wrong visits, so they wait for the site.
        return replace(table, doubts=tuple(d for d in table.doubts if d in sited.doubts or d.weight == "blocks"))
    if table.has("clients") and not was_counted:  # only now is it known where nobody came
        table = without_called_off(table)
    per_client = shape_of(table) == "clients"
    table = judge_site_codes(table if per_client else find_method_counts(judge_indicators(table)), per_client)
    return judge_identifiers(tell_namesakes_apart(judge_team(table), reading, per_client), per_client)
