"""SKF PUB MT/P1 06971/1 IT: precision rolled ball screws, their flanges and support units."""

from pathlib import Path

from extract.common import ExtractionError, Publication, Row, Tables, apply_errata

from . import accessories, ends, screws

PUBLICATION = "publications/001-skf-ball-screws.txt"
ERRATA = "skf-06971-errata.csv"


def extract(material: Path) -> Tables:
    text = Publication(material / PUBLICATION)
    ball_screws = screws.read_screws(text)
    flanges, fits = accessories.read_flanges(text)
    tables = {
        "screw_accessory": accessories.pair_up(ball_screws, fits),
        "ball_screw": ball_screws,
        "flange": flanges,
        "screw_end": ends.read_ends(text),
        "support_unit": accessories.read_support_units(text),
    }
    parts = [*ball_screws, *flanges, *tables["support_unit"]]
    errata = apply_errata(ERRATA, {str(part["designation"]): part for part in parts})
    check_realignments_are_on_record(ball_screws, errata)
    for screw in ball_screws:
        for name in screws.WORKING_COLUMNS:
            screw.pop(name, None)
    return {**tables, "errata": errata}


def check_realignments_are_on_record(ball_screws: list[Row], errata: list[Row]) -> None:
    on_record = {erratum["part"] for erratum in errata if erratum["action"] == "realigned"}
    for screw in ball_screws:
        if screw["realigned"] and screw["designation"] not in on_record:
            raise ExtractionError(
                f"{screw['designation']} stands in the row of another size, but has no erratum"
            )
