"""Clients by month, against what was expected."""

from collections.abc import Sequence
from typing import Any

from app.language import _, date_text
from app.planning.verdict.months import Month
from app.web.charts.style import INK, MUTED, Figure, axis, dots, figure, label

_BAR = "#5fa5b3"  # pale enough for the line to show on it
_FEWEST_PLACES = 6


def clients_by_month(months: Sequence[Month]) -> Figure:
    x = [date_text(month.first, "MMM y") for month in months]

    def bars(name: str, y: Sequence[float | None], marker: dict[str, object]) -> dict[str, object]:
        return {"type": "bar", "x": x, "y": y, "name": label(name), "marker": marker}

    traces = [bars(_("Clients"), [round(month.worked.clients) for month in months], {"color": _BAR})]
    if any(unreported := [round(month.unreported) or None for month in months]):
        hollow: dict[str, object] = {"color": "#fff", "line": {"color": MUTED, "width": 1}}
        traces.append(bars(_("Not reported (a guess from usual months)"), unreported, hollow))
    if any(expected := [round(month.expected) if month.expected else None for month in months]):
        line: dict[str, Any] = {
            "mode": "lines+markers",
            "line": {"color": INK, "width": 1.5},
            "marker": {"color": INK, "size": 7},
        }
        traces.append(dots(x, expected, _("Expected for the days worked"), hoverinfo="x+y", **line))
    return figure(
        traces,
        axis(type="category", range=[-0.5, max(len(x), _FEWEST_PLACES) - 0.5], showgrid=False),
        axis(tickformat=",d", rangemode="tozero"),
        barmode="stack",
    )
