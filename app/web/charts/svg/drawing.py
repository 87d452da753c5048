"""A figure as layers and words, which templates/parts/chart.html writes out."""

from dataclasses import dataclass

from app.web.charts.style import Figure
from app.web.charts.svg import lettering
from app.web.charts.svg.layers import Layer, Path, Trace, plain, shape_layer, trace_layers
from app.web.charts.svg.lettering import Text
from app.web.charts.svg.scales import Scale, scale_of


@dataclass(frozen=True)
class Chart:
    height: int  # of the plot, in pixels
    legend: list[tuple[str, list[Path]]]
    layers: list[Layer]  # from the bottom up
    texts: list[Text]
    x_title: str
    y_title: str
    widest_label: str  # the room to leave on the left
    label_lines: int  # and below


def _grid(layout: Trace, x: Scale, y: Scale, x_labels: list[Text]) -> Layer:
    """Rows of categories are ruled between them."""
    rows = (y.place(at - 0.5 * y.is_category) for at, _text in y.ticks)
    is_ruled = layout["xaxis"].get("showgrid", True) and not x.is_category
    columns = dict.fromkeys(label.x for label in x_labels if is_ruled)
    lines = "".join([*(f"M0 {at:g}H100" for at in rows), *(f"M{at:g} 0V100" for at in columns)])
    return Layer([Path(lines, {"class": "rules"}), Path("M0 100H100", {"class": "floor"})])


def draw_chart(figure: Figure, height: int) -> Chart:
    traces, layout = figure["data"], figure["layout"]
    x, y = scale_of("x", layout, traces), scale_of("y", layout, traces)
    drawn = list(zip(traces, trace_layers(traces, layout, x, y), strict=True))
    # As in Plotly, lines and dots lie on top of bars.
    layers = [layer for _trace, layer in sorted(drawn, key=lambda pair: pair[0]["type"] != "bar")]
    below = lettering.x_labels(x) if layout["xaxis"].get("showticklabels", True) else []
    beside, notes = lettering.y_labels(y, height), lettering.annotations(layout.get("annotations", ()), x, y)
    return Chart(
        height=height,
        legend=[
            (plain(trace["name"]), layer.key)
            for trace, layer in drawn
            if layout["showlegend"] and trace.get("showlegend", True) and trace.get("name")
        ],
        layers=[_grid(layout, x, y, below), shape_layer(layout.get("shapes", ()), x, y), *layers],
        texts=[*below, *beside, *notes, *lettering.dot_names(traces, x, y, height, layers, notes)],
        x_title=plain(layout["xaxis"]["title"]["text"]),
        y_title=plain(layout["yaxis"]["title"]["text"]),
        widest_label="" if y.is_category else max((label.text for label in beside), key=len, default=""),
        label_lines=len({label.dy for label in below}),
    )
