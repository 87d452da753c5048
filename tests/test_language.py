import ast
import re
from datetime import date

from babel.messages.pofile import read_po

from app.compat.messages import STILL_STORED
from app.language import _, counted, speaking, styled
from app.resources import resource
from scripts.update_translations import KEYWORDS, messages_in_source


def french():
    with (resource("locales") / "fr.po").open("rb") as file:
        return {message.id: message.string for message in read_po(file) if message.id}


def fields(text):
    """Each with its style, but without the noun of a count."""
    return {(name, style.partition(" ")[0]) for name, style in re.findall(r"{(\w+):?([^}]*)}", text)}


def test_every_message_has_a_translation_with_the_same_fields():
    """After changing a message: python -m scripts.update_translations, then fill in the French."""
    translations = french()
    assert {message.id for message in messages_in_source() if message.id} == translations.keys()
    for english, translated in translations.items():
        for one, other in (
            [(english, translated)] if isinstance(english, str) else zip(english, translated, strict=True)
        ):
            assert other, f"no French for: {one}"
            assert fields(one) == fields(other), one


def texts_now_written():
    """English and French, each with whether `ngettext` makes it agree with n."""
    retired = {told.text for told in STILL_STORED}
    for english, translated in french().items():
        if not isinstance(english, str):
            yield from ((text, True) for text in (*english, *translated))
        elif english not in retired:
            yield from ((text, False) for text in (english, translated))


def test_no_count_stands_before_a_noun_that_is_always_plural():
    """Write `{x: day|days}`, or use ngettext. A {limit} is never one, and shares and ranges are not counts."""
    nouns = "days|months|weeks|nights|minutes|clients|visits|sites|teams|rows|trips"
    nouns += "|jours|semaines|nuits|visites|équipes|lignes|tournées"
    count = re.compile(
        rf"{{(?!limit|share|lengths|range)(\w+)(?::\+?0)?}} (?:(?:more|fewer|new|outreach|working) )*(?:{nouns})\b"
    )
    assert [text for text, agrees in texts_now_written() if set(count.findall(text)) - {agrees and "n"}] == []


def test_row_numbers_are_always_called_so():
    assert [
        text
        for text, _agrees in texts_now_written()
        if re.search(r"(?<!\(row )(?<!\(rows )(?<!\(ligne )(?<!\(lignes ){rows}", text)
    ] == []
    assert [styled(rows, "rows") for rows in ("1120", "3, 4")] == ["row 1120", "rows 3, 4"]


def test_a_noun_agrees_with_its_count_as_that_is_shown():
    counts = [(1, ""), (1.4, "0"), (1.5, ""), (0, ""), (1200, "")]
    assert [styled(n, f"{digits} day|days") for n, digits in counts] == [
        "1 day",
        "1 day",
        "1.5 days",
        "0 days",
        "1,200 days",
    ]
    with speaking("fr"):
        said = [styled(n, f"{digits} jour|jours") for n, digits in counts]
    assert said == ["1 jour", "1 jour", "1,5 jour", "0 jour", "1\u202f200 jours"]


def test_no_message_hides_from_extraction_inside_an_f_string():
    known = {text if isinstance(text, str) else text[0] for text in french()}
    for path in (resource("templates").parent / "app").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in KEYWORDS and path.name != "language.py":
                assert getattr(node.args[0], "value", None) in known, f"{path.name}, line {node.lineno}"


def test_no_template_has_words_outside_a_message():
    names = {
        "Outreach",
        "Planner",
        "Excel",
        "CSV",
        "De",
        "Vries",
        "Swinkels",
        "Van",
        "Wassenhove",
        "Production",
        "and",
        "Operations",
        "Management",
        "doi",
        "poms",
    }
    for path in resource("templates").rglob("*.html"):
        text = re.sub(
            r"{% block (section|body_class) %}\w*|{#.*?#}|{%.*?%}|{{.*?}}",
            "",
            path.read_text(encoding="utf-8"),
            flags=re.S,
        )
        assert set(re.findall(r"[A-Za-z]{2,}", re.sub(r"<[^>]*>", " ", text))) <= names, path.name


def test_a_stored_note_is_put_into_the_readers_language_with_its_numbers_and_dates():
    rows = counted("{n} row read", "{n} rows read", 1200)
    line = (
        "{clients: client|clients}, from {first:date} to {last:date}.",
        {"clients": 1.5, "first": date(2026, 2, 1), "last": "2026-08-09"},
    )
    assert (str(rows), _(line[0], **line[1])) == ("1,200 rows read", "1.5 clients, from 1 Feb 2026 to 9 Aug 2026.")
    with speaking("fr"):
        assert (str(rows), _(line[0], **line[1])) == (
            "1\u202f200 lignes lues",
            "1,5 client, du 1 févr. 2026 au 9 août 2026.",
        )
        assert str(counted("{n} row read", "{n} rows read", 0)) == "0 ligne lue"


def test_braces_in_a_users_text_stay_text():
    assert _("Retired {name}", name="{name.__class__}") == "Retired {name.__class__}"
