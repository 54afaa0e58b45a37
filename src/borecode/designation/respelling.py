"""An everyday bearing in SKF's or SNR's suffixes: its seals, cage, clearance and the like."""

from functools import lru_cache

from borecode.designation.spec import EverydaySpec, Features, Spec
from borecode.designation.systems import SYSTEMS
from borecode.designation.vocabulary import Code

_SYSTEMS = {"SKF": SYSTEMS["skf_general"], "SNR": SYSTEMS["snr_general"]}
_BASIC = ("kind", "type_code", "series", "bore_mm")
# The features that mean the same at every maker.
SHARED = ("seals", "cage", "clearance", "bore_taper", "snap_ring", "lubrication", "high_capacity")
# SKF's spherical E design exists in these series, and includes the groove W33.
_SPHERICAL_E_SERIES = ("213", "222", "223")
# The bores on which SKF's contact seal is RSH rather than RS1.
_RSH_BORES_MM = {"60": (7, 25), "62": (6, 25), "63": (10, 20)}


def respell(spec: EverydaySpec, maker: str) -> Spec:
    """The maker's code for the same basic designation with as many shared features as it has."""
    system = _SYSTEMS[maker]
    features = {name: value for name in _BASIC if (value := getattr(spec, name))}
    options = _options(maker, features["kind"], features["series"], *_wanted(spec, maker).items())
    least_mm, most_mm = _RSH_BORES_MM.get(features["series"], (0, 0))
    if least_mm <= features["bore_mm"] <= most_mm:
        options = [name.replace("RS1", "RSH") for name in options]
    return system.write(features | {"options": options})


@lru_cache(maxsize=1024)
def _options(maker: str, kind: str, series: str, *wanted: tuple[str, object]) -> list[str]:
    """At each position, the first suffix that says something wanted and nothing else."""
    basic, features = {"kind": kind, "series": series}, dict(wanted)
    chosen = (
        next((code for code in codes if _says_only(code, features) and code.applies(basic)), None)
        for codes in _SYSTEMS[maker].vocabulary.by_position.values()
    )
    return [code.name for code in chosen if code]


def own_options(spec: EverydaySpec) -> list[str]:
    """The prefix and suffixes that say nothing which another maker's code could say too."""
    vocabularies = [
        system.vocabulary for maker, system in _SYSTEMS.items() if spec.maker in (None, maker)
    ]
    shared = {
        name
        for name in spec.options
        for vocabulary in vocabularies
        if (code := vocabulary.find("SUFFIX", name, vars(spec))) and code.features.keys() & SHARED
    }
    return [name for name in (spec.prefix, *spec.options) if name and name not in shared]


def _wanted(spec: EverydaySpec, maker: str) -> Features:
    wanted = {name: getattr(spec, name) for name in SHARED}
    if spec.seals and maker == "SNR":  # SNR has shields and contact seals, and nothing between.
        wanted["seals"] = spec.seals.replace("low_friction", "contact").replace("non_", "")
    if spec.kind == "spherical" and spec.high_capacity:
        if maker == "SNR" and spec.maker == "SKF":
            wanted |= {"lubrication": "groove_and_holes", "cage": spec.cage or "steel"}
        elif maker == "SKF" and spec.series in _SPHERICAL_E_SERIES:
            wanted |= {"lubrication": None, "cage": None if spec.cage == "steel" else spec.cage}
        else:
            wanted["high_capacity"] = False
    return wanted


def _says_only(code: Code, wanted: Features) -> bool:
    said = {
        name: value for name, value in code.features.items() if name not in ("design", "sealed")
    }
    return code.is_option and bool(said) and said.items() <= wanted.items()
