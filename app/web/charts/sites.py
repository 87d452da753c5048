"""Charts with a dot for each site or visit."""

import math
from collections.abc import Sequence
from datetime import date
from itertools import groupby
from statistics import median
from typing import Any

from app.language import _, date_text
from app.planning.results import SitePlan
from app.planning.wording import category_name, exclusion_name
from app.services.registry.sites import Visit
from app.web.charts.style import FAINT, INK, MAIN, MUTED, Figure, axis, dots, figure, label, marker, tone
from app.web.maps.labels import short_names

_MOST_DOTS = 4000


def _by_category(sites: Sequence[SitePlan]) -> list[tuple[float, list[SitePlan]]]:
    return [
        (category, list(own))
        for category, own in groupby(sorted(sites, key=lambda s: s.category), lambda s: s.category)
    ]


def _links(base: str, sites: Sequence[SitePlan]) -> dict[str, Any]:
    return {"meta": f"{base}/sites/", "customdata": [site.id for site in sites]}


def _ticks_up_to(edge: int, largest: float) -> dict[str, object]:
    """Where larger values are drawn at the edge, the last label says so."""
    if largest <= edge:
        return {}
    step = math.ceil(edge / 8)
    ticks = list(range(0, edge - step + 1, step))
    return {"tickvals": [*ticks, edge], "ticktext": [*map(str, ticks), f"{edge}+"]}


def _corner(
    text: str, x: tuple[float, float], y: tuple[float, float], colour: str, top: bool
) -> tuple[dict[str, object], dict[str, object]]:
    shape = {
        "type": "rect",
        "x0": x[0],
        "x1": x[1],
        "y0": y[0],
        "y1": y[1],
        "fillcolor": colour,
        "opacity": 0.09,
        "line": {"width": 0},
        "layer": "below",
    }
    place = {"x": x[top], "y": y[top], "xanchor": "right" if top else "left", "yanchor": "top" if top else "bottom"}
    return dict(shape), {"text": label(text), "showarrow": False, "font": {"color": colour, "weight": 600}, **place}


def _charted(sites: Sequence[SitePlan]) -> list[SitePlan]:
    return [site for site in sites if site.interval_now is not None and site.usable_visits]


def furthest_out(sites: Sequence[SitePlan], each: int) -> list[SitePlan]:
    """In Figure 1: those nearest the top right that gain visits, then those nearest the bottom left that lose some."""
    outward = sorted(_charted(sites), key=lambda site: site.m_irt * (site.interval_now or 0))
    return [s for s in outward[::-1] if s.change == "more"][:each] + [s for s in outward if s.change == "less"][:each]


def return_against_volume(
    sites: Sequence[SitePlan], base: str, named: Sequence[SitePlan] = (), among: Sequence[SitePlan] = ()
) -> Figure | None:
    """The paper's Figure 1. Figures `among` the same sites share their axis of months."""
    known = _charted(sites)
    known = known[:: len(known) // _MOST_DOTS + 1]
    if not known:
        return None
    in_view = _charted(among) or known
    months = sorted(site.interval_now or 0 for site in in_view)
    # One site that was left for years would squeeze all the others against the axis.
    edge = math.ceil(min(months[-1], max(3 * months[len(months) * 3 // 4], 7)))

    def places(own: Sequence[SitePlan]) -> tuple[list[float], list[float]]:
        return [round(min(s.interval_now or 0, edge), 2) for s in own], [round(s.m_irt, 1) for s in own]

    traces, size = [], 8 if len(in_view) < 120 else 6.5
    for category, own in _by_category(known):
        texts = [
            f"{label(s.name)}<br>"
            + label(
                _(
                    "{clients:0 client|clients} a visit, {months: month|months} apart",
                    clients=s.m_irt,
                    months=s.interval_now,
                )
            )
            for s in own
        ]
        style = marker(tone(category), size=size, opacity=0.85, line={"width": 0.5, "color": "#fff"})
        traces.append(dots(*places(own), category_name(category), texts, marker=style, **_links(base, own)))
    if named:
        short, ring = (
            short_names({s.id: s.name for s in sites}),
            {"symbol": "circle-open", "color": INK, "size": size + 6},
        )
        names = {"mode": "markers+text", "text": [label(short[s.id]) for s in named], "textposition": "top center"}
        traces.append(dots(*places(named), "", marker=ring, showlegend=False) | names)
    right, top = edge * 1.05, max(site.m_irt for site in known) * 1.12 + 1
    clients = sorted(site.m_irt for site in known)
    middle = min(median(site.interval_now or 0 for site in known), edge)
    quiet, busy = median(clients), clients[len(clients) * 3 // 4]
    shapes, notes = zip(
        _corner(_("Busy, but rarely visited"), (middle, right), (busy, top), "#0063a0", True),
        _corner(_("Quiet, but often visited"), (0, middle), (0, quiet), "#a84800", False),
        strict=True,
    )
    x_axis, y_axis = (
        axis(_("Months between visits now"), range=[0, right], **_ticks_up_to(edge, months[-1])),
        axis(_("Clients a visit"), range=[0, top]),
    )
    return figure(traces, x_axis, y_axis, shapes=shapes, annotations=notes)


def now_against_recommended(sites: Sequence[SitePlan], base: str) -> Figure:
    place = {site.id: rank for rank, site in enumerate(sorted(sites, key=lambda s: -s.m_used * s.worth), 1)}
    known = [site for site in sites if site.interval_now is not None]
    waits = [site.interval_now or 0 for site in known] or [0]
    edge = math.ceil(2 * max(median(waits), *(site.interval_months for site in sites)))
    now = [round(min(site.interval_now or 0, edge), 2) for site in known]

    def texts(own: Sequence[SitePlan]) -> list[str]:
        return [
            f"{label(s.name)}<br>"
            + label(
                _(
                    "Months between visits: {now} now, {plan} recommended",
                    now=s.interval_now or "–",
                    plan=s.interval_months,
                )
            )
            for s in own
        ]

    x = [value for site in known for value in (place[site.id], place[site.id], None)]
    y = [
        value
        for site, months in zip(known, now, strict=True)
        for value in (months, round(site.interval_months, 2), None)
    ]
    hollow = {"symbol": "circle-open", "color": MUTED, "size": 7}
    traces = [
        dots(x, y, "", mode="lines", line={"color": FAINT, "width": 1.5}, showlegend=False),
        dots([place[site.id] for site in known], now, _("Now"), texts(known), marker=hollow, **_links(base, known)),
    ]
    for category, own in _by_category(sites):
        planned = [round(site.interval_months, 2) for site in own]
        traces.append(
            dots(
                [place[s.id] for s in own],
                planned,
                category_name(category),
                texts(own),
                marker=marker(tone(category)),
                **_links(base, own),
            )
        )
    return figure(
        traces,
        axis(_("Sites, from the busiest to the quietest"), showticklabels=False, showgrid=False),
        axis(_("Months between visits"), rangemode="tozero", **_ticks_up_to(edge, max(waits))),
    )


def date_axis(days: Sequence[date]) -> dict[str, object]:
    """With our own labels, since Plotly's month names are English."""
    first, last = (day.year * 12 + day.month - 1 for day in (min(days), max(days)))
    step = next((n for n in (1, 2, 3, 6) if last - first < 8 * n), 12)  # each of these meets every January
    months = [date(index // 12, index % 12 + 1, 1) for index in range(first + -first % step, last + 2, step)]
    return axis(
        type="date", tickvals=[day.isoformat() for day in months], ticktext=[date_text(day, "MMM y") for day in months]
    )


def visits_over_time(visits: Sequence[Visit]) -> Figure | None:
    if not visits:
        return None
    traces = []
    for left_out, name, style in (
        (
            False,
            _("Used in the estimate"),
            {"mode": "lines+markers", "line": {"color": FAINT}, "marker": {"color": MAIN, "size": 9}},
        ),
        (True, _("Left out"), {"marker": {"color": "#D55E00", "size": 11, "symbol": "x"}}),
    ):
        if own := [visit for visit in visits if bool(visit.exclusion) == left_out]:
            texts = [
                label(_("{day:date}: {n: client|clients}", day=v.day, n=v.clients))
                + "<br>"
                + label(exclusion_name(v.exclusion))
                for v in own
            ]
            traces.append(dots([v.day.isoformat() for v in own], [v.clients for v in own], name, texts, **style))
    x, y = date_axis([visit.day for visit in visits]), axis(_("Clients"), rangemode="tozero")
    return figure(traces, x, y, showlegend=any(visit.exclusion for visit in visits))
