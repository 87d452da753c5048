"""Rows are filed under the name and district of the known site that they mean, so that its history stays whole."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from app.intake.areas.heirs import assumed_heirs, find_heirs
from app.intake.areas.known_sites import Namesakes
from app.intake.areas.newcomers import judge, notes_on
from app.intake.areas.placing import Placing
from app.intake.areas.site_mentions import Mention, mentions_in, stems_in_doubt
from app.intake.report import DateOrder, Question, Reading, SiteArea
from app.intake.sheets.tables import Table
from app.language import Note


@dataclass(frozen=True)
class Filing:
    tables: Sequence[Table]
    questions: Sequence[Question] = ()
    notes: Sequence[Note] = ()
    areas: Sequence[SiteArea] = ()


def _refiled(table: Table, placed: Sequence[tuple[Mention, SiteArea]]) -> Table:
    filed = {role: np.full(len(table.cells), "", dtype=object) for role in ("filed_site", "filed_district")}
    for one, said in placed:
        filed["filed_site"][one.positions], filed["filed_district"][one.positions] = (
            said.filed_site,
            said.filed_district,
        )
    return replace(table, cells=table.cells.assign(**{r: pd.Series(own, dtype=object) for r, own in filed.items()}))


def _placed(mentions: Sequence[Mention], sites: Namesakes, first: set[Mention]) -> Placing:
    """Those that say most come first, for the others to find."""
    placing = Placing(sites)
    for one in sorted(
        mentions, key=lambda m: (not m.said.filed_district, m not in first, not m.said.areas, not m.said.district)
    ):
        placing.place(one)
    return placing


def file_by_area(tables: Sequence[Table], orders: Mapping[int, DateOrder | None], reading: Reading) -> Filing:
    """`orders` holds each sheet's order of day and month, by the sheet's id."""
    stems = stems_in_doubt(tables, reading)
    every = [one for table in tables for one in mentions_in(table, orders.get(id(table.sheet)), reading.today, stems)]
    if not every:
        return Filing(tables)
    sites = Namesakes(reading, stems)
    heirs = find_heirs(every, sites)
    placing = _placed(every, sites, {heir.mention for heir in heirs})
    met = {one.site for one in placing.mentions if one.site and not one.is_assumed}
    verdicts = judge(placing.newcomers, sites.moves, met)
    for new, verdict in verdicts.items():
        new.site.same_as = verdict.rival
    heirs = [heir for heir in heirs if any(one.site and not one.site.same_as for one in heir.others)]
    # These are to be asked about when someone is there to answer.
    undecided = {new.site for new, v in verdicts.items() if v.rival and v.is_open and not new.shows_itself(v.rival)}
    news = {*placing.respelt, *(new.mention for new in verdicts)}
    placed = [(one, one.site.filed(one.said)) for one in placing.mentions if one.site]
    moved = [(one, said) for one, said in placed if said != one.said]
    questions = [*(heir.question for heir in heirs), *(verdict.question for verdict in verdicts.values())]
    return Filing(
        [_refiled(t, own) if (own := [one for one in moved if one[0].table is t]) else t for t in tables],
        list({question.key: question for question in questions if question}.values()),
        [*assumed_heirs(heirs), *notes_on(verdicts), *placing.notes()],
        [
            said
            for one, said in placed
            if (said.areas or one in news) and not one.is_assumed and one.site not in undecided
        ],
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
