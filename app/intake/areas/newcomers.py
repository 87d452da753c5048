"""A known name in another area or district: another site, or has the area changed? One question for each move."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from app.intake.areas.known_sites import DISTRICT, WITHIN, Move, Namesake, move_between
from app.intake.areas.naming import slips_between
from app.intake.areas.site_mentions import Mention
from app.intake.columns.roles import AREA_PREFIX
from app.intake.evidence.asking import MOST_ANSWERS, pick
from app.intake.report import OF_ONE_UPLOAD, Answer, Layout, Question
from app.language import Note, note, some
from app.names import fold, words

MOST_QUESTIONS = 5
_A_WHOLE_DISTRICT = 3  # sites. Two districts may well each have a “Market” and a “School”


@dataclass(eq=False)
class Newcomer:
    mention: Mention
    site: Namesake  # that it would be, apart
    rivals: list[Namesake]  # the likeliest first
    is_district: bool

    def level(self, rival: Namesake) -> str:
        return DISTRICT if self.is_district else rival.differs_in(self.mention.said)[0]

    def areas(self, rival: Namesake) -> tuple[str, str]:
        """The rival's, and its own."""
        level, said = self.level(rival), self.mention.said
        return rival.so_far(level), said.district if self.is_district else said.areas[level]

    def move(self, rival: Namesake) -> Move:
        return move_between(self.level(rival), *self.areas(rival))

    def shows_itself(self, rival: Namesake) -> bool:
        """By a visit that the rival has too, by lying in its sub-county, or by a district that is one slip from its."""
        said = self.mention.said
        if self.is_district and slips_between(*self.areas(rival)) is not None:
            return True
        return bool(rival.is_of(said.team) and self.mention.days & rival.days) or rival.shares_an_area(said)

    @property
    def column(self) -> str:
        return self.mention.table.header("district" if self.is_district else AREA_PREFIX + self.level(self.rivals[0]))

    @property
    def name(self) -> str:
        return f"{self.site.name} ({self.site.district})" if self.is_district else self.site.name

    def __str__(self) -> str:
        return f"{self.mention.said.site} ({' → '.join(self.areas(self.rivals[0]))})"


class Verdict(NamedTuple):
    rival: Namesake | None  # None: a site of its own
    question: Question | None = None

    @property
    def is_open(self) -> bool:
        return self.question is not None and self.question.weight == "warns"


def ask(about: Sequence[Mention], text: Note, labels: Sequence[Note], usual: int) -> tuple[Question, int]:
    """And the answer to go by, as a position among the labels."""
    subject = repr((text.text, [one.said.key for one in about]))
    key = OF_ONE_UPLOAD + hashlib.sha256(subject.encode()).hexdigest()[:12]
    order = sorted(range(len(labels)), key=lambda n: n != usual)
    answers = [Answer(labels[n], Layout(choices={f"{key} {m}": m == n for m in order})) for n in order]
    table, taken = pick(about[0].table, key, text, answers)
    return table.doubts[-1], order[taken]


def _ask_of_one(one: Newcomer, seems_known: bool) -> Verdict:
    said, (old, new) = one.mention.said, one.areas(one.rivals[0])
    text = note(
        "So far {site} has had {old} as its “{column}”. Here it has {new}. Which site is it?",
        site=said.site,
        column=one.column,
        old=old,
        new=new,
    )
    labels = [note("Another site of that name, to be called {name}", name=one.name)]
    for rival in one.rivals[: MOST_ANSWERS - 1]:
        levels = [*rival.areas] if one.is_district else rival.differs_in(said)
        area = WITHIN.join(map(rival.so_far, [DISTRICT] * one.is_district + levels))
        labels.append(note("The same site as in {area}", area=area))
    question, taken = ask([one.mention], text, labels, int(seems_known))
    return Verdict([None, *one.rivals][taken], question)


def _ask_of(asked: Sequence[Newcomer], seem_known: bool) -> dict[Newcomer, Verdict]:
    if len(asked) == 1:
        return {asked[0]: _ask_of_one(asked[0], seem_known)}
    text = note(
        "{count} known names have another “{column}” than so far: {names}. Are they different sites?",
        count=len(asked),
        column=asked[0].column,
        names=some(asked, 10),
    )
    labels = note("Yes, different sites of one name"), note("No, each name is one site")
    question, taken = ask([one.mention for one in asked], text, labels, int(seem_known))
    return {one: Verdict(one.rivals[0] if taken else None, question) for one in asked}


def _in_order(one: Newcomer, known: Collection[Move], moves: Counter[Move]) -> list[Namesake]:
    def rank(rival: Namesake) -> tuple[bool, bool, int, bool]:
        move, is_refiled = one.move(rival), fold(rival.name) != fold(one.mention.said.site)
        return not one.shows_itself(rival), move not in known, -moves[move], is_refiled

    return sorted(one.rivals, key=rank)


def judge(newcomers: Sequence[Newcomer], known: Collection[Move], met: Collection[Namesake]) -> dict[Newcomer, Verdict]:
    """`known` are the moves that other sites have made, and `met` the sites that the upload has as they were."""
    moves = Counter(move for one in newcomers for move in set(map(one.move, one.rivals)))
    verdicts, by_move = {}, defaultdict(list)
    for one in newcomers:
        one.rivals = _in_order(one, known, moves)
        rival, may_differ = one.rivals[0], one.mention.table.layout.choices.get(f"namesakes {words(one.column)}", True)
        if not may_differ or (one.move(rival) in known and rival not in met):
            verdicts[one] = Verdict(rival)
        else:
            by_move[one.move(rival)].append(one)
    leaving = Counter(fold(one.rivals[0].district) for one in newcomers if one.is_district and one.rivals[0] not in met)

    def seem_known(own: Sequence[Newcomer]) -> bool:
        if any(one.shows_itself(one.rivals[0]) for one in own):
            return True
        if own[0].is_district:
            return leaving[fold(own[0].rivals[0].district)] >= _A_WHOLE_DISTRICT
        return len(own) > 1 or len(by_move) > MOST_QUESTIONS

    asked: dict[tuple[object, bool], list[Newcomer]] = defaultdict(list)
    for move, own in by_move.items():
        asked[own[0].is_district if len(by_move) > MOST_QUESTIONS else move, seem_known(own)] += own
    for (_about, usual), own in asked.items():
        verdicts |= _ask_of(own, usual)
    return verdicts


def taken_for_one(column: str, names: Sequence[object]) -> Note:
    return note(
        "Each of these names was taken for one site, though its “{column}” differs: {names}.",
        column=column,
        names=some(names, 10),
    )


def notes_on(verdicts: dict[Newcomer, Verdict]) -> Iterator[Note]:
    apart, same = defaultdict(list), defaultdict(list)
    for one, verdict in verdicts.items():
        if not verdict.rival:
            apart[one.column].append(one.name)
        elif verdict.is_open or not verdict.question:
            same[one.column].append(str(one))
    for column, names in apart.items():
        yield note(
            "Known names with another “{column}” were taken for new sites: {names}. If one is the known site, "
            "merge the two.",
            column=column,
            names=some(names, 10),
        )
    yield from (taken_for_one(column, names) for column, names in same.items())
