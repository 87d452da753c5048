"""A calendar for phones and mail programs (RFC 5545)."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta

from app.language import _
from app.planning.calendar.itinerary import Outing
from app.planning.travel.wording import trip_day_name
from app.planning.wording import outing_category_name, stay_day_name

_STATUS = {"draft": "TENTATIVE", "published": "CONFIRMED", "cancelled": "CANCELLED"}
MOST_IMPORTED_BYTES = 1_000_000  # by Google Calendar


def _title(outing: Outing) -> str:
    """It repeats the status, which some mail programs ignore."""
    title = f"{outing.site} – {outing.team}"
    if outing.stay_days > 1:
        title += f", {stay_day_name(outing.stay_day, outing.stay_days)}"
    if outing.status == "cancelled":
        return _("Cancelled: {title}", title=title)
    if outing.status == "published":
        return title
    return _("{title} (pinned)", title=title) if outing.pinned else _("{title} (draft)", title=title)


def _description(outing: Outing) -> str:
    category = outing_category_name(outing)
    if outing.category is None:
        clients = _("About {n:0 client|clients}.", n=outing.expected_clients) if outing.has_estimate else ""
        return f"{clients} {category[0].upper()}{category[1:]}.".strip()
    if not outing.has_estimate:
        return _("Visited {category}.", category=category)
    return _("About {n:0 client|clients}; visited {category}.", n=outing.expected_clients, category=category)


def _travel(outing: Outing) -> str:
    if not (trip := outing.trip):
        return ""
    km = _("{km:0} km in a straight line", km=trip.km_on(outing.day))
    return "\n" + _("{trip}; {distance}.", trip=trip_day_name(trip, outing.day), distance=km)


def as_icalendar(name: str, outings: Iterable[Outing], now: datetime) -> bytes:
    from icalendar import Calendar, Event, Timezone, vText

    calendar = Calendar()
    calendar.add("prodid", "-//Outreach Planner//EN")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", vText(name))
    for outing in outings:
        event = Event()
        event.add("uid", f"{outing.uid}@outreach-planner")
        event.add("sequence", outing.sequence)
        event.add("dtstamp", now.replace(tzinfo=UTC))
        event.add("dtstart", outing.day)
        event.add("dtend", outing.day + timedelta(1))
        event.add("summary", _title(outing))
        event.add("location", outing.site)
        event.add("description", _description(outing) + _travel(outing))
        event.add("status", _STATUS[outing.status])
        calendar.add_component(event)
    if not calendar.subcomponents:  # a calendar must hold something, and this shows nowhere
        calendar.add_component(Timezone.from_tzid("UTC"))
    return bytes(calendar.to_ical())
