"""A table is declared once, as the model of its rows."""

from collections.abc import Callable
from enum import EnumType
from types import NoneType
from typing import Any, ClassVar, TypeVar, get_args

from sqlalchemy import (
    Boolean,
    CheckConstraint,
    Column,
    Double,
    ForeignKey,
    ForeignKeyConstraint,
    Index,
    Integer,
    MetaData,
    PrimaryKeyConstraint,
    Table,
    Text,
)

from borecode.database.figures import Figures
from borecode.model import Model
from borecode.terms import Kind

# SQLite's batch migrations drop constraints that have no name.
metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)
_SQL_TYPES: dict[object, Any] = {float: Double, int: Integer, bool: Boolean}


class Row(Model, extra="forbid"):
    table: ClassVar[Table]


class SourcedRow(Row):
    source: str


class PartRow(SourcedRow):
    """A part that can be ordered. Its row is also the model of its figures."""

    figures_model: ClassVar[type[Figures]]
    maker: str
    designation: str
    kind: Kind

    def figures(self) -> Figures:
        return self.figures_model.model_validate(self.__dict__)


AnyRow = TypeVar("AnyRow", bound=Row)


def table(
    name: str,
    key: str,
    positive: str = "",
    indexes: tuple[str, ...] = (),
    references: tuple[str, type[Row]] | None = None,
    **checks: str,
) -> Callable[[type[AnyRow]], type[AnyRow]]:
    """Give a model its table. Several columns are named in one string, parted by spaces.

    `references` gives the columns that hold the key of another model's row.
    """
    checks |= {column: f"{column} > 0" for column in positive.split()}

    def declare(model: type[AnyRow]) -> type[AnyRow]:
        model.table = Table(
            name,
            metadata,
            *(_column(name, field.annotation) for name, field in model.model_fields.items()),
            PrimaryKeyConstraint(*key.split()),
            *([_foreign_key(*references)] if references else []),
            *(CheckConstraint(rule, name=name) for name, rule in checks.items()),
            *(Index(None, *columns.split()) for columns in indexes),
            info={"model": model},
        )
        return model

    return declare


def _foreign_key(columns: str, parent: type[Row]) -> ForeignKeyConstraint:
    name = f"fk_to_{parent.table.name}"
    return ForeignKeyConstraint(columns.split(), list(parent.table.primary_key), name=name)


def _column(name: str, annotation: object) -> Column[Any]:
    nullable = NoneType in get_args(annotation)
    python_type = get_args(annotation)[0] if nullable else annotation
    sql_type = _SQL_TYPES.get(int if isinstance(python_type, EnumType) else python_type, Text)
    references = [ForeignKey("source.name")] if name == "source" else []
    return Column(name, sql_type, *references, nullable=nullable, autoincrement=False)
