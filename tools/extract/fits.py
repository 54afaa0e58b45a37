"""The table `fit` of a source, from its bearings and their former names."""

from borecode.database.schema.bearings import Bearing
from borecode.parts.fits import fit_of
from extract.common import Row, Tables, as_text


def fits(tables: Tables) -> list[Row]:
    rows: dict[object, Row] = {}
    for row in tables.get("bearing", ()):
        cells = {name: text for name, value in row.items() if (text := as_text(value))}
        if fit := fit_of(Bearing.model_validate(cells | {"source": ""})):
            rows[fit.maker, fit.designation] = fit.model_dump(exclude={"source"})
    formers = [
        rated
        | {"maker": name["former_maker"], "designation": name["former_designation"]}
        | {"rated_maker": name["maker"], "rated_designation": name["designation"]}
        for name in tables.get("former_name", ())
        if (rated := rows.get((name["maker"], name["designation"])))
    ]
    return [*rows.values(), *formers]
