"""Alembic's entry point. borecode runs it on a connection that is already in a transaction."""

from alembic import context
from alembic.ddl.base import AddColumn
from sqlalchemy import Text, event
from sqlalchemy.schema import CreateTable

from borecode.database.schema import metadata


def sort_text_as_sqlite_does(_connection: object, statement: object, *_: object) -> None:
    """Give each new text column the order of code points, whatever the server's locale."""
    if isinstance(statement, CreateTable | AddColumn):
        added = [statement.column] if isinstance(statement, AddColumn) else statement.element.c
        for column in added:
            if isinstance(column.type, Text):
                column.type = Text().with_variant(Text(collation="C"), "postgresql")


connection = context.config.attributes["connection"]
event.listen(connection, "before_execute", sort_text_as_sqlite_does)
context.configure(
    connection=connection,
    version_table=context.config.attributes["version_table"],
    target_metadata=metadata,
    transactional_ddl=True,
    render_as_batch=True,
)
with context.begin_transaction():
    context.run_migrations()
