"""The inputs of the benchmark. Each is the same on every run."""

import csv
import itertools
import random
from pathlib import Path

from borecode.resources import SEEDS, read_seed


def _column(source: str, table: str, name: str) -> list[str]:
    return [row[name] for row in read_seed(SEEDS / source / f"{table}.csv")]


def _everyday_numbers() -> list[str]:
    sizes = read_seed(SEEDS / "standard-sizes" / "standard_size.csv")
    return [row["series"] + row["bore_code"] for row in sizes if row["kind"] == "deep_groove"]


def distinct_codes(count_per_system: int) -> list[tuple[str, str]]:
    """Different codes in a random order, each behind the name of its designation system."""
    skf = _column("skf-10527", "bearing", "designation")
    snfa = _column("skf-10527", "former_name", "former_designation")
    snr = [name.removesuffix("V") for name in _column("snr-machline", "bearing", "designation")]
    parts = {
        "skf_spindle": (skf, ["DB", "DF", "DG", "TBT", "QBC"], "ABCD"),
        "snfa": (snfa, [" U", " DU", " DD", " FF", " TDT"], "LMF"),
        "snr_machline": (
            [name if name.endswith("G1") else f"{name}V" for name in snr],
            ["U", "DU", "DB", "DF", "Q21"],
            ["J74", "J84", "J94"],
        ),
        "skf_general": (_everyday_numbers(), ["-2Z", "-2RS1", "-RS1", " M"], ["", "/C3", "/C4"]),
    }
    chance = random.Random(0)
    codes = [
        (system, "".join(pieces))
        for system, choices in parts.items()
        for pieces in chance.sample(list(itertools.product(*choices)), count_per_system)
    ]
    return chance.sample(codes, len(codes))


def write_stock_list(path: Path, row_count: int) -> None:
    codes = [code for _, code in distinct_codes(500)]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Item", "Code", "Quantity"])
        writer.writerows(
            [f"A{row:07}", codes[row % len(codes)], row % 9] for row in range(row_count)
        )


def write_supplier_table(path: Path, row_count: int) -> None:
    """Variants of the standard deep groove sizes, rated in proportion to their section."""
    sizes = [
        row
        for row in read_seed(SEEDS / "standard-sizes" / "standard_size.csv")
        if row["kind"] == "deep_groove"
    ]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Designation", "C[kN]"])
        for variant, size in itertools.islice(
            itertools.product(range(1000, 9999), sizes), row_count
        ):
            bore_mm, outside_mm = float(size["bore_mm"]), float(size["outside_diameter_mm"])
            rating_kn = 0.02 * (outside_mm - bore_mm) ** 1.2 * (outside_mm + bore_mm) ** 0.6
            writer.writerow(
                [f"{size['series']}{size['bore_code']}/VQ{variant}", f"{rating_kn:.4g}"]
            )
