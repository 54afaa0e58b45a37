"""Gives each code in a text its maker, where the text names one or several."""

from dataclasses import replace

from borecode.designation.makers import MAKERS, Maker, maker_named
from borecode.designation.writing import WRITTEN_MAKERS
from borecode.finding.spans import Span, find_spans, read_as
from borecode.finding.words import Words


def spans_with_makers(words: Words, maker: Maker | None = None) -> list[Span]:
    """The codes among the words. `maker` counts where the words name none."""
    names = {index: MAKERS[word.text] for index, word in enumerate(words) if "maker" in word.roles}
    if len({each.seller for each in names.values()}) < 2:
        return find_spans(words, next(iter(names.values()), maker))
    spans = find_spans(words, None)
    codes = [span for span in spans if span.spec.bore_mm] or spans
    # A list puts the names either before its codes or behind them.
    names_lead = bool(codes) and min(names) < codes[0].start
    named = []
    for place, span in enumerate(codes):
        low = codes[place - 1].end if place else 0
        high = codes[place + 1].start if place + 1 < len(codes) else len(words)
        if len(codes) > 1:
            low, high = (low, span.end) if names_lead else (span.start, high)
        beside = [name for index, name in names.items() if low <= index < high]
        named.append(_under_one_of(span, list(dict.fromkeys(beside or names.values()))))
    return [span for span in named if span]


def _under_one_of(span: Span, makers: list[Maker]) -> Span | None:
    """Read a code as the maker's whose suffixes it has, or else as a maker's with no tables."""
    evident = maker_named(span.spec.maker).seller
    maker = max(makers, key=lambda each: (each.seller == evident, each not in WRITTEN_MAKERS))
    spec = read_as(maker, span.text)
    notes = span.notes
    if len({each.seller for each in makers}) > 1:
        notes += (f"The text names several makers; the code is read as {maker.name}'s.",)
    return replace(span, spec=spec, notes=notes) if spec else None
