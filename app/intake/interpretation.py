"""From the tables of an upload to its visits and sites, or to the questions that stand in the way."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import pandas as pd

from app.errors import Refusal
from app.intake.areas.filing import file_by_area, of_what_was_read
from app.intake.bad_rows import BadRows
from app.intake.columns.questions import column_questions, decide_date_order, shape_of, with_stand_ins
from app.intake.columns.roles import AREA_PREFIX, ASKED_ROLES, OPTIONAL_ROLES, SHEET_NAME, SITE_LIST_ROLES, UNITS_PREFIX
from app.intake.evidence.judging import judged
from app.intake.report import SITE_COLUMNS, Answer, DateOrder, Intake, Layout, Question, Reading, Understanding
from app.intake.rows.screening import Findings
from app.intake.rows.site_rows import site_rows
from app.intake.rows.visit_rows import visit_rows
from app.intake.rows.visit_totals import total_visits
from app.intake.sheets.choice import choose_sheets, is_wanted, left_unread
from app.intake.sheets.tables import Table
from app.intake.systems.exports import as_forms
from app.intake.systems.submissions import drop_void_records
from app.language import Note, _, note, some

_OFFERED_METHODS = 30
_FEW_BAD_ROWS = 1000


def _require_named_columns(tables: Sequence[Table], reading: Reading) -> None:
    for role, name in reading.layout.columns.items():
        if name and tables and all(role in table.columns.absent and role not in table.inherited for table in tables):
            headers = some(max(tables, key=lambda table: len(table.cells)).headers, 30)
            raise Refusal(_("There is no column “{name}”. The columns are: {headers}.", name=name, headers=headers))


def _sheets_per_team(sheets: Sequence[tuple[Table, pd.DataFrame]], notes: list[Note]) -> list[Question]:
    """Sheets per month follow each other. Those per team cover the same period, at other sites."""
    unsure = [(t, rows) for t, rows in sheets if t.sheet.name and not t.has("team") and "team" not in t.layout.columns]
    for (table, one), (following, other) in pairwise(unsure):
        together = one["date"].min() <= other["date"].max() and other["date"].min() <= one["date"].max()
        if table.sheet.file == following.sheet.file and together and other["site"].isin(one["site"]).mean() < 0.5:
            notes.append(
                note(
                    "{file} has no team column. If each sheet is one team's, choose the sheet's name as the team "
                    "(--team-column {name}).",
                    file=table.sheet.file,
                    name=SHEET_NAME,
                )
            )
            answers = (
                Answer(note("No, the file does not name the teams"), Layout({"team": ""})),
                Answer(note("Yes"), Layout({"team": SHEET_NAME})),
            )
            text = note("Is each sheet named after its team?")
            return [Question("team", table.sheet.label, text, "", answers, table.signature, "warns", 0)]
    return []


def _other_use(role: str) -> Note | None:
    if role.startswith(UNITS_PREFIX):
        return note("units of a method")
    if role.startswith(AREA_PREFIX):
        return note("tells sites of one name apart")
    return {
        "record": note("tells one record from another"),
        "row_id": note("tells one record from another"),
        "link": note("tells one record from another"),
        "status": note("tells which records were rejected or deleted"),
        "deleted": note("tells which records were rejected or deleted"),
        "person": note("shows that a row is a client; not kept"),
        "data_element": note("read as a column for each data element"),
    }.get(role)


def _understanding(table: Table, order: DateOrder | None, used: bool) -> Understanding:
    shown, roles = {*ASKED_ROLES, *OPTIONAL_ROLES, *SITE_LIST_ROLES}, table.role_headers
    shape = shape_of(table)
    uses = {header: _other_use(role) for role, header in roles.items() if role not in shown} | dict(table.uses)
    return Understanding(
        table.sheet.label,
        table.sheet.name or table.sheet.file,
        table.signature,
        table.headers,
        table.samples,
        {role: header for role, header in roles.items() if role in shown},
        shape,
        order,
        len(table.cells),
        used,
        table.layout,
        {header: use for header, use in uses.items() if use},
        table.calendar,
        table.parts,
    )


def _spoils_the_visits(table: Table, chosen: Sequence[Table]) -> bool:
    """A list that only came along in a log's workbook must not hold the log up."""
    logs = [t for t in chosen if t.sheet.file == table.sheet.file and shape_of(t) != "sites"]
    if not logs or is_wanted(table) or shape_of(table) != "sites":
        return False
    if any(question.weight == "blocks" for question in column_questions(table)):
        return True
    trial = Findings()
    site_rows(table, trial)
    return bool(trial.bad_rows)


def _chosen(files: Sequence[Sequence[Table]], reading: Reading, notes: list[Note]) -> tuple[list[Table], list[Table]]:
    """All tables, and those that are read."""
    origin = {id(table.sheet): n for n, own in enumerate(files) for table in own}
    tables = [with_stand_ins(table) for table in as_forms([table for own in files for table in own])]
    _require_named_columns(tables, reading)
    picked = []
    for n in range(len(files)):
        own = [table for table in tables if origin[id(table.sheet)] == n]
        if len(files) > 1 and all(table.has("parent") for table in own):  # a repeat group beside its form
            notes += map(left_unread, own)
        else:
            picked += choose_sheets(own, notes)
    read = {id(table): judged(table, reading) for table in picked}
    chosen = list(read.values())
    for table in [table for table in chosen if _spoils_the_visits(table, chosen)]:
        notes.append(
            note("{sheet} looks like a site list and was not read. Upload it by itself.", sheet=table.sheet.label)
        )
        chosen.remove(table)
    return [read.get(id(table), table) for table in tables], chosen


def interpret(files: Sequence[Sequence[Table]], reading: Reading, notes: Sequence[Note]) -> Intake:
    """`questions` holds the doubts that only warn, too. There are visits unless a question blocks."""
    findings = Findings(BadRows(), list(notes))
    tables, chosen = _chosen(files, reading, findings.notes)
    questions = [question for table in chosen for question in column_questions(table)]
    dated = [table for table in chosen if table.has("date") and shape_of(table) != "sites"]
    orders: dict[int, DateOrder | None] = {}
    for table in dated:
        decided = decide_date_order(table, dated)
        if not isinstance(decided, Question):
            orders[id(table.sheet)] = decided
        elif not any(doubt.about == "date_calendar" and doubt.weight == "blocks" for doubt in table.doubts):
            questions.append(decided)
    sheets = tuple(_understanding(table, orders.get(id(table.sheet)), table in chosen) for table in tables)

    visits, sites = [], []
    is_blocked = any(question.weight == "blocks" for question in questions)
    filing = file_by_area([] if is_blocked else drop_void_records(chosen, findings.notes), orders, reading)
    for table in filing.tables:
        shape = shape_of(table)
        assert shape
        findings.notes += table.notes
        if shape == "sites":
            sites.append(site_rows(table, findings, reading.today))
        else:
            rows = visit_rows(table, shape, orders[id(table.sheet)], reading, findings)
            visits.append((table, rows.assign(per_client=shape == "clients", layout=table.signature)))
    questions += [*filing.questions, *_sheets_per_team(visits, findings.notes)]
    findings.notes += filing.notes
    intake = Intake(
        sheets,
        total_visits([rows for _table, rows in visits], findings.notes),
        pd.concat(sites, ignore_index=True) if sites else pd.DataFrame(columns=SITE_COLUMNS),
        tuple(question for question in questions if question.weight != "settled"),
        findings.bad_rows,
        tuple(findings.notes),
        tuple(findings.method_texts.most_common(_OFFERED_METHODS)),
        tuple({question.key: question for question in questions if question.weight == "settled"}.values()),
        tuple(findings.rules),
        tuple(findings.team_rules),
    )
    intake = replace(intake, areas=of_what_was_read(filing.areas, intake.visits, intake.sites))
    return replace(intake, bad_rows=list(intake.bad_rows)) if len(intake.bad_rows) < _FEW_BAD_ROWS else intake
