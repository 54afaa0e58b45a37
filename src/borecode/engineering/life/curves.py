"""The makers' tables of a factor against a condition of service."""

from borecode.database import schema
from borecode.engineering.calculation import Working


def life_curve(work: Working, source: str, name: str) -> list[tuple[float, float]]:
    rows = work.store.rows(schema.life.life_curve, source=str(source), name=name)
    return [(row["argument"], row["value"]) for row in rows]
