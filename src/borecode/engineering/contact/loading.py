"""The loads on a bearing and on its most loaded element, and the pressures under that."""

from borecode.engineering.contact.case import Case
from borecode.engineering.contact.hertz import Ellipse, Line, Patch
from borecode.engineering.contact.sharing import RadialRow, axial_load_ratio
from borecode.engineering.kinds import is_double_row
from borecode.engineering.static_safety import least_static_safety
from borecode.errors import OptionError

_PALMGREN = "Palmgren's approach of a steel roller and its raceway"
# Beyond this share of the element's diameter, a half axis is no longer small beside it.
_LARGEST_HALF_AXIS = 0.25
# Under load, an angle below this grows so much that the nominal one says nothing.
_LEAST_AXIAL_ANGLE_DEG = 5
_STEEL_MODULI_MPA = (190_000, 220_000)
_STEEL_POISSON_RATIOS = (0.27, 0.33)


def apply_loads(case: Case, patches: list[Patch], running_clearance_um: float | None) -> None:
    """Add the loads and pressures on `patches`, the inner and outer contact, to the results."""
    options, work = case.options, case.work
    if work.part and work.part.set:
        work.notes.append("The loads are those on one bearing. The set's preload is not added.")
    worst = max(patches, key=lambda patch: patch.unit_pressure_mpa)
    limits_mpa = _limits_mpa(case, worst)
    limits_n = {name: worst.load_n(limit_mpa) for name, limit_mpa in limits_mpa.items()}
    case.results |= {f"{name}_element_load_kn": load / 1000 for name, load in limits_n.items()}

    row = None
    if case.geometry.contact_angle_deg:
        applied_n = _share_axial_load(case, limits_n)
    else:
        row = _radial_row(case, patches, running_clearance_um)
        applied_n = _share_radial_load(case, row, limits_n) if row else None
    if options.element_load_kn:
        applied_n = options.element_load_kn * 1000

    if applied_n:
        load_n = applied_n
        for name, limit_mpa in limits_mpa.items():
            warning = f"The contact pressure is above the {name} pressure."
            work.at_most(f"pressure, {name}", worst.pressure_mpa(load_n), limit_mpa, "MPa", warning)
    elif limits_n:
        name, load_n = min(limits_n.items(), key=lambda limit: limit[1])
        work.notes.append(f"The pressures and sizes are those at the {name} load.")
    else:
        return
    _describe_contacts(case, patches, load_n)
    if row and load_n >= row.preload_n:
        loads_n = row.loads_n(load_n)
        work.steps += [{"angle_deg": angle, "load_n": load} for angle, load in loads_n.items()]
        work.intermediate["radial_shift_um"] = 1000 * row.shift_mm(load_n)
        case.results["loaded_elements"] = len(loads_n)


def _limits_mpa(case: Case, worst: Patch) -> dict[str, float]:
    options, limits_mpa = case.options, {}
    case.report_missing("the permitted load", case.absent("permitted_pressure_mpa"), asked=False)
    case.report_missing("the load at first yield", case.absent("yield_mpa"), asked=False)
    if options.permitted_pressure_mpa:
        limits_mpa["permitted"] = options.permitted_pressure_mpa
    if options.yield_mpa:
        limits_mpa["yield"] = worst.yield_pressure_mpa(options.yield_mpa)
        case.work.intermediate["yield_pressure_mpa"] = limits_mpa["yield"]
        if not _STEEL_POISSON_RATIOS[0] <= options.poisson_ratio <= _STEEL_POISSON_RATIOS[1]:
            case.work.warnings.append("The yield pressure holds for a Poisson's ratio near 0.3.")
    return limits_mpa


def _absent_count(case: Case) -> list[str]:
    return [] if case.geometry.count else [f"--{case.geometry.element}-count"]


def _share_axial_load(case: Case, limits_n: dict[str, float]) -> float | None:
    """Record the bearing's axial load limits, and return the load on each ball if one is given."""
    axial_kn, count = case.options.axial_kn, case.geometry.count
    angle_deg = case.geometry.contact_angle_deg or 0
    if case.options.radial_kn:
        raise OptionError(
            "--radial-kn is shared only in a row with no contact angle:"
            " give --axial-kn or --element-load-kn"
        )
    missing = _absent_count(case)
    if angle_deg < _LEAST_AXIAL_ANGLE_DEG:
        missing.append(f"a --contact-angle-deg of {_LEAST_AXIAL_ANGLE_DEG} or more")
    if case.report_missing("the bearing's axial load", missing, asked=axial_kn) or not count:
        return None
    case.work.notes.append(
        "The contact angle is taken as fixed. Under load it grows, which eases the balls."
    )
    ratio = axial_load_ratio(count, angle_deg)
    case.results |= {f"{name}_axial_load_kn": ratio * n / 1000 for name, n in limits_n.items()}
    return axial_kn * 1000 / ratio if axial_kn else None


def _radial_row(case: Case, patches: list[Patch], clearance_um: float | None) -> RadialRow | None:
    options, count = case.options, case.geometry.count
    if options.axial_kn:
        raise OptionError("--axial-kn is shared only among balls with a contact angle")
    is_known = options.clearance_um is not None or case.work.figure("clearance_max_um") is not None
    missing = _absent_count(case) + ([] if is_known else ["--clearance-um"])
    if is_known and count and clearance_um is None:
        missing.append("what the losses of clearance need")
    asked = options.given("radial_kn", "clearance_um")
    case.report_missing("the bearing's radial load", missing, asked=asked)
    if not count or clearance_um is None:
        return None
    if isinstance(patches[0], Line):
        case.work.sources.append(_PALMGREN)
        if case.hybrid or not _STEEL_MODULI_MPA[0] <= options.modulus_mpa <= _STEEL_MODULI_MPA[1]:
            case.work.warnings.append("The load is shared as if rings and rollers were of steel.")
    case.work.notes.append("The radial load is that on one row, between rigid rings.")
    approach_mm = sum(patch.unit_approach_mm for patch in patches)
    return RadialRow(count, clearance_um / 1000, approach_mm, patches[0].load_exponent)


def _share_radial_load(case: Case, row: RadialRow, limits_n: dict[str, float]) -> float | None:
    """Record the bearing's radial load limits, and return the highest load on an element."""
    for name, limit_n in limits_n.items():
        case.results[f"{name}_radial_load_kn"] = row.radial_load_n(limit_n) / 1000
        if limit_n <= row.preload_n:
            case.work.warnings.append(f"The preload alone exceeds the {name} pressure.")
    radial_kn = case.options.radial_kn
    if radial_kn is None:
        case.report_missing("the pressure under a radial load", ["--radial-kn"], asked=False)
        return None
    _check_static_load(case, radial_kn)
    return row.top_load_n(radial_kn * 1000)


def _check_static_load(case: Case, radial_kn: float) -> None:
    """Check the load on one row against that row's share of the static rating."""
    work = case.work
    if work.part and (static_kn := work.figure("static_load_kn")):
        least = least_static_safety(work.part.spec)
        limit_kn = static_kn / least.value / (2 if is_double_row(work.part.spec) else 1)
        name = "load, static rating"
        work.at_most(name, radial_kn, limit_kn, "kN", least.warning, least.open_because)


def _describe_contacts(case: Case, patches: list[Patch], load_n: float) -> None:
    case.results["element_load_kn"] = load_n / 1000
    for ring, patch in zip(("inner", "outer"), patches, strict=True):
        sizes_mm = {f"{ring}_half_width_mm": patch.half_width_mm(load_n)}
        if isinstance(patch, Ellipse):
            sizes_mm[f"{ring}_half_length_mm"] = patch.half_length_mm(load_n)
        case.results |= {f"{ring}_pressure_mpa": patch.pressure_mpa(load_n), **sizes_mm}
        if max(sizes_mm.values()) > _LARGEST_HALF_AXIS * (case.geometry.element_mm or 0):
            case.work.warnings.append(
                f"The contact spans over half the {case.geometry.element}'s diameter,"
                " which is too large for Hertz's theory."
            )
