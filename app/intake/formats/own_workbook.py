"""The workbook that the product hands out. Its dates, sites and expected clients could pass for a log."""

import zipfile

from app.errors import Refusal
from app.language import _

PLAN_MARK = "Outreach Planner plan"  # the name of a document property, which Excel and LibreOffice keep on saving
_PROPERTIES = ("docProps/custom.xml", "meta.xml")  # in xlsx and in ods


def refuse_own_plan(name: str, archive: zipfile.ZipFile) -> None:
    for part in set(_PROPERTIES).intersection(archive.namelist()):
        with archive.open(part) as properties:
            if f'name="{PLAN_MARK}"'.encode() in properties.read(100_000):
                raise Refusal(
                    _(
                        "{file} is a plan made by Outreach Planner: its visits and clients are only expected. Upload "
                        "the visits that took place, in a file of their own.",
                        file=name,
                    )
                )
