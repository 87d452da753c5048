"""The warnings of an upload, said of a pull, which has neither file nor columns."""

from collections.abc import Iterable
from dataclasses import replace

from app.language import Note, counted, note

# By how the upload's sentence begins.
_OF_A_PULL = {
    "Names with the same site code": note(
        "Names with the same site code become one site, with one history: {names}. "
        "If they are different places, mend the codes or leave that field out."
    ),
    "Sites that were apart": note("Sites that were apart become one, as the source has them: {sites}."),
    "This file has a known name": note(
        "The source has a known name in another district or with another code, so earlier visits can no longer "
        "be placed, and become a site of their own: {sites}. Is the district or code misspelt?"
    ),
    "A typical visit has": note(
        "A typical visit has {here:0 client|clients} in this pull, but {usual:0} in the programme so far. "
        "Is the right field counted, and have all submissions been sent?"
    ),
    "{new} of the file's": note(
        "{new} of this pull's {sites: site|sites} have had no visit so far. "
        "Is the right field taken for the site, and is this the right programme?"
    ),
    "{n} visit in this file was already reported": counted(
        "{n} visit in this pull was already reported by its team. It counts once, as the source has it.",
        "{n} visits in this pull were already reported by their teams. Each counts once, as the source has it.",
        0,
    ),
    "{n} report differs": counted(
        "{n} report differs from the source: {visits}. It is listed under Calendar › Leaders' reports.",
        "{n} reports differ from the source: {visits}. They are listed under Calendar › Leaders' reports.",
        0,
    ),
    "{n} visit in this file (": counted(
        "{n} visit in this pull ({first:date}) is more than a year away from the programme's, which run from "
        "{since:date} to {until:date}. Is its year right?",
        "{n} visits in this pull (from {first:date}) are more than a year away from the programme's, which run from "
        "{since:date} to {until:date}. Are their years right?",
        0,
    ),
    "This file repeats a stored period": counted(
        "The source covers a stored period, but lacks {n} visit: {visits}. It stays stored. "
        "If it did not take place, remove it on its site's page.",
        "The source covers a stored period, but lacks {n} visits: {visits}. They stay stored. "
        "Remove any that did not take place on its site's page.",
        0,
    ),
    "{n} visit that was corrected by hand has yet another count in": counted(
        "{n} visit that was corrected by hand has yet another count at the source: {visits}. "
        "The correction holds until you choose, under Data checks.",
        "{n} visits that were corrected by hand have yet another count at the source: {visits}. "
        "The corrections hold until you choose, under Data checks.",
        0,
    ),
    "{n} visit is already stored under a spelling": counted(
        "{n} visit is already stored under a spelling that was merged with the source's. "
        "The two counts were added: {visits}.",
        "{n} visits are already stored under a spelling that was merged with the source's. "
        "The counts were added: {visits}.",
        0,
    ),
}


def _reworded(told: Note) -> Note:
    words = next((words for start, words in _OF_A_PULL.items() if told.text.startswith(start)), told)
    return replace(told, text=words.text, plural=words.plural)


def of_a_pull(notes: Iterable[Note]) -> tuple[Note, ...]:
    return tuple(map(_reworded, notes))
