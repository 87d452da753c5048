"""What a change of rules was, in words."""

from typing import Any

from app.language import _, styled
from app.planning.programme import NO_SITE_RULES
from app.records.decisions import SiteRulesSet, TeamRulesSet, What
from app.records.rule_edits import PERIODS, changed_fields
from app.services.rules.rule_briefs import period_text, position_text, rule_texts, travel_texts, weekdays_text


def _value(name: str, value: Any) -> str:
    if name in ("served_with", "locked", "one_day", "alone"):
        return _("yes") if value else _("no")
    if name == "base":
        return position_text(value) or "–"
    if name.endswith("weekdays"):
        return weekdays_text(value) or "–"
    return "–" if value is None else styled(value, "" if value == round(value, 1) else "2")


def adds_an_absence(what: What) -> bool:
    """A closure or days off, for which visits may have been moved."""
    if isinstance(what, SiteRulesSet):
        return bool(set(what.rules.closed) - set(what.was.closed if what.was else ()))
    if isinstance(what, TeamRulesSet):
        return bool(set(what.rules.days_off) - set(what.was.days_off if what.was else ()))
    return False


def changes_in_words(what: What) -> list[str]:
    if not isinstance(what, SiteRulesSet | TeamRulesSet):
        return []
    labels = {name: text.label for name, text in rule_texts(NO_SITE_RULES, None).items()}
    labels |= {"served_with": _("Shares a stop"), "one_day": _("Always one day"), "alone": _("Always served alone")}
    if isinstance(what, TeamRulesSet):
        labels = {"weekdays": _("Working weekdays"), "days_off": _("Days off"), "days": _("Outreach days a month")}
        labels |= {name: text.label for name, text in travel_texts(what.rules).items()}
    was: Any = what.was or type(what.rules)()
    now: Any = what.rules
    found = []
    for name in changed_fields(was, now):
        old, new = getattr(was, name), getattr(now, name)
        if name in PERIODS:
            parts = [f"+ {period_text(p)}" for p in new if p not in old] + [
                f"− {period_text(p)}" for p in old if p not in new
            ]
        elif name == "confirmed":
            parts = [position_text(position) for position in new if position not in old]
        else:
            parts = [f"{_value(name, old)} → {_value(name, new)}"]
        found += [_("{what}: {change}", what=labels[name], change=part) for part in parts]
    return found
