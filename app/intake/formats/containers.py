"""Tell a file's kind by its content, and open it into sheets."""

import io
import lzma
import re
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import suppress
from pathlib import PurePosixPath

from app.errors import Refusal, TooLarge
from app.intake import limits
from app.intake.formats.delimited import decoded, text_sheet
from app.intake.formats.markup import SPREADSHEET, html_sheets, xml_sheets
from app.intake.formats.own_workbook import refuse_own_plan
from app.intake.formats.workbook import damaged, locked, workbook_sheets
from app.intake.report import Sheet, Source
from app.language import Note, _, note
from app.names import tidy

_OLE = b"\xd0\xcf\x11\xe0"
_PICTURE = re.compile(
    rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\x00|MM\x00\*|RIFF....WEBP|....ftyp(hei|avi|mif)|BM....\x00\x00", re.S
)
_OTHER_ARCHIVE = (b"Rar!", b"7z\xbc\xaf", b"\x1f\x8b")
_MARKUP = re.compile(rb"\s*(<\?xml|<!doctype|<!--|<(html|head|meta|style|body|div|table|workbook)\b)", re.I)
_JSON = re.compile(rb"\s*(\{\s*\"|\[\s*\{)")
_TABLE_ENDINGS = (".csv", ".tsv", ".txt", ".tab", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, NotImplementedError)


def _start(data: bytes) -> bytes:
    """As ASCII, whether it was saved as UTF-8 or UTF-16."""
    return data[:1000].lstrip(b"\xef\xbb\xbf\xff\xfe").replace(b"\x00", b"")


def _other_kind(data: bytes) -> str | None:
    if data.startswith(b"%PDF"):
        return _("a PDF document")
    if _PICTURE.match(data):
        return _("a picture")
    if data.startswith(_OTHER_ARCHIVE):
        return _("an archive other than a zip")
    return _("a web page, XML or JSON") if _JSON.match(_start(data)) else None


def _not_a_table(name: str, kind: str) -> Refusal:
    return Refusal(_("{file} is {kind}, not a table. Export the visits as CSV or Excel.", file=name, kind=kind))


def _markup_sheets(source: Source, notes: list[Note]) -> list[Sheet]:
    text = decoded(source, notes)
    is_xml = SPREADSHEET in text[:3000] and re.search(r"<(\w+:)?Workbook\b", text[:3000])
    if sheets := list((xml_sheets if is_xml else html_sheets)(source.name, text)):
        return sheets
    raise _not_a_table(source.name, _("a web page, XML or JSON"))


def _members(name: str, archive: zipfile.ZipFile, notes: list[Note]) -> Iterator[Source]:
    paths = {info: PurePosixPath(info.filename) for info in archive.infolist() if not info.is_dir()}
    visible = {i: p for i, p in paths.items() if not p.name.startswith((".", "~$")) and "__MACOSX" not in p.parts}
    tables = [info for info, path in visible.items() if path.suffix.lower() in _TABLE_ENDINGS]
    if not tables:
        raise Refusal(_("{file} is a zip with no CSV file or workbook in it.", file=name))
    if len(tables) > limits.MOST_FILES:
        raise TooLarge(_("{file} holds more than {limit} files.", file=name, limit=limits.MOST_FILES))
    if sum(info.file_size for info in tables) > limits.MOST_UNZIPPED_BYTES:
        raise limits.too_big_unpacked(name, limits.MOST_UNZIPPED_BYTES)
    if others := len(visible) - len(tables):
        notes.append(note("{file}: files that are not tables were passed over: {count}.", file=name, count=others))
    for info in sorted(tables, key=lambda info: info.filename):
        if info.flag_bits & 1:
            raise locked(name)
        try:
            with archive.open(info) as member:
                data = member.read(info.file_size)
        except _ZIP_FAULTS:
            raise damaged(name) from None
        yield Source(f"{name} › {tidy(info.filename)}", data)


def _zip_sheets(source: Source, notes: list[Note], nested: bool) -> Iterator[Sheet]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(source.data))
    except _ZIP_FAULTS:
        raise damaged(source.name) from None
    names = {name.lower() for name in archive.namelist()}
    if names & {"word/document.xml", "ppt/presentation.xml"}:
        raise _not_a_table(source.name, _("a Word or PowerPoint document"))
    if names & {"xl/workbook.xml", "xl/workbook.bin", "content.xml", "[content_types].xml"}:
        if sum(info.file_size for info in archive.infolist()) > limits.MOST_WORKBOOK_BYTES:
            raise limits.too_big_unpacked(source.name, limits.MOST_WORKBOOK_BYTES)
        with suppress(*_ZIP_FAULTS, RuntimeError):  # the parser will say what is wrong with it
            refuse_own_plan(source.name, archive)
        yield from workbook_sheets(source)
    elif nested:
        raise Refusal(_("{file} is a zip inside a zip. Unpack it first.", file=source.name))
    else:
        for member in _members(source.name, archive, notes):
            if member.data.strip():
                yield from open_sheets(member, notes, nested=True)
            else:
                notes.append(note("{file} is empty.", file=member.name))


def open_sheets(source: Source, notes: list[Note], nested: bool = False) -> Iterator[Sheet]:
    data = source.data
    if not data[:10_000].strip(b" \t\r\n\xef\xbb\xbf\xff\xfe") and len(data) <= 10_000:
        raise Refusal(_("{file} is empty.", file=source.name))
    if kind := _other_kind(data):
        raise _not_a_table(source.name, kind)
    if data.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        yield from _zip_sheets(source, notes, nested)
    elif data.startswith(_OLE):
        yield from workbook_sheets(source)
    elif _MARKUP.match(_start(data)):
        yield from _markup_sheets(source, notes)
    else:
        yield text_sheet(source, notes)
