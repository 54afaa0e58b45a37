"""Computes each contact result whose inputs are known, and names the options the rest need."""

from borecode.engineering.calculation import Working
from borecode.engineering.contact import clearance, hertz
from borecode.engineering.contact.case import CERAMIC, LIMITS, LOADS, Case
from borecode.engineering.contact.geometry import GROOVE_RADII, find_geometry
from borecode.engineering.contact.loading import apply_loads
from borecode.engineering.contact.options import Contact, Options
from borecode.errors import OptionError

_SOURCE = "skf-general"
_HERTZ = "Hertz's theory of elastic contact, with Tresca's yield criterion"
_LAME = "Lamé's thick-walled cylinders"


def calculate(work: Working, options: Options) -> Contact:
    if len(loads := options.given(*LOADS)) > 1:
        raise OptionError(f"give only one of {' and '.join(loads)}")
    work.sources.append(_SOURCE)
    case = Case(work, options, find_geometry(work, options))
    patches = _patches(case)
    _fit_loss(case)
    _temperature_loss(case)
    running_um = _running_clearance_um(case)
    if patches:
        apply_loads(case, patches, running_um)
    if not case.results:
        raise OptionError(" ".join(["nothing can be computed.", *(case.unmet or case.hints)]))
    work.warnings += case.unmet
    work.notes += case.hints
    return work.answer(Contact, **case.results)


def _patches(case: Case) -> list[hertz.Patch]:
    """Return the contacts with the inner and the outer raceway, or none if an input is missing."""
    options, geometry = case.options, case.geometry
    asked = options.given(*LOADS, *LIMITS)
    missing = case.absent_diameters()
    if geometry.element:
        shape = GROOVE_RADII if geometry.element == "ball" else ("roller_length_mm",)
        missing += case.absent(*shape)
    else:
        missing.append("--roller-length-mm or both groove radii")
    missing += ["--contact-angle-deg"] if geometry.contact_angle_deg is None else []
    missing += case.absent(*CERAMIC) if case.hybrid else []
    missing += [] if asked else ["a load or --yield-mpa"]
    if case.report_missing("the contact pressure", missing, asked=asked):
        return []
    assert geometry.element_mm
    assert geometry.inner_raceway_mm

    steel = element = options.modulus_mpa, options.poisson_ratio
    if options.ceramic_modulus_mpa and options.ceramic_poisson_ratio is not None:
        element = options.ceramic_modulus_mpa, options.ceramic_poisson_ratio
    modulus_mpa = hertz.contact_modulus_mpa(steel, element)
    case.work.intermediate["contact_modulus_mpa"] = modulus_mpa
    case.work.sources.append(_HERTZ)
    curvatures = hertz.rolling_curvatures(
        geometry.element_mm, geometry.inner_raceway_mm, geometry.contact_angle_deg or 0
    )
    patches: list[hertz.Patch] = []
    grooves_mm = options.inner_groove_radius_mm, options.outer_groove_radius_mm
    for ring, along, groove_mm in zip(("inner", "outer"), curvatures, grooves_mm, strict=True):
        case.work.intermediate[f"{ring}_rolling_radius_mm"] = 1 / along
        if options.roller_length_mm:
            patches.append(hertz.line_contact(along, options.roller_length_mm, modulus_mpa))
            continue
        assert groove_mm
        across = 2 / geometry.element_mm - 1 / groove_mm
        patches.append(ellipse := hertz.point_contact(along, across, modulus_mpa))
        case.work.intermediate |= {
            f"{ring}_long_axis_factor": ellipse.long_axis_factor,
            f"{ring}_short_axis_factor": ellipse.short_axis_factor,
        }
    return patches


def _fit_loss(case: Case) -> None:
    options, inner_mm = case.options, case.geometry.inner_raceway_mm
    bore_mm, shaft_bore_mm = case.work.figure("bore_mm"), options.shaft_bore_mm or 0
    missing = case.absent("interference_um")
    missing += [] if bore_mm else ["--bore-mm"]
    missing += [] if inner_mm else ["--inner-raceway-mm"]
    asked = options.given("interference_um", "shaft_bore_mm")
    case.report_missing("the clearance lost to the fit", missing, asked=asked)
    if options.interference_um is None or not bore_mm or not inner_mm:
        return
    if shaft_bore_mm >= bore_mm:
        raise OptionError(f"--shaft-bore-mm must be less than the bore of {bore_mm:g} mm")
    if options.shaft_bore_mm is None:
        case.work.notes.append("The shaft is taken as solid: else give --shaft-bore-mm.")
    case.work.sources.append(_LAME)
    case.results["fit_loss_um"] = clearance.fit_loss_um(
        options.interference_um, bore_mm, inner_mm, shaft_bore_mm
    )


def _temperature_loss(case: Case) -> None:
    what, difference_k = "the clearance lost to heat", case.options.temperature_difference_k
    if difference_k is None:
        case.report_missing(what, ["--temperature-difference-k"], asked=False)
        return
    size_mm, inner_mm = case.geometry.element_mm, case.geometry.inner_raceway_mm
    pitch_mm = inner_mm + size_mm if inner_mm and size_mm else case.work.assumed_pitch_diameter_mm()
    if pitch_mm is None:
        case.report_missing(what, case.absent_diameters(), asked=True)
        return
    if case.hybrid:
        case.work.warnings.append(
            "The loss to heat is that of steel elements. Ceramic ones expand less."
        )
    case.results["temperature_loss_um"] = clearance.temperature_loss_um(
        difference_k, pitch_mm, case.options.expansion_per_k
    )


def _initial_clearances_um(case: Case, is_asked: bool) -> list[float]:
    """Return the clearance that was given, or else both ends of the code's clearance class."""
    if case.options.clearance_um is not None:
        return [case.options.clearance_um]
    if case.geometry.contact_angle_deg or not (is_asked or case.geometry.count):
        return []
    least_um, most_um = case.work.figure("clearance_min_um"), case.work.figure("clearance_max_um")
    if least_um is None or most_um is None:
        return []
    case.work.notes.append(
        f"The clearance of this class is {least_um:g} to {most_um:g} µm. The results are for the "
        "largest, at which the fewest elements carry: for another, give --clearance-um."
    )
    return [least_um, most_um]


def _running_clearance_um(case: Case) -> float | None:
    causes = {"fit_loss_um": "interference_um", "temperature_loss_um": "temperature_difference_k"}
    losses = [loss for loss, cause in causes.items() if case.options.given(cause)]
    if not case.results.keys() >= set(losses):
        return None
    ends_um = _initial_clearances_um(case, is_asked=bool(losses))
    if not ends_um:
        if losses:
            case.report_missing("the running clearance", ["--clearance-um"], asked=False)
        return None
    if len(losses) < len(causes):
        case.work.notes.append("A loss of clearance that is not computed counts as zero.")
    lost_um = sum(case.results[loss] for loss in losses)
    least_um, running_um = min(ends_um) - lost_um, max(ends_um) - lost_um
    if losses and len(ends_um) > 1:
        case.work.intermediate["least_running_clearance_um"] = least_um
    if running_um < 0:
        case.work.warnings.append("No clearance is left: the bearing runs preloaded.")
    elif least_um < 0:
        case.work.warnings.append("A bearing at the tight end of its class runs preloaded.")
    # With nothing taken off, it is only the input again, and no result on its own.
    if losses:
        case.results["running_clearance_um"] = running_um
    return running_um
