"""Bring locales/*.po in step with the source: python -m scripts.update_translations. New messages are left empty."""

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from app.resources import resource

KEYWORDS = {"_": None, "note": None, "ngettext": (1, 2), "counted": (1, 2)}
SOURCES = {"app": ("**.py", "python"), "templates": ("**.html", "jinja2.ext:babel_extract")}


def messages_in_source() -> Catalog:
    catalog = Catalog()
    for folder, method in SOURCES.items():
        root = resource("templates").parent / folder
        for _file, _line, text, *_rest in extract_from_dir(root, [method], {"**": {"silent": "false"}}, KEYWORDS):
            if text and all(text):
                catalog.add(text)
    return catalog


if __name__ == "__main__":
    for path in resource("locales").glob("*.po"):
        with path.open("rb") as file:
            old = read_po(file)
        new = Catalog()
        for message in messages_in_source():
            if message.id:
                known = old.get(message.id)
                new.add(message.id, known.string if known and known.id == message.id else None).flags.clear()
        header = path.read_bytes().partition(b"\n\n")[0]  # kept as it is: Babel's own is full of placeholders
        with path.open("wb") as file:
            file.write(header + b"\n\n")
            write_po(file, new, width=110, sort_output=True, omit_header=True)
