"""Fonts, colours and number formats, after the stylesheet's."""

from typing import NamedTuple

from app.language import language
from app.web.charts.style import COLOURS, FAINT, INK, MAIN, MUTED, tone

WHITE, PAPER, PALE, LINE = "#ffffff", "#f4f6f7", "#e6f1f3", "#d9e0e3"
THIN, THICK, DASHED = 1, 5, 8  # Excel's kinds of border
_SHAPES = "●■◆▲★▼✚⬟"


class Look(NamedTuple):
    """The fields are XlsxWriter's format properties."""

    font_size: float = 10
    font_color: str = INK
    bold: bool = False
    italic: bool = False
    underline: int = 0
    font_strikeout: bool = False
    bg_color: str = ""
    num_format: str = ""
    align: str = "left"
    valign: str = "vcenter"
    indent: int = 0
    text_wrap: bool = True
    top: int = 0
    top_color: str = FAINT
    bottom: int = 0
    bottom_color: str = LINE
    left: int = 0
    left_color: str = FAINT
    right: int = 0
    right_color: str = FAINT


TEXT = Look()
TITLE = Look(16, MAIN, bold=True)
HEADING = Look(12, MAIN, bold=True, valign="bottom")
HINT = Look(9, MUTED)
NOTICE = Look(bold=True, bg_color="#fff3d6", indent=1)
HEADER = Look(9, WHITE, bold=True, bg_color=MAIN, indent=1, valign="top")
ROW = Look(bottom=THIN, indent=1)
REMARK = ROW._replace(font_size=9, font_color=MUTED)

WHOLE, TENTHS = "#,##0", "#,##0.0"
SIGNED_WHOLE, SIGNED_SHARE = r"+#,##0;\−#,##0;0", r"+0.0%;\−0.0%;0.0%"


def numbers(style: str) -> Look:
    """The format holds the margin, since LibreOffice indents numbers unevenly."""
    return ROW._replace(num_format=";".join(f"{part}_-_-" for part in style.split(";")), align="right", indent=0)


def date_format(pattern: str = "d mmm yyyy") -> str:
    """With the months named in the workbook's language, whatever that of the reader's Excel."""
    return f"[$-{'40C' if language() == 'fr' else '809'}]{pattern}"


def colour_of(category: float | None) -> str:
    return COLOURS[tone(category) - 1]


def tint_of(category: float | None) -> str:
    """Pale enough to write on."""
    return "#" + bytes(255 - (255 - part) // 5 for part in bytes.fromhex(colour_of(category)[1:])).hex()


def marked(category: float | None, name: str) -> str:
    """With the shape that stands for its colour on a page printed in black."""
    return f"{_SHAPES[tone(category) - 1]} {name}" if category else name


def category_look(category: float) -> Look:
    return ROW._replace(bg_color=tint_of(category), left=THICK, left_color=colour_of(category))
