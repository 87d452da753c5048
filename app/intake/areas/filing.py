"""A known name in another area: is it another site? The known one keeps its name, so that its history stays whole."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from app.intake.areas.known_sites import Namesake, Namesakes
from app.intake.columns.roles import AREA_PREFIX
from app.intake.evidence.asking import MOST_ANSWERS, pick
from app.intake.evidence.groups import groups
from app.intake.report import OF_ONE_UPLOAD, Answer, DateOrder, Layout, Question, Reading, SiteArea
from app.intake.rows.cells import read_name
from app.intake.rows.dates import read_date
from app.intake.rows.screening import Findings, faulty, read_names
from app.intake.sheets.tables import Table
from app.language import Note, note, some
from app.names import LONGEST_NAME, fold, words

_MOST_QUESTIONS = 5


@dataclass(eq=False)
class _Rows:
    """Those of one table that write their site and its areas alike."""

    table: Table
    order: DateOrder | None
    positions: np.ndarray
    said: SiteArea
    site: Namesake | None = None

    def days(self, today: date, most: int | None = None) -> list[date]:
        if not self.table.has("date"):
            return []
        table, texts = self.table, set(self.table.cells["date"].to_numpy()[self.positions[:most]])
        read = (
            read_date(t, self.order or "dmy", today, None, table.sheet.from_1904, False, table.calendar) for t in texts
        )
        return [day for day in read if isinstance(day, date)]


@dataclass(frozen=True, eq=False)
class _Newcomer:
    rows: _Rows
    site: Namesake  # that it would be, apart
    rivals: Sequence[Namesake]  # the likeliest first
    level: str  # in which it differs from the first of them
    has_its_visits: bool  # on days on which its team was at that one

    @property
    def column(self) -> str:
        return self.rows.table.header(AREA_PREFIX + self.level)

    @property
    def move(self) -> tuple[str, str]:
        return next(iter(self.rivals[0].areas[self.level])), self.rows.said.areas[self.level]

    def __str__(self) -> str:
        return f"{self.rows.said.site} ({' → '.join(self.move)})"


@dataclass(frozen=True)
class Filing:
    tables: Sequence[Table]
    questions: Sequence[Question] = ()
    notes: Sequence[Note] = ()
    areas: Sequence[SiteArea] = ()


def _rows_of(table: Table, order: DateOrder | None, today: date) -> Iterator[_Rows]:
    roles = [role for role in table.roles if role.startswith(AREA_PREFIX)]
    if not roles or not len(table.cells):
        return
    names, problems = read_names(table, table.has("date"), Findings())
    columns = {str(role): own.to_numpy() for role, own in pd.concat([names, table.cells[roles]], axis=1).items()}
    group, is_bad = groups(*(pd.factorize(own)[0] for own in columns.values())), faulty(problems["site"])
    written = table.cells["own_district"].to_numpy() if table.has("own_district") else np.full(len(group), None)
    in_order = np.argsort(group, kind="stable")
    for positions in np.split(in_order, np.flatnonzero(np.diff(group[in_order])) + 1):
        first = positions[0]
        if not is_bad[first] and (areas := {r.removeprefix(AREA_PREFIX): a for r in roles if (a := columns[r][first])}):
            team, site, code, filed = (columns[role][first] for role in ("team", "site", "code", "district"))
            district = filed if written[first] is None else read_name(written[first])
            rows = _Rows(table, order, positions, SiteArea(team, site, code, district, areas))
            day = next(iter(rows.days(today, 1)), None)
            rows.said = replace(rows.said, filed_district=filed if filed != district else "", day=day)
            yield rows


def _filed_as(said: SiteArea, site: Namesake) -> SiteArea:
    return replace(said, filed_site=site.first.filed_site, filed_district=site.first.filed_district)


def _place(rows: _Rows, sites: Namesakes, today: date) -> _Newcomer | None:
    """Gives the rows their site, which for a newcomer is one of its own until that is decided."""
    said = rows.said
    if said.filed_district:
        rows.site = sites.add(said)
    elif known := sites.agreeing(said):
        known.add(said)
        rows.site = known
    elif not any(site.differs_in(said) and not site.first.filed_site for site in sites.taken_for(said)):
        rows.site = sites.add(said)
    else:
        days = {(fold(said.team), day) for day in rows.days(today)}
        rivals = [site for site in sites.taken_for(said) if site.differs_in(said)]
        rivals.sort(key=lambda site: (not days & site.days, bool(site.first.filed_site)))
        slips = rivals[0].slips(said)
        own = " / ".join(area for level, area in said.areas.items() if slips.get(level) is None)[: LONGEST_NAME // 2]
        rows.site = sites.add(replace(said, filed_site=f"{said.site[: LONGEST_NAME - len(own) - 3]} ({own})"))
        return _Newcomer(rows, rows.site, rivals, rivals[0].differs_in(said)[0], bool(days & rivals[0].days))
    return None


def _ask(asked: Sequence[_Newcomer], text: Note, labels: Sequence[Note], usual: int) -> tuple[Question, int]:
    """And the answer to go by, as a position among the labels."""
    subject = repr([(one.rows.said.district, one.site.first.filed_site) for one in asked])
    about = OF_ONE_UPLOAD + hashlib.sha256(subject.encode()).hexdigest()[:12]
    order = sorted(range(len(labels)), key=lambda n: n != usual)
    answers = [Answer(labels[n], Layout(choices={f"{about} {m}": m == n for m in order})) for n in order]
    table, taken = pick(asked[0].rows.table, about, text, answers)
    return table.doubts[-1], order[taken]


def _ask_of_one(one: _Newcomer, seems_known: bool) -> tuple[Question, int]:
    said, (old, new) = one.rows.said, one.move
    text = note(
        "So far {site} has had {old} as its “{column}”. Here it has {new}. Which site is it?",
        site=said.site,
        column=one.column,
        old=old,
        new=new,
    )
    labels = [note("Another site of that name, to be called {name}", name=one.site.first.filed_site)]
    for rival in one.rivals[: MOST_ANSWERS - 1]:
        area = " / ".join(next(iter(rival.areas[level])) for level in rival.differs_in(said))
        labels.append(note("The same site as in {area}", area=area or old))
    return _ask([one], text, labels, int(seems_known))


def _ask_of_all(asked: Sequence[_Newcomer]) -> tuple[Question, int]:
    text = note(
        "{count} known names have another “{column}” than so far: {names}. Are they different sites?",
        count=len(asked),
        column=asked[0].column,
        names=some(asked, 10),
    )
    return _ask(asked, text, (note("Yes, different sites of one name"), note("No, each name is one site")), 1)


def _answers(newcomers: Sequence[_Newcomer]) -> dict[_Newcomer, tuple[Question | None, int]]:
    """0 for a site of its own, or else which of its rivals it is, from 1."""
    asked = [n for n in newcomers if n.rows.table.layout.choices.get(f"namesakes {words(n.column)}", True)]
    found: dict[_Newcomer, tuple[Question | None, int]] = dict.fromkeys(newcomers, (None, 1))
    if len(asked) > _MOST_QUESTIONS:
        return found | dict.fromkeys(asked, _ask_of_all(asked))
    # Where several sites make the same move, it is likelier that their area was renamed.
    moves = Counter(one.move for one in asked)
    return found | {one: _ask_of_one(one, one.has_its_visits or moves[one.move] > 1) for one in asked}


def _notes(answers: Mapping[_Newcomer, tuple[Question | None, int]]) -> Iterator[Note]:
    if apart := [one for one, (_question, taken) in answers.items() if not taken]:
        yield note(
            "Known names with another “{column}” were taken for new sites: {names}. If one is the known site, "
            "merge the two.",
            column=apart[0].column,
            names=some([one.site.first.filed_site for one in apart], 10),
        )
    if same := [one for one, (asked, taken) in answers.items() if taken and (not asked or asked.weight == "warns")]:
        yield note(
            "Each of these names was taken for one site, though its “{column}” differs: {names}.",
            column=same[0].column,
            names=some(same, 10),
        )


def _refiled(table: Table, placed: Sequence[tuple[_Rows, SiteArea]]) -> Table:
    filed = {role: np.full(len(table.cells), "", dtype=object) for role in ("filed_site", "filed_district")}
    for rows, said in placed:
        filed["filed_site"][rows.positions], filed["filed_district"][rows.positions] = (
            said.filed_site,
            said.filed_district,
        )
    return replace(table, cells=table.cells.assign(**{r: pd.Series(own, dtype=object) for r, own in filed.items()}))


def file_by_area(tables: Sequence[Table], orders: Mapping[int, DateOrder | None], reading: Reading) -> Filing:
    """`orders` holds each sheet's order of day and month, by the sheet's id."""
    every = [rows for table in tables for rows in _rows_of(table, orders.get(id(table.sheet)), reading.today)]
    if not every:
        return Filing(tables)
    sites = Namesakes(reading.areas, reading.one_per_team)
    # Those that a sheet has told apart by itself come first, for the other sheets to find.
    every.sort(key=lambda rows: not rows.said.filed_district)
    answers, undecided = _answers([new for rows in every if (new := _place(rows, sites, reading.today))]), set()
    notes = list(_notes(answers))
    for one, (question, taken) in answers.items():
        if taken:
            one.site.first = _filed_as(one.site.first, one.rivals[taken - 1])
        if taken and question and question.weight == "warns" and not one.has_its_visits:
            undecided.add(one.site)  # to be asked when someone is there to answer
    placed = [(rows, _filed_as(rows.said, rows.site)) for rows in every if rows.site]
    moved = [(rows, said) for rows, said in placed if said != rows.said]
    return Filing(
        [_refiled(t, own) if (own := [one for one in moved if one[0].table is t]) else t for t in tables],
        list({question.key: question for question, _taken in answers.values() if question}.values()),
        notes,
        [said for rows, said in placed if rows.site not in undecided],
    )


def of_what_was_read(areas: Sequence[SiteArea], *read: pd.DataFrame) -> tuple[SiteArea, ...]:
    """Nothing of a bad row, and no district that turned out to be a client's."""
    if not areas:
        return ()
    kept = {row for rows in read for row in zip(rows["site"].tolist(), rows["district"].tolist(), strict=True)}
    found = {}
    for said in areas:
        for one in (said, replace(said, district="", filed_district="")):
            if (one.filed_site or one.site, one.filed_district or one.district) in kept:
                found[one.key] = one
                break
    return tuple(found.values())
