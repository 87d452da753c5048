"""The team, where no header says that it is one: a few names that each keep to their own sites."""

from dataclasses import replace

import numpy as np

from app.intake.columns import hints as hint
from app.intake.columns.hints import hints
from app.intake.columns.roles import HEADING
from app.intake.evidence.asking import column_answers, doubt, insist
from app.intake.evidence.groups import groups, how_many, keys, kinds_within
from app.intake.report import Answer, Layout
from app.intake.sheets.data_rows import remarks_note
from app.intake.sheets.tables import Table
from app.intake.sheets.values import Values
from app.language import Note, note, some
from app.names import words

_NO_TEAM = Answer(note("No, the file does not name the teams"), Layout({"team": ""}))
_MOST_TEAMS = 600


def _keeps_to_its_sites(values: Values, site: np.ndarray) -> bool:
    teams, sites = values.distinct, how_many(site)
    if not 2 <= teams <= min(_MOST_TEAMS, sites / 1.3) or values.filled.mean() < 0.9:
        return False
    if values.kind != "name" and (values.kind not in ("whole", "id") or len(site) < 2 * sites):
        return False
    # A team may stand in for another now and then, so it is the usual one that counts.
    pairs = groups(site, values.keys)
    usual = np.zeros(sites, dtype=np.int64)
    np.maximum.at(usual, groups(site), np.bincount(pairs)[pairs])
    return bool(usual.sum() >= 0.85 * len(site) and (kinds_within(groups(site), values.keys) == 1).mean() >= 0.5)


def _headed(table: Table) -> tuple[Table, Note]:
    """The headings are then no longer remarks that were passed over."""
    label = table.sheet.label
    notes = [one for one in table.notes if one.text != remarks_note(label, ()).text]
    told = note("{sheet}: the teams were taken from the headings above the rows.", sheet=label)
    return replace(table, notes=notes).with_role("team", HEADING), told


def _from_headings(table: Table, site: np.ndarray) -> Table | None:
    values = table.values[HEADING]
    names = [words(text) for text in values.texts[1:]]
    say_so = all(map(hint.TEAM.search, names))
    if not say_so and (any(map(hint.AREA.search, names)) or not _keeps_to_its_sites(values, site)):
        return None
    table, told = _headed(table)
    answers = [Answer(note("Yes"), Layout({"team": HEADING})), _NO_TEAM]
    text = note("Do the headings above the rows name the teams?")
    return table.noting(told) if say_so else doubt(table, "team", text, answers, told)


def judge_team(table: Table) -> Table:
    if rivals := table.columns.rivals.get("team"):
        text = note("Which column names the team? Several columns could be meant: {headers}.", headers=some(rivals))
        return insist(table, "team", text, column_answers("team", rivals))
    if table.role_headers.get("team") == HEADING:
        table, told = _headed(table)
        return table.noting(told)
    if table.has("team") or "team" in table.layout.columns or not table.has("site"):
        return table
    site, spare = keys(table, "site"), table.spare
    if HEADING in spare and spare[HEADING].distinct > 1 and (headed := _from_headings(table, site)):
        return headed
    said = [h for h, own in spare.items() if hints(h, hint.TEAM) or (h == HEADING and own.distinct == 1)]
    shown = [
        header
        for header, values in spare.items()
        if not hints(header, hint.AREA, hint.REMARK, hint.STATUS)
        and (not header.startswith("_") or header == "_submitted_by")
        and not (values.kind == "whole" and hints(header, hint.NOT_PEOPLE, hint.PEOPLE))
        and _keeps_to_its_sites(values, site)
    ]
    if not (likely := sorted({*said, *shown}, key=lambda h: (h not in said, h not in shown, table.headers.index(h)))):
        return table
    warning = note(
        "{sheet}: no team column was recognised. If “{column}” names the team, choose it as that column.",
        sheet=table.sheet.label,
        column=" / ".join(likely[:3]),
    )
    text = note("Does a column name the team?")
    return doubt(table, "team", text, [_NO_TEAM, *column_answers("team", likely)], warning)
