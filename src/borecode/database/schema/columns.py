"""The metadata, and shorthand for the columns that recur."""

from typing import Any, get_args

from sqlalchemy import (
    CheckConstraint,
    Column,
    Double,
    ForeignKey,
    Integer,
    MetaData,
    Text,
)

from borecode.model import Model

# SQLite's batch migrations drop constraints that have no name.
metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "ck": "ck_%(table_name)s_%(constraint_name)s",
        "ix": "ix_%(table_name)s_%(column_0_name)s",
    }
)
_SQL_TYPES = {float: Double, int: Integer, str: Text}


def key(name: str, sql_type: Any = Text) -> Column[Any]:
    return Column(name, sql_type, primary_key=True, autoincrement=False)


def required(name: str, sql_type: Any = Text) -> Column[Any]:
    return Column(name, sql_type, nullable=False)


def source_column(*, in_key: bool = False) -> Column[Any]:
    return Column("source", Text, ForeignKey("source.name"), nullable=False, primary_key=in_key)


def preload_key() -> list[Column[Any]]:
    """One preload class of one size of a design."""
    return [
        key("maker"),
        key("series"),
        key("design"),
        key("contact_angle_deg", Double),
        key("bore_mm", Double),
        key("preload_class"),
    ]


def positive(*names: str) -> list[CheckConstraint]:
    return [CheckConstraint(f"{name} > 0", name=name) for name in names]


def columns_of(figures: type[Model], required: tuple[str, ...] = ()) -> list[Column[Any]]:
    return [
        Column(name, _SQL_TYPES[get_args(field.annotation)[0]], nullable=name not in required)
        for name, field in figures.model_fields.items()
    ]
