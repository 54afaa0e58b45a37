"""The makers: the rows of seeds/codes/makers.csv."""

from typing import NamedTuple

from borecode.resources import SEEDS, read_seed


class Maker(NamedTuple):
    name: str
    # Who sells its range today, under other names.
    successor: str = ""
    # Whose factors hold for its sets, where it prints none.
    borrows_factors_of: str = ""

    @property
    def still_sold(self) -> bool:
        return not self.successor

    @property
    def seller(self) -> str:
        """Who sells its range today. Makers with one seller share their codes."""
        return self.successor or self.name


# By each spelling, in upper case.
MAKERS = {
    spelling.upper(): Maker(row["maker"], row["successor"], row["borrows_factors_of"])
    for row in read_seed(SEEDS / "codes" / "makers.csv")
    for spelling in filter(None, (row["maker"], *row["also"].split("|")))
}
# The first row: its figures answer for a code that shows no maker.
DEFAULT_MAKER = next(iter(MAKERS.values()))


def maker_named(name: str | None) -> Maker:
    """A maker by any of its spellings. One that is not listed has only its name."""
    return MAKERS.get((name or "").upper()) or Maker(name or "")
