import re
from datetime import date, timedelta
from itertools import combinations

import pytest

from app.language import speaking
from app.web.charts.sites import date_axis
from app.web.charts.style import axis, dots, figure, label
from app.web.charts.svg.drawing import draw_chart
from app.web.charts.svg.lettering import WIDTHS

SQUARE = axis(range=[0, 10]), axis(range=[0, 200])


def drawn(traces, axes=SQUARE, **layout):
    return draw_chart(figure(traces, *axes, **layout), 200)


def paths(chart):
    """The numbers in each path, after the grid's."""
    return [[float(n) for n in re.findall(r"-?[\d.]+", path.d)] for layer in chart.layers[1:] for path in layer.paths]


def shown(chart, kind, width):
    return [text for text in chart.texts if {kind, width} <= set(text.kind.split())]


def bars(*heights):
    return [{"type": "bar", "x": ["A", "B"], "y": y, "name": "N", "marker": {"color": "#000"}} for y in heights]


def test_a_dot_stands_at_its_values_with_its_text_and_link_unless_it_is_off_the_chart():
    texts = [label("<b>A & B") + "<br>50", "", "far"]
    chart = drawn([dots([2, 3, 11], [50, None, 9], "N", texts, meta="/sites/", customdata=[7, 8, 9])])
    assert chart.layers[-1].dots == [(20, 75, "<b>A & B\n50", "/sites/7")]


def test_a_line_breaks_at_a_missing_value_and_error_bars_reach_both_ways():
    line = dots([0, 1, 2, 3, 4], [0, 20, None, 60, 80], "N", mode="lines")
    assert drawn([line]).layers[-1].paths[0].d == "M0 100 10 90M30 70 40 60"
    errors = dots([5], [100], "N", error_x={"array": [1]}, error_y={"array": [40]})
    assert paths(drawn([errors])) == [[40, 50, 60, 50], [50, 70, 50, 30]]


def test_a_band_lies_between_its_two_lines():
    edge = {"mode": "lines", "line": {"width": 0}}
    band = [dots([0, 10], [20, 40], "", **edge), dots([0, 10], [60, 80], "", fill="tonexty", fillcolor="#eee", **edge)]
    assert paths(drawn(band)) == [[0, 70, 100, 60, 100, 80, 0, 90]]


@pytest.mark.parametrize(
    ("mode", "blocks"),
    [
        ("group", [[5, 50, 25, 100, 5], [55, 75, 75, 100, 55], [25, 90, 45, 100, 25]]),
        ("stack", [[5, 50, 45, 100, 5], [55, 75, 95, 100, 55], [5, 40, 45, 50, 5]]),
    ],
)
def test_bars_stand_side_by_side_or_on_each_other(mode, blocks):
    assert paths(drawn(bars([100, 50], [20, None]), (axis(), SQUARE[1]), barmode=mode)) == blocks


def test_an_axis_starts_at_zero_for_bars_and_holds_the_whole_stack():
    chart = drawn(bars([1000, 900], [1000, None]), (axis(), axis()), barmode="stack")
    first, _second, on_top = paths(chart)
    assert (first[3], 0 < on_top[1] < 10) == (100, True)


def test_shapes_and_notes_stand_by_values_or_by_shares_of_the_plot():
    shape = {"type": "line", "x0": 8, "x1": 8, "y0": 0, "y1": 1, "yref": "paper"}
    note = {"x": 8, "y": 0, "yref": "paper", "text": "Now", "xanchor": "left"}
    chart = drawn([], shapes=[shape], annotations=[note])
    assert paths(chart) == [[80, 100, 80, 0]]
    assert [(text.x, text.y, text.anchor) for text in chart.texts if text.text == "Now"] == [(80, 100, "end")]


def test_numbers_are_french_in_french_and_counts_have_no_fractions():
    with speaking("fr"):
        chart = drawn([dots([0.0, 1.0], [0, 3000], "N")], (axis(), axis()))
    assert {"0,2", "1,0", "3\u202f000"} <= {text.text for text in chart.texts}
    counts = drawn([dots([1], [1], "N")], (SQUARE[0], axis(rangemode="tozero")))
    assert [text.text for text in counts.texts if text.anchor == "end"] == ["0", "1"]


@pytest.mark.parametrize("days", [0, 20, 400, 9000])
@pytest.mark.parametrize("has_own_ticks", [False, True])
def test_months_are_named_at_every_width_and_never_touch(days, has_own_ticks):
    dates = [date(2025, 1, 10), date(2025, 1, 10) + timedelta(days)]
    x = date_axis(dates) if has_own_ticks else axis()
    chart = drawn([dots([day.isoformat() for day in dates], [0, 0], "N")], (x, axis()))
    for name, width in WIDTHS.items():
        months = [text for text in shown(chart, "value", name) if text.text.isalpha()]
        assert months
        assert all(abs(a.x - b.x) * width / 100 > 30 for a, b in combinations(months, 2))


def test_a_phone_gets_fewer_labels_and_keeps_the_last():
    trace = bars([1] * 24)[0] | {"x": [f"M{n}" for n in range(24)]}
    labels = {name: [text.text for text in shown(drawn([trace], (axis(), axis())), "value", name)] for name in WIDTHS}
    assert len(labels["narrow"]) < len(labels["wide"])
    assert all("M23" in texts for texts in labels.values())


def test_the_names_of_dots_in_one_place_go_to_different_sides():
    names = shown(drawn([dots([5, 5], [100, 100], "", ["Abim", "Kotido"], mode="markers+text")]), "name", "narrow")
    assert [(text.text, text.anchor) for text in names] == [("Abim", "start"), ("Kotido", "end")]


def test_a_name_in_a_crowd_takes_the_side_where_it_hides_the_fewest_dots():
    around = [(x / 4, y) for x in range(10, 31) for y in range(80, 121, 4) if x > 19 or x % 3 == 0]
    named = dots([5], [100], "", ["Kotido"], mode="markers+text")
    [name] = shown(drawn([dots(*map(list, zip(*around, strict=True)), "N"), named]), "name", "narrow")
    assert name.anchor == "end"


def test_a_kind_of_trace_that_cannot_be_drawn_is_refused():
    with pytest.raises(ValueError, match="not: box"):
        drawn([{"type": "box", "x": [1], "y": [1]}])


def test_a_sites_axis_names_each_year_at_its_january():
    ticks = date_axis([date(2025, 2, 21), date(2026, 12, 8)])["ticktext"]
    assert ticks[:5] == ["Apr 2025", "Jul 2025", "Oct 2025", "Jan 2026", "Apr 2026"]
