"""Every route, with an address at which it can be tried."""

import re

from app.services.calendar.reading import team_calendar
from app.web import api
from app.web.application import PAGES


def all_routes():
    return [route for module in (api, *PAGES) for route in module.router.routes]


def addresses(manager):
    """By method and pattern. The team is "Team 1" and the site one of its own."""
    site = manager.site("Site 1-1")
    booking = team_calendar(*manager.at, site.team.id).outings[0].id
    values = {
        "slug": manager.slug,
        "team_id": site.team.id,
        "site_id": site.id,
        "booking_id": booking,
        "upload_id": site.visits[0].upload_id,
    }
    values |= {"name": "style.css", "code": "en", "ending": "csv", "token": "none", "token_id": 999, "user_id": 999}
    query = f"?team={site.team.id}&day={site.visits[0].day}"
    return {
        (method, route.path): re.sub(r"{(\w+)(:id)?}", lambda part: str(values[part[1]]), route.path)
        + query * route.path.endswith("/visit")
        for route in all_routes()
        for method in route.methods
    }
