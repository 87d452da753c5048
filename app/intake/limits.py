"""How much one upload may hold."""

from app.errors import TooLarge
from app.language import _

MEGABYTE = 1_000_000
MOST_BYTES = 250 * MEGABYTE
MOST_UNZIPPED_BYTES = 500 * MEGABYTE
MOST_WORKBOOK_BYTES = 1500 * MEGABYTE  # a workbook's XML, which is never held whole
MOST_FILES = 500
MOST_ROWS = 2_000_000
MOST_COLUMNS = 2_000
LONGEST_LINE = 2 * MEGABYTE


def too_many_bytes() -> TooLarge:
    return TooLarge(
        _("The upload is larger than {limit} MB. Split it by year and upload the parts.", limit=MOST_BYTES // MEGABYTE)
    )


def too_big_unpacked(name: str, limit: int) -> TooLarge:
    return TooLarge(
        _("{file} unpacks to more than {limit} MB. Split it and upload the parts.", file=name, limit=limit // MEGABYTE)
    )


def too_many_rows() -> TooLarge:
    return TooLarge(_("The upload has more than {limit} rows. Split it by year and upload the parts.", limit=MOST_ROWS))


def too_many_columns(name: str) -> TooLarge:
    return TooLarge(
        _("{file} has more than {limit} columns. Delete those that are not needed.", file=name, limit=MOST_COLUMNS)
    )
