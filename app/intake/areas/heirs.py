"""A known site has had no area, and now its name comes with several. Which of them has its history?"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from app.intake.areas.known_sites import WITHIN, Namesake, Namesakes
from app.intake.areas.newcomers import MOST_QUESTIONS, ask
from app.intake.areas.site_mentions import Mention
from app.intake.evidence.asking import MOST_ANSWERS
from app.intake.report import Question
from app.language import Note, note, some


class Heir(NamedTuple):
    mention: Mention
    others: Sequence[Mention]
    question: Question | None = None
    is_assumed: bool = False


def _area(one: Mention) -> str:
    return WITHIN.join(one.said.areas.values())


def _unlike(mentions: Sequence[Mention]) -> list[Mention]:
    """The first for each area."""
    found: dict[Mention, Namesake] = {}
    for one in mentions:
        if all(site.differs_in(one.said) for site in found.values()):
            found[one] = Namesake(one.said.site, "", "")
            found[one].add(one.said)
    return list(found)


def find_heirs(mentions: Sequence[Mention], sites: Namesakes) -> list[Heir]:
    claims: dict[Namesake, list[Mention]] = defaultdict(list)
    found: list[Heir] = []
    for one in (one for one in mentions if one.said.areas and not one.said.filed_district):
        best = sites.likeliest(one.said)
        if len(best) == 1 and best[0].stored and not (one.said.code and best[0].code) and not best[0].clued(one.said):
            claims[best[0]] += [one] if one.said.areas.keys() - best[0].areas.keys() else []
    for site, own in claims.items():
        own.sort(key=lambda one: (not site.is_of(one.said.team), -len(one.days), _area(one)))
        if len(rivals := _unlike(own)[:MOST_ANSWERS]) < 2:
            continue
        if not site.is_of(rivals[1].said.team) or len(found) >= MOST_QUESTIONS:
            found.append(Heir(rivals[0], rivals[1:], None, site.is_of(rivals[1].said.team)))
            continue
        text = note("This file has more than one {site}. Which is the one known so far?", site=rivals[0].said.site)
        question, taken = ask(rivals, text, [note("The one in {area}", area=_area(one)) for one in rivals], 0)
        found.append(Heir(rivals.pop(taken), rivals, question, question.weight == "warns"))
    return found


def assumed_heirs(heirs: Sequence[Heir]) -> list[Note]:
    told = note(
        "The file has several sites for one known name. The earlier visits were given to {names}. "
        "If that is wrong, undo the upload and choose in the review.",
        names=some(names := [f"{h.mention.said.site} ({_area(h.mention)})" for h in heirs if h.is_assumed], 10),
    )
    return [told] if names else []
