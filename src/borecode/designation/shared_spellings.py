"""The spellings that several makers use: the rows of seeds/codes/shared_spellings.csv.

Any other spelling in a maker's list of codes is that maker's alone, and so names the maker.
"""

from borecode.resources import SEEDS, read_seed
from borecode.terms import Kind

_ROWS = {
    (row["terminal"], row["spelling"]): (row["applies_to"].split(), row["makers"].split())
    for row in read_seed(SEEDS / "codes" / "shared_spellings.csv")
}


def makers_sharing(terminal: str, spelling: str, kind: Kind) -> list[str]:
    """Who writes this on that kind of bearing. Empty if it is not shared.

    >>> makers_sharing("SUFFIX", "2RSH", "deep_groove")
    []
    >>> "FAG" in makers_sharing("SUFFIX", "2Z", "deep_groove")
    True
    """
    kinds, makers = _ROWS.get((terminal, spelling), ([], []))
    return makers if not kinds or kind in kinds else []
