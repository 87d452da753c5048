"""What all charts share."""

import html
from typing import Any

from app.language import language
from app.web.symbols import SYMBOLS

Figure = dict[str, Any]

# Okabe and Ito's colours, which colour-blind readers can tell apart, each with a shape of its own.
# The stylesheet's .tone-N classes use the same.
COLOURS = ("#0072B2", "#009E73", "#E69F00", "#D55E00", "#CC79A7", "#66707A", "#56B4E9", "#000000")
INK, MUTED, FAINT, MAIN = "#1c2b33", "#55666f", "#c3ccd1", "#0b5c6b"


def tone(category: float | None) -> int:
    """1 to 6 by the interval in months, then 7 up to a year and 8 beyond."""
    months = max(int((category or 6) + 0.5), 1)
    return months if months <= 6 else 7 if months <= 12 else 8


def marker(number: int, **more: object) -> dict[str, object]:
    return {"color": COLOURS[number - 1], "symbol": SYMBOLS[number - 1], "size": 9, **more}


def label(text: str) -> str:
    """Plotly reads HTML in labels. Of its tags only <br> may be added: the others break the content policy."""
    return html.escape(text, quote=False)


def axis(title: str = "", **more: object) -> dict[str, object]:
    return {
        "title": {"text": label(title), "standoff": 8},
        "gridcolor": "#e9edef",
        "zeroline": False,
        "automargin": True,
        "fixedrange": True,
        **more,
    }


def dots(x: list[Any], y: list[Any], name: str, text: list[str] | None = None, **more: object) -> dict[str, object]:
    hover = {"text": text, "hoverinfo": "text"} if text else {"hoverinfo": "skip"}
    return {"type": "scatter", "mode": "markers", "x": x, "y": y, "name": label(name), **hover, **more}


def figure(traces: list[dict[str, object]], x: dict[str, object], y: dict[str, object], **more: object) -> Figure:
    layout = {
        "xaxis": x,
        "yaxis": y,
        "margin": {"l": 8, "r": 8, "t": 8, "b": 8},
        "font": {"family": "system-ui, sans-serif", "size": 13, "color": INK},
        "legend": {"orientation": "h", "x": 0, "y": 1.01, "yanchor": "bottom", "itemsizing": "constant"},
        "showlegend": True,
        "hovermode": "closest",
        "hoverlabel": {"bgcolor": "#fff", "font": {"color": INK}},
        "dragmode": False,
        "separators": ",\u202f" if language() == "fr" else ".,",
    }
    return {"data": traces, "layout": layout | more}
