"""SNR, MachLine catalogue. Each module in `SECTIONS` reads one subject into its tables."""

from pathlib import Path

from extract.common import Publication, Tables
from extract.snr_machline import bearings, factors, lock_nuts, tolerances

PUBLICATION = "publications/003-snr-machline.txt"
SECTIONS = (bearings, factors, lock_nuts, tolerances)


def extract(material: Path) -> Tables:
    publication = Publication(material / PUBLICATION)
    tables: Tables = {}
    for section in SECTIONS:
        for name, rows in section.read(publication).items():
            tables.setdefault(name, []).extend(rows)
    return tables
