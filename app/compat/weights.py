"""A weight of the scheduler, under the name that it had before they became one record."""

from app.planning.calendar.weights import USUAL_WEIGHTS

BREACH = USUAL_WEIGHTS.breach
