import pytest

from app.errors import Refusal
from tests.intake.files import HEADER, ROWS, VISITS, notes, visits

SPACE = "urn:schemas-microsoft-com:office:spreadsheet"


def html(rows):
    body = "".join("<tr>" + "".join(f"<td><b>{cell}</b>&nbsp;" for cell in row) for row in rows)
    return f"<meta charset=utf-8><style>td {{}}</style><table><tr><th colspan=4>Title{body}</table>"


def xml(rows):
    cells = ("".join(f'<Cell><Data ss:Type="String">{cell}</Data></Cell>' for cell in row) for row in rows)
    table = "".join(f"<Row>{row}</Row>" for row in cells)
    sheet = f'<Worksheet ss:Name="Log"><Table>{table}</Table></Worksheet>'
    return f'<?xml version="1.0"?><Workbook xmlns="{SPACE}" xmlns:ss="{SPACE}">{sheet}</Workbook>'


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("save", [html, xml])
def test_a_table_in_markup(save, encoding):
    assert visits(save([HEADER, *ROWS]).encode(encoding)) == VISITS


def test_spans_and_skipped_cells_keep_the_columns_in_place():
    rows = [HEADER, ["2025-01-07", "N", "A", 1], ["2025-01-08", "B", 2]]
    spanned = html(rows).replace("<td><b>N", "<td rowspan=2><b>N")
    merged = xml(rows).replace('<Cell><Data ss:Type="String">N', '<Cell ss:MergeDown="1"><Data ss:Type="String">N')
    skipped = merged.replace('<Cell><Data ss:Type="String">B', '<Cell ss:Index="3"><Data ss:Type="String">B')
    assert visits(spanned) == visits(skipped) == [("2025-01-07", "N", "A", 1), ("2025-01-08", "N", "B", 2)]


def test_a_hidden_row_is_named():
    assert "hidden rows were counted (row 2)" in notes(
        xml([HEADER, *ROWS]).replace("</Row><Row>", '</Row><Row ss:Hidden="1">', 1)
    )


@pytest.mark.parametrize("save", [html, xml])
def test_markup_that_is_cut_off_is_refused(save):
    with pytest.raises(Refusal, match="cut off"):
        visits(save([HEADER, *ROWS])[:-40])
