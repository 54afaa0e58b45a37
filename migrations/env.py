"""Alembic's entry point. borecode runs it on a connection that is already in a transaction."""

from alembic import context

from borecode.catalogue.schema import metadata

context.configure(
    connection=context.config.attributes["connection"],
    version_table=context.config.attributes["version_table"],
    target_metadata=metadata,
    transactional_ddl=True,
)
with context.begin_transaction():
    context.run_migrations()
