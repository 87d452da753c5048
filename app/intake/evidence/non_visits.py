"""Rows that stand for nothing that happened: cancelled or only planned, struck through, or hidden."""

import re
from collections import Counter
from collections.abc import Set

import numpy as np

from app.intake.columns import hints as hint
from app.intake.columns.hints import header_words, hints
from app.intake.columns.roles import HEADING
from app.intake.columns.synonyms import role_of
from app.intake.evidence.asking import choose
from app.intake.evidence.groups import how_many, visits
from app.intake.report import Weight
from app.intake.rows.cells import read_answer
from app.intake.sheets.tables import Table
from app.intake.sheets.values import Values
from app.language import Note, counted, note, some
from app.names import words

_CALLED_OFF = (
    r"cancel+ed|postponed|rescheduled|called off|void(ed)?|deleted|entered in error|not (held|visited)"
    r"|no (visit|outreach|session)|did ?n[o ]?t (take place|happen|go)|annulee?s?|reportee?s?|ajournee?|supprimee?"
    r"|pas de (sortie|visite)|(cancel|adi|anul|aplaz|reprogram)ad[oa]s?|pospuest[oa]|suspen(did[oa]|s[oa])"
)
# These are said as well of a test, a method or a report.
_LEFT_UNDONE = (
    r"deferred|aborted|abandoned|missed|skipped|rejected|duplicate|not (done|conducted|carried out|approved)|rejetee?"
    r"|no ?show|did ?n[o ]?t (attend|come|show)|not attended|absente?s?$|ausentes?$"
    r"|(non|pas) (realisee?|effectuee?|faite?|tenue?)|(rejeit|rechaz)ad[oa]s?"
    r"|(nao|no) (se )?(realiz(ad[oa]|o|ou)|efec?tuad[oa])"
)
_SUBJECT = r"((is|did|was|the|la|le|a|t|elle|de|du|da|of|visit[ea]?|session|outreach|sortie|event|trip|record|form) )*"
_SAYS_OFF = re.compile(rf"{_SUBJECT}({_CALLED_OFF})\b(?! (from|du|desde)\b)")
_SAYS_UNDONE = re.compile(rf"{_SUBJECT}({_LEFT_UNDONE})\b")
_MENTIONS_OFF = re.compile(rf"\b({_CALLED_OFF}|{_LEFT_UNDONE})\b")
_MENTIONS_CALLED_OFF = re.compile(rf"\b({_CALLED_OFF})$")
_OF_THE_VISIT = re.compile(
    r"\b(visit[ea]?|sess(ion|ao)|outreach|sortie|event|trip|record|form|submission|validation|approval|review"
    r"|activity|activite|brigada|jornada|encounter|of|the|de|du|da|la|l)\b"
)
_NOT_YET = re.compile(
    rf"{_SUBJECT}(planned|scheduled?|overdue|upcoming|to do|not started|tbc|(planifi|programm)ee?s?|prevue?s?|a venir"
    r"|(planific|plane|planej|program|agend)ad[oa]s?|previst[oa]s?)"
)
_DONE = re.compile(
    r"done|completed?|held|conducted|visited|delivered|(took|take) place|happen(ed)?|carried out|active|approved"
    r"|(realis|effectu|termin)ee?|faite?|tenue?|eu lieu|(realiz|efec?tu|complet)ad[oa]|concluid[oa]|feit[oa]"
)
_KIND_OF_VISIT = re.compile(r"un(planned|scheduled)|ad ?hoc|walk ?in|extra|imprevue?|(non|no|nao) p\w+")
_OF_A_TASK = re.compile(
    r"not |non |no |nao |pas |overdue|to do|skipped|missed|deferred"
)  # as of a report to be written
_NOT_REAL = re.compile(
    r"(test(ing)?|dummy|practice|trial|demo)( (entry|data|form|record|row|only|submission))?$|essai$|teste$|prueba$"
    r"|(duplicated?|doublon|duplicad[oa]|entered twice|double entry|ignore|a ignorer|do not (count|use))\b"
)
_A_TEST = re.compile(r"test(ing|e)?|prueba")
_WENT_WELL = re.compile(
    rf"\b({_DONE.pattern}|ok|yes|oui|sim|si|submitted|verified|valid\w*|final\w*|closed|reported|received|success\w*"
    r"|finished|confirm\w+|soumise?|went ahead|actual|partial\w*|partiel\w*|aprobad[oa]|aprovad[oa]|approuvee?)\b"
)
_HEADS_A_PLAN = re.compile(
    rf"{_SUBJECT}(planned|scheduled|upcoming|plan for|(planifi|programm)ee?s?|prevue?s?|previsions?|a venir"
    rf"|(planific|program|agend)ad[oa]s?|previst[oa]s?|{_CALLED_OFF})\b"
    r"|(visite?s|sorties|visitas) (prev|annul|program|cancel)"
)
_CAME = re.compile(r"((did|the|client) )*(attend(ed)?|came|showed up|presente?|served|compareceu|asistio)")
_DAY_OFF = re.compile(
    r"(public |national )?holiday|(day )?off|(annual |sick )?leave|office( day| work)?|admin( day)?|training|meeting"
    r"|weekend|rest( day)?|travel( day)?|(vehicle|car) (service|repair|breakdown)|breakdown|(jour )?ferie|conges?|repos"
    r"|bureau|formation|reunion|panne|feriado|folga|ferias|descanso|vacaciones|capacitacion|formacao"
)
_FEW = 12


def asks_if_held(header: str) -> bool:
    """As “Visit status” and “Did the visit take place?” do."""
    text = header_words(header)
    is_of_the_visit = bool(re.search(r"\b(visit[ea]?|session|outreach|sortie)\b", text))
    says_so = hints(header, hint.STATUS) or bool(re.search(rf"\b({_DONE.pattern})\b", text))
    return is_of_the_visit and says_so and not hints(header, hint.OTHER_MATTER) and not role_of(header)


def says_not_held(answer: str) -> bool:
    text = words(answer)
    return read_answer(answer) == 0 or bool(
        _SAYS_OFF.match(text) or _SAYS_UNDONE.match(text) or _NOT_YET.fullmatch(text)
    )


def _left_out(table: Table, key: str, rows: np.ndarray, text: Note, usual: bool, weight: Weight) -> tuple[Table, bool]:
    table, leave = choose(table, key, text, note("Leave these rows out"), note("Count these rows"), usual, weight)
    return table.only(~rows) if leave else table, leave


def _marked(table: Table, numbers: Set[int]) -> tuple[np.ndarray, dict[str, str]]:
    rows = table.cells["row"].isin(numbers).to_numpy()
    return rows, {"sheet": table.sheet.label, "rows": some(table.cells["row"][rows].unique()[:6].tolist())}


def without_marked_rows(table: Table) -> Table:
    rows, named = _marked(table, table.sheet.struck_rows)
    if rows.any():
        text = note("Some rows are struck through ({rows:rows}). Do they count?", rows=named["rows"])
        # Where most are struck through, they have more likely been ticked off.
        table, left = _left_out(table, "struck", rows, text, bool(rows.mean() < 0.5), "warns")
        table = table.noting(
            note("{sheet}: rows that are struck through were left out ({rows:rows}).", **named)
            if left
            else note("{sheet}: rows that are struck through were counted ({rows:rows}).", **named)
        )
    rows, named = _marked(table, table.sheet.partly_struck_rows)
    if rows.any():
        table = table.noting(
            note("{sheet}: rows with a cell that is struck through were counted ({rows:rows}).", **named)
        )
    rows, named = _marked(table, table.sheet.hidden_rows)
    if rows.any():
        text = note("Some rows are hidden or filtered out ({rows:rows}). Do they count?", rows=named["rows"])
        table, left = _left_out(table, "hidden", rows, text, False, "warns")
        table = table.noting(
            note("{sheet}: hidden rows were left out ({rows:rows}).", **named)
            if left
            else note("{sheet}: hidden rows were counted ({rows:rows}).", **named)
        )
    return table


Verdict = tuple[np.ndarray, bool, Weight]  # the rows that a column speaks against, whether to leave them, how surely


def _by_answer(header: str, values: Values, empty: np.ndarray) -> Verdict | None:
    """“Cancelled?” with a yes, or “Did the visit take place?” with a no."""
    name = header_words(header)
    is_off = bool(_SAYS_OFF.fullmatch(name))
    if is_off or _SAYS_UNDONE.fullmatch(name):
        rows = values.where(lambda text: read_answer(text) == 1)
    elif re.fullmatch(rf"{_SUBJECT}({_DONE.pattern})", name) or _CAME.fullmatch(name):
        rows = values.where(lambda text: read_answer(text) == 0)
    elif _DONE.search(name) and np.array_equal(rows := values.where(lambda text: read_answer(text) == 0), empty):
        return rows, True, "settled"
    else:
        return None
    if is_off or empty[rows].all():
        return rows, True, "settled"
    return rows, bool(_OF_THE_VISIT.search(name)), "warns"


def _is_the_visits_status(header: str, per_client: bool) -> bool:
    """Not that of a site or a report. The outcome on a client's row is her own."""
    rest = _OF_THE_VISIT.sub("", header_words(header)).strip()
    return bool(hint.STATUS.fullmatch(rest)) and not (per_client and header_words(header) == "outcome")


def _by_words(table: Table, header: str, values: Values, empty: np.ndarray) -> Verdict | None:
    said = Values(values.codes, np.array([words(text[:200]) for text in values.texts], dtype=object))
    off, counted = said.where(_SAYS_OFF.match), table.has("clients")
    rows = off | said.where(_SAYS_UNDONE.match) | (said.where(_MENTIONS_OFF.search) & empty)
    if not said.where(_KIND_OF_VISIT.fullmatch).any():
        rows |= said.where(_NOT_YET.fullmatch)
    if not rows.any():
        # A form with no repeats has nothing in any of their columns.
        is_bare = table.has("nobody") and table.cells["nobody"].to_numpy(dtype=bool)[~values.filled].any()
        return None if is_bare else _by_pattern(header, values, empty)
    if empty[rows].all():
        return rows, True, "settled"
    if _is_the_visits_status(header, not counted):
        return rows, True, "warns" if counted else "settled"
    if hints(header, hint.STATUS) or (empty & rows).any():
        return rows & empty, True, "settled"
    visit = visits(table)
    whole_visits = not np.isin(visit[~rows], visit[rows]).any()
    is_a_list = values.distinct <= _FEW and bool(values.filled.mean() > 0.9)
    if off.any():
        return off, is_a_list and whole_visits, "warns"
    if not (is_a_list and whole_visits and said.where(_DONE.fullmatch).any()):
        return None
    return rows, counted and not said.where(_OF_A_TASK.match).any(), "warns"


def _by_pattern(header: str, values: Values, empty: np.ndarray) -> Verdict | None:
    """In a language that is not known here: a word that stands only where nobody came."""
    only_there = ~np.isin(values.codes, values.codes[~empty])
    is_a_list = values.distinct <= 5 and values.filled.mean() > 0.9
    could_be = hints(header, hint.STATUS) or not hints(header, hint.REMARK)
    return (
        (only_there, False, "warns")
        if is_a_list and could_be and only_there.sum() >= max(empty.sum() * 0.6, 1) and empty.sum() > 1
        else None
    )


def _verdict(table: Table, header: str, empty: np.ndarray) -> Verdict | None:
    values = table.values[header]
    if values.distinct > _FEW and not table.has("clients") and not empty.any():
        return None
    if values.kind in ("answer", "whole") and values.distinct <= 2 and (found := _by_answer(header, values, empty)):
        return found
    return _by_words(table, header, values, empty) if values.kind in ("name", "text", "answer") else None


def _nobody_came(table: Table) -> np.ndarray:
    """Rows with no count above 0, in a table that has counts."""
    if table.has("clients"):
        return np.asarray(~(table.of("clients").numbers > 0))
    counts = [own.numbers > 0 for name, own in table.spare.items() if own.kind == "whole" and hint.counts_people(name)]
    if counts and len(table.cells) < 1.5 * how_many(visits(table)):
        return np.asarray(~np.any(counts, axis=0))
    return np.zeros(len(table.cells), dtype=bool)


def _key(header: str) -> str:
    return f"status {header_words(header)}"


def _with_verdict(table: Table, header: str, rows: np.ndarray, usual: bool, weight: Weight, word: str = "") -> Table:
    """An answer about one `word` says nothing of the column's others."""
    if rows.all():  # then the word means something else
        usual, weight = False, "warns"
    where = {"sheet": table.sheet.label, "column": header, "rows": some(table.cells["row"][rows].head(6).tolist())}
    text = note("By “{column}”, some rows may be visits that did not take place ({rows:rows}). Do they count?", **where)
    table, left = _left_out(table, f"{_key(header)}: {word}" if word else _key(header), rows, text, usual, weight)
    if left:
        told = counted(
            "{sheet}: {n} row was left out, since “{column}” says that it did not take place (row {rows}).",
            "{sheet}: {n} rows were left out, since “{column}” says that they did not take place (rows {rows}).",
            int(rows.sum()),
            **where,
        )
        return table.using([header], note("tells which rows did not take place")).noting(told)
    told = note("{sheet}: “{column}” may mark rows that did not take place. They were counted ({rows:rows}).", **where)
    return table.noting(told) if table.doubts[-1].weight == "warns" else table


def _doubtful_words(table: Table, header: str) -> list[str]:
    """What marks a row as a test or a duplicate, and a status that is not known to mean done."""
    values = table.values[header]
    if values.kind not in ("name", "text") or values.distinct > 2000:
        return []
    rows = Counter[str]()
    for text, n in zip(
        values.texts, np.bincount(values.codes[values.filled], minlength=len(values.texts)), strict=True
    ):
        rows[words(text[:200])] += n
    said = [word for word, n in rows.most_common() if n and word]
    counted = table.has("clients")  # on a client's row, a bare “test” is a service
    found = [word for word in said if _NOT_REAL.match(word) and (counted or not _A_TEST.fullmatch(word))]
    if (
        counted
        and _is_the_visits_status(header, False)
        and len(said) <= 5
        and len(table.cells) < 1.5 * how_many(visits(table))
    ):
        unknown = [word for word in said if not _WENT_WELL.search(word)]
        tells_the_kind = any(map(_KIND_OF_VISIT.fullmatch, said))
        # Where none is known, the commonest stands for done.
        found += [] if tells_the_kind else unknown[len(unknown) == len(said) :]
    is_asked = any(doubt.about == _key(header) for doubt in table.doubts)
    known = (_SAYS_OFF.match, _SAYS_UNDONE.match, _NOT_YET.fullmatch) if is_asked else ()
    return [word for word in dict.fromkeys(found) if not any(says(word) for says in known)][:3]


def _with_doubtful_words(table: Table, header: str) -> Table:
    for word in _doubtful_words(table, header):
        key = f"{_key(header)}: {word}"
        rows = np.array([words(text[:200]) == word for text in table.values[header].texts])[table.values[header].codes]
        if not rows.all() and not any(doubt.about == key for doubt in table.doubts):
            table = _with_verdict(table, header, rows, False, "warns", word)
    return table


def without_planned_blocks(table: Table) -> Table:
    """The rows under a heading such as “Planned for June”, up to the next heading."""
    tops = sorted(table.headings)
    is_plan = np.array([False, *(bool(_HEADS_A_PLAN.match(words(table.headings[top]))) for top in tops)])
    if not is_plan.any() or not (rows := is_plan[np.searchsorted(tops, table.cells["row"])]).any():
        return table
    where = {"sheet": table.sheet.label, "rows": some(table.cells["row"][rows].head(6).tolist())}
    text = note("Some rows stand under a heading that says planned or cancelled ({rows:rows}). Do they count?", **where)
    table, left = _left_out(table, "planned block", rows, text, False, "warns")
    return table.noting(
        note("{sheet}: rows under a heading that says planned or cancelled were left out ({rows:rows}).", **where)
        if left
        else note("{sheet}: rows under a heading that says planned or cancelled were counted ({rows:rows}).", **where)
    )


def _without_days_off(table: Table) -> Table:
    """A diary has “Public holiday” or “Awach (cancelled)” where the site would be."""
    header, sites = table.header("site"), table.of("site")
    if any(doubt.about.startswith(_key(header)) for doubt in table.doubts):
        return table
    said = Values(sites.codes, np.array([words(text[:200]) for text in sites.texts], dtype=object))
    off, day_off = said.where(_MENTIONS_CALLED_OFF.search), said.where(_DAY_OFF.fullmatch)
    if not (off | day_off).any():
        return table
    empty = _nobody_came(table)
    if not (rows := off | (day_off & ~np.isin(sites.keys, sites.keys[~empty]))).any():
        return table
    return _with_verdict(table, header, rows, True, "settled" if empty[rows].all() else "warns")


def without_called_off(table: Table) -> Table:
    if table.has("clients"):
        rows = table.of("clients").where(lambda text: _SAYS_OFF.match(words(text)) or _NOT_YET.fullmatch(words(text)))
        table = _with_verdict(table, table.header("clients"), rows, True, "settled") if rows.any() else table
    table = _without_days_off(table) if table.has("site") else table
    empty = _nobody_came(table)
    for header in table.spare:
        if header == HEADING or header.startswith("_") or hints(header, hint.OTHER_MATTER):
            continue
        if any(doubt.about == _key(header) for doubt in table.doubts):
            continue
        if (verdict := _verdict(table, header, empty)) and verdict[0].any():
            table = _with_verdict(table, header, *verdict)
            empty = _nobody_came(table)
        if len(table.cells):
            rows_before, table = len(table.cells), _with_doubtful_words(table, header)
            empty = empty if len(table.cells) == rows_before else _nobody_came(table)
    return table
