"""Alembic's entry point. The program passes its own connection, inside a transaction that holds the schema lock."""

from typing import Any, Literal

from alembic import context

from app.store.documents import Document
from app.store.models import Base


def _render(kind: str, item: Any, autogen_context: object) -> str | Literal[False]:
    """A migration must not depend on today's records, so a document is written as the text that it is."""
    return "sa.Text()" if kind == "type" and isinstance(item, Document) else False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Base.metadata,
    render_as_batch=True,
    render_item=_render,
    transactional_ddl=True,
)
with context.begin_transaction():
    context.run_migrations()
