"""The trips of one team's month."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property

from app.language import Note
from app.planning.calendar.itinerary import Outing
from app.planning.travel.area import Area
from app.planning.travel.cautions import travel_cautions
from app.planning.travel.trips import Driving, Trip
from app.planning.workdays import last_day
from app.services.calendar.reading import TeamCalendar
from app.web.maps.drawing import Map
from app.web.maps.team import trips_map


@dataclass(frozen=True)
class Line:
    """In the driver's list."""

    number: int | None  # None: a day trip
    trip: Trip | None
    days: list[tuple[date, str, float | None]]  # with the stop and the kilometres to it, or there and back


@dataclass(frozen=True)
class MonthTrips:
    first: date
    trips: list[Trip]  # whole, even where they reach into another month
    numbers: Mapping[Trip, int]  # of those with a night away
    driving: Driving
    names: Mapping[int, str]
    area: Area
    cautions: list[Note]
    unplaced: list[Outing]  # day trips of unknown length

    @property
    def lines(self) -> list[Line]:
        found = [Line(None, None, [(outing.day, outing.site, None)]) for outing in self.unplaced]
        for trip in self.trips:
            days = zip(
                trip.days,
                map(self.names.__getitem__, trip.stops),
                trip.legs if trip.nights else [trip.km],
                strict=False,
            )
            found.append(Line(self.numbers.get(trip), trip, list(days)))
        return sorted(found, key=lambda line: line.days[0][0])

    @cached_property
    def map(self) -> Map | None:
        return trips_map(self.trips, self.area, self.names, self.first)


def month_trips(calendar: TeamCalendar, first: date) -> MonthTrips | None:
    if not calendar.area:
        return None
    outings = [outing for outing in calendar.outings if outing.day.replace(day=1) == first]
    trips = list(dict.fromkeys(outing.trip for outing in outings if outing.trip))
    return MonthTrips(
        first=first,
        trips=trips,
        numbers={trip: number for number, trip in enumerate((trip for trip in trips if trip.nights), 1)},
        driving=Driving.of(trips, first, last_day(first, 1)),
        names={**calendar.names, **{outing.stop: outing.site for outing in outings}},
        area=calendar.area,
        cautions=travel_cautions(calendar.team.name, calendar.area, calendar.names),
        unplaced=[outing for outing in outings if not outing.trip and outing.status != "cancelled"],
    )
