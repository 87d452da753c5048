"""A site's or a team's rules in a few words each."""

from collections.abc import Sequence
from typing import NamedTuple

from app.language import _, date_text, number, weekday_name
from app.planning.programme import EVERY_DAY, Period, Position, SiteRules, TeamRules


class RuleText(NamedTuple):
    label: str
    value: str  # "" where the site has no such rule


def weekdays_text(days: Sequence[int]) -> str:
    names = [weekday_name(day, short=True) for day in days]
    return f"{names[0]}-{names[-1]}" if len(days) > 2 and days[-1] - days[0] == len(days) - 1 else ", ".join(names)


def period_text(period: Period) -> str:
    first, last = (date_text(day, "d MMM" if period.yearly else "date") for day in (period.first, period.last))
    text = first if first == last else _("{low} to {high}", low=first, high=last)
    return _("{day} every year", day=text) if period.yearly else text


def position_text(position: Position | None) -> str:
    """With points in every language, as a map or a phone gives it."""
    return ", ".join(f"{degrees:.8g}" for degrees in position or ())


def _amount(value: float | None) -> str:
    return number(value, None if value == round(value, 1) else 2) if value else ""


def rule_texts(rules: SiteRules, lead: str | None) -> dict[str, RuleText]:
    """By the name of the rule's field. `lead` names the site that it is served with."""
    days = rules.days_per_visit
    possible = "" if rules.weekdays == EVERY_DAY else weekdays_text(rules.weekdays)
    return {
        "preferred_weekdays": RuleText(_("Market day"), weekdays_text(rules.preferred_weekdays)),
        "weekdays": RuleText(_("Possible weekdays"), possible),
        "closed": RuleText(_("Closed periods"), "; ".join(map(period_text, rules.closed))),
        "min_months": RuleText(_("Shortest interval (months)"), _amount(rules.min_months)),
        "max_months": RuleText(_("Longest interval (months)"), _amount(rules.max_months)),
        "fixed_months": RuleText(_("Fixed interval (months)"), _amount(rules.fixed_months)),
        "days_per_visit": RuleText(_("Days per visit"), str(days) if days > 1 or rules.one_day else ""),
        "served_with": RuleText(_("Served with"), lead or (_("alone") if rules.alone else "")),
        "priority": RuleText(_("Priority"), "" if rules.priority == 1 else _amount(rules.priority)),
        "locked": RuleText(_("Locked to team"), _("yes") if rules.locked else ""),
    }


def travel_texts(rules: TeamRules) -> dict[str, RuleText]:
    """By the name of the rule's field."""
    return {
        "base": RuleText(_("Base"), position_text(rules.base)),
        "trip_days": RuleText(_("Trip days"), str(rules.trip_days)),
        "day_trip_km": RuleText(_("Always a day trip within (km)"), number(rules.day_trip_km)),
        "confirmed": RuleText(_("Coordinates"), "; ".join(map(position_text, rules.confirmed))),
    }
