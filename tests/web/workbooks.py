"""Reading a downloaded workbook."""

import io

from python_calamine import CalamineWorkbook


def sheets(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def text_of(rows):
    return " | ".join(str(cell) for row in rows for cell in row if cell != "")
