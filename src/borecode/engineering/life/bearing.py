"""The bearing or set under load: whose method applies, its ratings, and its preload."""

from dataclasses import replace
from enum import StrEnum

from borecode.database.figures import Rating
from borecode.database.schema.life import LifeCurve
from borecode.database.schema.sets import RatingFactor
from borecode.designation import Spec
from borecode.designation.arrangements import ARRANGEMENTS
from borecode.engineering.calculation import Working, option_name
from borecode.engineering.kinds import KINDS, is_double_row
from borecode.engineering.life import formulas, snr_sharing
from borecode.engineering.life.models import Options
from borecode.engineering.mounting import lubricant_of
from borecode.engineering.mounting.bearing import SpindleBearing
from borecode.engineering.mounting.preload import mounted_preload_n
from borecode.errors import InputError, OptionError
from borecode.parts.part import Part
from borecode.parts.precision.preloads import newtons
from borecode.parts.precision.spindle import published_as
from borecode.terms import Kind

Kinds = tuple[Kind, ...]
_KINDS_RATED_AS_SETS: Kinds = ("angular_contact", "deep_groove")
_KINDS_MOUNTED_OPPOSED: Kinds = ("angular_contact", "tapered", "inch_tapered")
# A given rating of more than this times the catalogue's is likely in the wrong unit.
_MOST_OVER_LISTED = 3
_NO_BEARING = "calc life takes a ball or roller bearing, such as 6012 or 7014 CD/P4A"


class Method(StrEnum):
    """A method of rating a bearing or a set. Each value names the source that publishes it."""

    WHOLE_SET = "skf-10527"
    MOST_LOADED = snr_sharing.SOURCE
    GENERAL = "skf-general"


class RatedBearing:
    """A bearing or a set as it runs, and the method that rates it."""

    def __init__(self, work: Working, options: Options) -> None:
        part = _rated_part(work)
        self.work, self.options, self.part, self.spec = work, options, part, part.spec
        # How many bearings the axial load presses together, and how many it relieves.
        self.carrying, self.opposing = _side_counts(work, part.spec)
        self.count = self.carrying + self.opposing
        self.method = _method(work, part.spec, self.count if self.opposing else 1)
        self.preload_kn = _preload_n(work, options, part, self.opposing) / 1000
        self.is_rigid = bool(self.opposing) and not options.spring_loaded
        self.lubricant = lubricant_of(part.spec, options.lubricant)
        self.has_rollers = KINDS[part.spec.kind].elements == "rollers"
        self.exponent = formulas.ROLLER_EXPONENT if self.has_rollers else formulas.BALL_EXPONENT
        if self.method is Method.MOST_LOADED and self.count > 1:
            work.sources.append(self.method)
            work.notes += snr_sharing.notes(self.carrying, self.opposing)

    def loads_kn(self, radial_kn: float, axial_kn: float) -> tuple[float, float]:
        """Return the Fr and Fa that the method rates, from the loads that act from outside."""
        if self.method is not Method.MOST_LOADED:
            if self.is_rigid:
                return radial_kn, formulas.pair_axial_load_kn(axial_kn, self.preload_kn)
            return radial_kn, axial_kn + self.preload_kn
        radial_kn = snr_sharing.shared_radial_load_kn(radial_kn, self.count)
        if self.is_rigid:
            sides = self.carrying, self.opposing
            return radial_kn, snr_sharing.shared_axial_load_kn(axial_kn, self.preload_kn, *sides)
        opposing_kn = self.preload_kn / self.opposing if self.opposing else 0
        return radial_kn, max((axial_kn + self.preload_kn) / self.carrying, opposing_kn)

    def rating_kn(self, name: Rating) -> float | None:
        """Return a rating of one bearing, or of the set if the method rates the set."""
        work, one_kn = self.work, self.work.figure(name)
        listed_kn = self.part.figures.get(name)
        if one_kn and listed_kn and one_kn > _MOST_OVER_LISTED * listed_kn:
            work.warnings.append(
                f"{option_name(name)} is far above the listed {listed_kn:g} kN: check its unit."
            )
        if not one_kn or self.count == 1 or self.method is Method.MOST_LOADED:
            return one_kn or None
        maker = work.store.source(self.method).publisher
        (row,) = work.store.rows(RatingFactor, maker=maker, bearing_count=self.count)
        work.sources.append(row.source)
        factors: dict[Rating, float] = {
            "dynamic_load_kn": row.dynamic_factor,
            "static_load_kn": row.static_factor,
            "fatigue_load_kn": row.fatigue_factor,
        }
        set_kn = work.intermediate[name.replace("load", "rating_of_set")] = one_kn * factors[name]
        return set_kn


def why_not_rated(spec: Spec) -> str:
    """Return why no method gives this part a life, or an empty string if one does."""
    if not KINDS[spec.kind].elements:
        return _NO_BEARING
    if spec.bearing_count == 1:
        return ""
    arrangement = ARRANGEMENTS.get(spec.arrangement or "")
    if arrangement is None or spec.kind not in _KINDS_RATED_AS_SETS:
        return (
            f"no source gives a method for the set {spec.designation}: "
            "give the code of one bearing, with its share of the load"
        )
    if arrangement.universal and arrangement.bearing_count > 2:
        return (
            f"the life of {spec.designation} depends on how its bearings are arranged: "
            "give the code of the matched set that they form"
        )
    return ""


def _rated_part(work: Working) -> Part:
    part = work.part
    if part is None:
        raise InputError(_NO_BEARING)
    if why := why_not_rated(part.spec):
        raise InputError(why)
    if part.candidates and not work.figure("dynamic_load_kn"):
        raise OptionError(
            f"the ratings of {part.spec.designation} depend on the rest of its code, as in "
            f"{', '.join(part.candidates[:3])}: complete it, or give --dynamic-load-kn"
        )
    return part


def life_curve(work: Working, source: str, name: str) -> list[tuple[float, float]]:
    rows = work.store.rows(LifeCurve, source=source, name=name)
    return [(row.argument, row.value) for row in rows]


def _method(work: Working, spec: Spec, opposed_count: int) -> Method:
    """Choose the method of the bearing's own maker, or else the one that its figures allow."""
    if spec.family != "spindle":
        return Method.GENERAL
    of_sets = work.store.source(Method.WHOLE_SET).publisher
    of_one = work.store.source(Method.MOST_LOADED).publisher
    if spec.maker == of_one:
        return Method.MOST_LOADED
    if opposed_count > 2:
        why = f"{of_sets}'s formulas are for pairs, so the load is shared out as {of_one} does."
        work.notes.append(why)
        return Method.MOST_LOADED
    needs_no_f0 = published_as(spec).maker == of_sets and spec.contact_angle_deg != 15
    if work.figure("calculation_factor_f0") or needs_no_f0:
        if published_as(spec).maker != of_sets:
            work.notes.append(f"The method is {of_sets}'s, since no source gives {spec.maker}'s.")
        return Method.WHOLE_SET
    work.notes.append(
        f"No source gives f0 for this bearing, so the method is that of {of_one}'s catalogue, "
        "with the ISO 281 table by Fa/C0."
    )
    return Method.MOST_LOADED


def _side_counts(work: Working, spec: Spec) -> tuple[int, int]:
    if spec.bearing_count == 1:
        if spec.kind in _KINDS_MOUNTED_OPPOSED and not is_double_row(spec):
            advice = "; for a set, give the set's code" if spec.kind in _KINDS_RATED_AS_SETS else ""
            work.notes.append(
                "This is one bearing alone. What an opposing bearing adds to its axial load "
                f"counts only if you give it{advice}."
            )
        return 1, 0
    arrangement = ARRANGEMENTS[spec.arrangement or ""]
    if not arrangement.universal:
        fewer, more = sorted(map(arrangement.layout.count, "<>"))
        return more, fewer
    work.notes.append("The two universal bearings are taken as back-to-back or face-to-face.")
    return 1, 1


def _preload_n(work: Working, options: Options, part: Part, opposing: int) -> float:
    if options.preload_n is not None:
        if not opposing:
            work.notes.append("The preload is taken as a spring's, and adds to the axial load.")
        return options.preload_n
    if options.spring_loaded:
        raise OptionError("--spring-loaded needs the force of the springs: give --preload-n")
    if not opposing:
        if part.spec.bearing_count != 1:
            work.notes.append("A tandem has no preload of its own: give any as --preload-n.")
        return 0
    preload_n = part.set.preload_n if part.set else None
    if preload_n is None and part.spec.family != "spindle":
        work.notes.append("The pair is taken to run without preload: give any as --preload-n.")
        return 0
    if preload_n is None:
        raise OptionError(
            f"no source gives the preload of {part.spec.designation}: give --preload-n (0 for none)"
        )
    work.inputs["preload_n"] = preload_n
    # On a sheet of its own, since its working belongs to calc mounting.
    mounted_n = mounted_preload_n(SpindleBearing(replace(work, notes=[]), part), preload_n)
    if mounted_n:
        work.intermediate["mounted_preload_n"] = mounted_n
    work.notes.append(
        f"The preload is that {'after' if mounted_n else 'before'} mounting, "
        f"{newtons(round(mounted_n or preload_n))}. If the fit is tight, give --preload-n."
    )
    return mounted_n or preload_n
