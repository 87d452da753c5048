"""Release 1.0 stored whatever stood in a method column. Remarks give way to names with the same units and factor."""

import json
import re
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import asdict
from itertools import count
from typing import Any

from sqlalchemy import Connection, Row, Table, bindparam, select

from app import clock
from app.intake.rows.method_names import is_remark
from app.language import counted
from app.methods import default_factor, factor, method_name, storable_name
from app.names import fold

_UNKNOWN = "Other method"
_FACTOR_KEY = re.compile(r"""(?:(?<=\{)|(?<=, ))(['"])((?:\\.|(?!\1).)*)\1(?=: \d)""")


def _may_stay(text: str, chosen: Mapping[str, float]) -> bool:
    """A factor alone vouches for nothing: release 1.0 asked for one for every remark too."""
    is_a_brand = chosen.get(fold(text), 0) > 0 and not method_name(text) and not is_remark(text)
    return is_a_brand or storable_name(text) == text


def _new_names(texts: Collection[str], chosen: Mapping[str, float]) -> tuple[dict[str, str], dict[str, float]]:
    """The name for each text, and the factors to set. Asterisks part equal names whose factors differ."""
    names = {text: text for text in texts if _may_stay(text, chosen)}
    own = {key: value for key, value in chosen.items() if storable_name(key) == key}
    own |= {fold(text): chosen[fold(text)] for text in names if fold(text) in chosen}
    taken = own | {fold(text): factor(text, chosen) for text in names}
    for text in sorted(set(texts) - set(names), key=lambda text: (fold(text) in chosen, text)):
        value, plain = factor(text, chosen), method_name(text) or _UNKNOWN
        options = (f"{plain} {'*' * n}".strip() for n in count())
        names[text] = name = next(name for name in options if taken.setdefault(fold(name), value) == value)
        if value is not None and value != default_factor(name):
            own[fold(name)] = value
    return names, own


def _renamed(stored: str, names: Mapping[str, str]) -> str:
    units: Counter[str] = Counter()
    for text, amount in json.loads(stored).items():
        units[names[text]] += amount
    return json.dumps(units)


def _scrub_trail(connection: Connection, audit: Table, slug: str | None, kept: Collection[str]) -> None:
    """A change of settings was noted with every factor's name."""

    def hidden(key: re.Match[str]) -> str:
        return key[0] if key[2] in kept or storable_name(key[2]) == key[2] else "'…'"

    lines = select(audit.c.id, audit.c.what).where(audit.c.programme == slug, audit.c.what.contains("cyp_factors: "))
    for key, what in connection.execute(lines).all():
        line = json.loads(what)
        if "changes" in line["values"]:
            line["values"]["changes"] = _FACTOR_KEY.sub(hidden, line["values"]["changes"])
            connection.execute(audit.update().where(audit.c.id == key).values(what=json.dumps(line)))


def _scrub(connection: Connection, tables: Mapping[str, Table], programme: Row[Any]) -> Collection[str]:
    """Gives the names that still have a factor."""
    entries, uploads, visits, plans = (tables[name] for name in ("entries", "uploads", "visits", "plans"))
    ours = select(entries.c.id, entries.c.methods).join(uploads).where(uploads.c.programme_id == programme.id)
    rows = connection.execute(ours.where(entries.c.methods.is_not(None))).all()
    settings = json.loads(programme.settings)
    chosen = settings.get("cyp_factors", {})
    names, factors = _new_names({text for row in rows for text in json.loads(row.methods)}, chosen)
    changed = {text for text, name in names.items() if name != text}
    if not changed and factors == chosen:
        return factors
    programmes, settings = tables["programmes"], json.dumps(settings | {"cyp_factors": factors})
    connection.execute(programmes.update().where(programmes.c.id == programme.id).values(settings=settings))
    # The visits and the plan are worked out afresh at start.
    connection.execute(visits.update().where(visits.c.programme_id == programme.id).values(methods=None))
    connection.execute(plans.update().where(plans.c.programme_id == programme.id).values(summary="{}"))
    if changed:
        touched = (row for row in rows if not changed.isdisjoint(json.loads(row.methods)))
        connection.execute(
            entries.update().where(entries.c.id == bindparam("entry")),
            [{"entry": row.id, "methods": _renamed(row.methods, names)} for row in touched],
        )
        said = counted(
            "The upgrade replaced {n} free text among the methods by a plain name. Units and factors are unchanged",
            "The upgrade replaced {n} free texts among the methods by plain names. Units and factors are unchanged",
            len(changed),
        )
        line = {"at": clock.now(), "by": "", "programme": programme.slug, "what": json.dumps(asdict(said))}
        connection.execute(tables["audit"].insert().values(line))
    return factors


def scrub_methods(connection: Connection, tables: Mapping[str, Table]) -> None:
    kept = {row.slug: _scrub(connection, tables, row) for row in connection.execute(select(tables["programmes"])).all()}
    audit = tables["audit"]
    for slug in connection.scalars(select(audit.c.programme).distinct()).all():  # the trail outlives a programme
        _scrub_trail(connection, audit, slug, kept.get(slug, ()))
