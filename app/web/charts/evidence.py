"""Charts of the model, the alternatives, the simulation and the results so far."""

from collections.abc import Sequence
from datetime import date
from typing import Any

import numpy as np

from app.language import _, date_text, number
from app.planning.estimation.demand import MONTHS_AHEAD, Demand
from app.planning.estimation.diagnostics import Diagnostics
from app.planning.estimation.fit import Model
from app.planning.evaluation.alternatives import DaysResult
from app.planning.settings import ESTIMATORS, POLICIES, Estimator
from app.planning.simulation.studies import Result
from app.planning.units import Z90, add_months
from app.planning.wording import estimator_name, policy_name
from app.services.calendar.progress import Tally
from app.web.charts.style import FAINT, INK, MAIN, Figure, axis, dots, figure, label, marker

_LINE: dict[str, Any] = {"mode": "lines", "line": {"color": MAIN, "width": 3}}


def curve_over_data(model: Model, report: Diagnostics) -> Figure:
    longest = max([7, *(1.3 * group.months for group in report.groups)])
    months = np.geomspace(0.25, longest, 50).round(3)
    low, middle, high = (model.at(z).multiplier(months).round(3).tolist() for z in (-Z90, 0, Z90))
    x, groups = months.tolist(), report.groups
    band: dict[str, Any] = {"mode": "lines", "fill": "toself", "fillcolor": "rgba(11,92,107,0.2)", "line": {"width": 0}}
    traces = [
        dots(
            [p[0] for p in report.points],
            [p[1] for p in report.points],
            _("Single visits (a sample)"),
            marker={"color": FAINT, "size": 4},
        ),
        *([dots(x + x[::-1], low + high[::-1], _("90% band"), **band)] if model.own_share is not None else []),
        dots(x, middle, _("Curve in use"), **_LINE),
        dots(
            [g.months for g in groups],
            [g.ratio for g in groups],
            _("Average of similar visits"),
            [label(_("{n: visit|visits}: {ratio:2}", n=g.visits, ratio=g.ratio)) for g in groups],
            marker=marker(4),
            error_y={"array": [g.margin for g in groups], "thickness": 1.5, "width": 0},
        ),
    ]
    return figure(
        traces,
        axis(_("Months since the previous visit"), range=[0, longest]),
        axis(_("Clients, relative to the site's usual"), range=[0, max(2, middle[-1] * 1.2)]),
    )


def demand_by_month(demand: Demand) -> Figure | None:
    if not demand.levels:
        return None
    past = len(demand.levels) - MONTHS_AHEAD
    first = add_months(date(1970, 1, 1), demand.first_month)
    months = [add_months(first, n).isoformat() for n in range(past + 12)]
    levels = [round(100 * level) for level in demand.levels[: past + 12]]
    ahead: dict[str, Any] = {"mode": "lines", "line": {"color": MAIN, "width": 3, "dash": "dot"}}
    traces = [
        dots(months[:past], levels[:past], _("In your visits"), **_LINE),
        dots(months[past - 1 :], levels[past - 1 :], _("Expected"), **ahead),
    ]
    return figure(
        traces,
        axis(_("Month"), type="date", tickformat="%m/%Y"),
        axis(_("Demand (the coming year is 100)"), rangemode="tozero"),
    )


def residuals(report: Diagnostics) -> Figure | None:
    if not report.histogram:
        return None
    x, density = ([round(bar[part], 4) for bar in report.histogram] for part in (0, 1))
    traces: list[dict[str, object]] = [
        {
            "type": "bar",
            "x": x,
            "y": density,
            "name": label(_("Your visits")),
            "marker": {"color": FAINT},
            "hoverinfo": "skip",
        }
    ]
    if report.noise:
        smooth = np.linspace(x[0], x[-1], 80)
        traces.append(
            dots(
                smooth.round(3).tolist(),
                report.noise.density(smooth).round(4).tolist(),
                _("Shifted log-normal"),
                **_LINE,
            )
        )
    return figure(traces, axis(_("Actual less expected clients, scaled")), axis(_("Density")), bargap=0.05)


def clients_by_days(results: Sequence[DaysResult]) -> Figure:
    traces = []
    for keeps, name, style in (
        (True, _("Every site within its limits"), marker(1)),
        (False, _("Too few days: sites wait too long"), marker(4)),
    ):
        if own := [result for result in results if result.keeps_limits == keeps]:
            y = [round(result.clients_per_year) for result in own]
            traces.append(
                dots(
                    [r.days_asked for r in own],
                    y,
                    name,
                    [number(value) for value in y],
                    mode="lines+markers",
                    marker=style,
                )
            )
    return figure(traces, axis(_("Outreach days a month"), dtick=2), axis(_("Clients a year"), tickformat=",d"))


def policies_compared(results: Sequence[Result], current: float) -> Figure:
    """The paper's Figure 4."""
    traces = []
    for shade, estimator in zip((3, 2, 1, 6), (*ESTIMATORS, None), strict=True):
        own = [result for result in results if result.estimator == estimator]
        name = estimator_name(estimator) if estimator else _("Perfect information")
        error = {"array": [r.margin for r in own], "width": 0}
        x, y = (
            [round(r.per_visit, 3) for r in own],
            [label(policy_name(r.policy)).replace(", ", ",<br>") for r in own],
        )
        traces.append(dots(x, y, name, [number(value, 2) for value in x], marker=marker(shade, size=11), error_x=error))
    line = {
        "type": "line",
        "x0": current,
        "x1": current,
        "y0": 0,
        "y1": 1,
        "yref": "paper",
        "line": {"dash": "dot", "color": INK, "width": 1},
    }
    note = {
        "x": current,
        "y": 0,
        "yref": "paper",
        "text": label(_("Current practice")),
        "showarrow": False,
        "xanchor": "left",
        "yanchor": "bottom",
    }
    return figure(traces, axis(_("Clients a visit")), axis(autorange="reversed"), shapes=[line], annotations=[note])


def by_information(results: Sequence[Result], estimator: Estimator) -> Figure:
    """Figures 5 and 6: the chosen estimator in full lines, and the plain average dotted."""
    traces = []
    for shade, policy in zip((6, 3, 1, 5, 2, 4), POLICIES, strict=True):
        for name in dict.fromkeys((estimator, "irt")):
            own = [r for r in results if r.policy == policy and r.estimator in (name, None)]
            x, y = [str(r.visits) if r.visits else "∞" for r in own], [round(r.per_visit, 3) for r in own]
            texts = [
                f"{label(policy_name(policy))}<br>{label(estimator_name(name))}: {number(value, 2)}" for value in y
            ]
            style = {
                "mode": "lines+markers",
                "marker": marker(shade, size=7),
                "line": {"dash": "solid" if name == estimator else "dot", "width": 1.5},
            }
            error = {"array": [r.margin for r in own], "width": 0}
            traces.append(
                dots(
                    x,
                    y,
                    policy_name(policy),
                    texts,
                    showlegend=name == estimator,
                    legendgroup=policy,
                    error_y=error,
                    **style,
                )
            )
    return figure(traces, axis(_("Past visits known for each site"), type="category"), axis(_("Clients a visit")))


def expected_against_actual(months: Sequence[tuple[date, Tally]]) -> Figure:
    x = [date_text(month, "MMM y") for month, _tally in months]
    series = (
        (_("Expected"), [round(t.expected) for _month, t in months], FAINT),
        (_("Actual"), [t.clients for _month, t in months], MAIN),
    )
    traces: list[dict[str, object]] = [
        {"type": "bar", "x": x, "y": y, "name": label(name), "marker": {"color": colour}} for name, y, colour in series
    ]
    return figure(
        traces,
        axis(type="category", range=[-0.5, max(len(x), 6) - 0.5]),
        axis(_("Clients"), tickformat=",d"),
        barmode="group",
    )
