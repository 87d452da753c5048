"""What a table is, and what must be asked before it can be read."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from app.intake.columns import CLIENT_EVIDENCE, SITE_LIST_ROLES
from app.intake.dates import order_evidence, read_date
from app.intake.report import DateOrder, Question, Shape
from app.intake.tables import Table
from app.language import Note, note, some
from app.names import words

_ID_HEADERS = ("orgunit", "org unit", "organisation unit", "organization unit")


def with_stand_ins(table: Table) -> Table:
    """Lacking better, the submission time serves as the date, and a code as the site's name."""
    notes, label = list(table.notes), table.sheet.label
    for role, stand_in in (("date", "submitted"), ("site", "code")):
        settled = table.has(role) or role in table.columns.rivals or role in table.layout.columns
        if not settled and table.has(stand_in) and not (role == "date" and _other_date_column(table)):
            cells = table.cells.assign(**{role: table.cells[stand_in]})
            table = replace(table, cells=cells, inherited={**table.inherited, role: table.header(stand_in)})
    if table.has("date") and table.has("submitted") and table.header("date") == table.header("submitted"):
        notes.append(
            note(
                "{sheet} has no visit date, so the submission time in “{column}” was used. "
                "Forms sent late will be on the wrong day.",
                sheet=label,
                column=table.header("date"),
            )
        )
    if table.has("site") and table.has("record") and words(table.header("site")) in _ID_HEADERS:
        notes.append(
            note("{sheet} gives sites by their DHIS2 ID only. Export the names too, or rename the sites.", sheet=label)
        )
    return replace(table, notes=notes)


def _other_date_column(table: Table) -> bool:
    """Whether a column that was not recognised holds plain dates, and so may be the real visit date."""
    unknown = (texts for index, texts in enumerate(table.samples) if index not in table.columns.position.values())
    return any(
        texts and all(re.search(r"[-/]", t) and ":" not in t and _is_date(t) for t in texts) for texts in unknown
    )


def _is_date(text: str) -> bool:
    orders: tuple[DateOrder, ...] = ("dmy", "mdy")
    return any(isinstance(read_date(text, order, date(2099, 1, 1)), date) for order in orders)


def shape_of(table: Table) -> Shape | None:
    if table.layout.shape:
        return table.layout.shape
    if table.has("clients") or "clients" in table.columns.rivals:
        return "visits"
    if any(map(table.has, CLIENT_EVIDENCE)) or (table.has("record") and words(table.header("record")) == "event"):
        return "clients"
    undated = not table.has("date") and "date" not in table.columns.rivals and not _other_date_column(table)
    if undated and table.has("site") and any(map(table.has, SITE_LIST_ROLES[1:])):
        names = table.cells[[role for role in ("site", "team", "district", "code") if table.has(role)]]
        return "sites" if names.duplicated().mean() < 0.2 else None
    return None


def column_questions(table: Table) -> list[Question]:
    shape, label = shape_of(table), table.sheet.label
    missing: dict[str, Note] = {
        "date": note("No date column was recognised."),
        "site": note("No site column was recognised."),
        "clients": note("No column of client counts was recognised, and nothing shows that each row is one client."),
    }
    needed = {"sites": ("site", "team"), "clients": ("date", "site", "team")}.get(
        shape or "", ("date", "site", "team", "clients")
    )
    questions = []
    for role in needed:
        flag = f"--{role}-column" + (" / --row-per-client" if role == "clients" else "")
        if role in table.columns.rivals:
            text = note("Several columns could be meant: {headers}.", headers=some(table.columns.rivals[role]))
            questions.append(Question(role, label, text, flag))
        elif role in missing and not table.has(role):
            questions.append(Question(role, label, missing[role], flag))
    chosen = [table.header(role) for role in needed if table.has(role)]
    if len(set(chosen)) < len(chosen) and not (
        table.has("team") and table.has("site") and table.header("team") == table.header("site")
    ):
        questions.append(Question("site", label, note("One column was chosen for two things."), "--site-column"))
    return questions


def decide_date_order(table: Table, fellows: Sequence[Table]) -> DateOrder | Question | None:
    """By the user's word, the column's own dates, those of sheets like it, then custom. None where it is moot."""
    proofs, depends = order_evidence(table.cells["date"].unique())
    if not proofs and not depends:
        return None
    if table.layout.date_order:
        return table.layout.date_order
    for fellow in fellows if not proofs else ():
        if (
            fellow.signature == table.signature
            and fellow.sheet.file.split(" › ")[0] == table.sheet.file.split(" › ")[0]
        ):
            proofs |= order_evidence(fellow.cells["date"].unique())[0]
    if len(proofs) == 1:
        return next(iter(proofs))
    column, flag = table.header("date"), "--date-order dmy / --date-order mdy"
    if proofs:
        text = note(
            "“{column}” has dates with the day first ({dmy}) and with the month first ({mdy}).",
            column=column,
            dmy=proofs["dmy"],
            mdy=proofs["mdy"],
        )
        return Question("date_order", table.sheet.label, text, flag)
    if hint := re.search(r"\b(?:(dd|jj) mm|mm (?:dd|jj)) (?:yy|aa)", words(column)):
        return "dmy" if hint[1] else "mdy"
    text = note(
        "The dates in “{column}” could have the day or the month first: 03/04 is 3 April or March 4.", column=column
    )
    return table.layout.usual_date_order or Question("date_order", table.sheet.label, text, flag)
