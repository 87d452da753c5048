"""The top of every sheet, since any one of them may be printed or sent on alone."""

from app.language import _
from app.services.programmes import ProgrammeInfo
from app.web.workbook.looks import HINT, NOTICE, TITLE
from app.web.workbook.sheet import Sheet


def write_title(sheet: Sheet, programme: ProgrammeInfo, title: str, hint: str = "") -> None:
    sheet.say(title, TITLE)
    about = programme.name not in title and programme.name, _("The plan as of {day:date}", day=programme.today), hint
    sheet.say(" · ".join(part for part in about if part), HINT)
    if programme.is_demo:
        sheet.say(_("Demo: every team, site and number here is made up."), NOTICE._replace(font_size=9, bold=False))
    sheet.gap(4)
