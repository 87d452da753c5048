"""A calendar for phones and mail programs (RFC 5545)."""

from collections.abc import Iterable
from datetime import UTC, datetime, timedelta

from app.language import _
from app.planning.calendar.itinerary import Outing
from app.planning.wording import category_name

_STATUS = {"draft": "TENTATIVE", "published": "CONFIRMED", "cancelled": "CANCELLED"}


def as_icalendar(name: str, outings: Iterable[Outing], now: datetime) -> bytes:
    from icalendar import Calendar, Event, vText

    calendar = Calendar()
    calendar.add("prodid", "-//Outreach Planner//EN")
    calendar.add("version", "2.0")
    calendar.add("x-wr-calname", vText(name))
    for outing in outings:
        title = f"{outing.site} – {outing.team}"
        event = Event()
        event.add("uid", f"{outing.uid}@outreach-planner")
        event.add("sequence", outing.sequence)
        event.add("dtstamp", now.replace(tzinfo=UTC))
        event.add("dtstart", outing.day)
        event.add("dtend", outing.day + timedelta(1))
        event.add("summary", _("{title} (draft)", title=title) if outing.status == "draft" else title)
        event.add("location", outing.site)
        about = _(
            "About {n:0} clients; visited {category}.",
            n=outing.expected_clients,
            category=category_name(outing.category),
        )
        event.add("description", about)
        event.add("status", _STATUS[outing.status])
        calendar.add_component(event)
    return bytes(calendar.to_ical())
