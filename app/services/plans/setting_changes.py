"""What changed in a plan's settings, for the audit trail, in the words of the form and the language of its reader."""

from collections.abc import Iterator

from app.language import Note, note, speaking
from app.planning.settings import Settings
from app.planning.wording import estimator_name, form_name, policy_name, unit_name


def _shown(value: Note | float | None) -> Note | float | str:
    if isinstance(value, float) and value != round(value, 1):
        return Note("{x:2}" if value == round(value, 2) else "{x:4}", values={"x": value})
    return "–" if value is None else value


def change(what: Note | str, old: Note | float | None, new: Note | float | None) -> Note:
    return note("{what}: {old} → {new}", what=what, old=_shown(old), new=_shown(new))


def _labelled(settings: Settings) -> list[tuple[Note | str, Note | float | None]]:
    with speaking("en"):  # a note holds the English, and is translated when it is read
        return [
            (note("Policy"), Note(policy_name(settings.policy))),
            (note("Which estimate ranks the sites"), Note(estimator_name(settings.estimator))),
            (note("Shape of the curve"), Note(form_name(settings.form))),
            ("alpha", settings.alpha),
            ("beta", settings.beta),
            (note("Outreach days a month"), settings.days),
            (note("Shortest interval (months)"), settings.min_months),
            (note("Longest interval (months)"), settings.max_months),
            (note("Most clients on an ordinary day"), settings.cutoff),
            (note("Aim"), Note(unit_name(settings.objective))),
            (note("A young client counts as"), settings.young_weight),
            (note("An adopter counts as"), settings.adopter_weight),
        ]


def changes_between(old: Settings, new: Settings) -> Iterator[Note]:
    for (label, was), (_label, now) in zip(_labelled(old), _labelled(new), strict=True):
        if was != now:
            yield change(label, was, now)
    for method in {**old.cyp_factors, **new.cyp_factors}:
        if (was := old.cyp_factors.get(method)) != (now := new.cyp_factors.get(method)):
            yield change(note("Years of protection per unit of {method}", method=method), was, now)
