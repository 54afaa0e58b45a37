"""SNR's own methods for spacers and grease, from its MachLine catalogue."""

from math import prod

from borecode.engineering.mounting.bearing import Results, SpindleBearing
from borecode.engineering.mounting.options import Options, Severity
from borecode.engineering.mounting.preload import pair_share

_HOTTEST_C = 120
# Te and Ta.
_SEVERITY_FACTORS = {Severity.LOW: 1.0, Severity.MEDIUM: 0.8, Severity.HIGH: 0.5}


class SnrBearing(SpindleBearing):
    maker = "SNR"
    greased_suffix = "D"

    def spacer_change(self, from_n: float, to_n: float) -> Results:
        """The two spacers of a pair must differ by a = 2 K (Pri^(2/3) - Prs^(2/3))."""
        share = pair_share(self)
        if not (share and (constant := self.work.figure("deflection_constant_um_per_dan_2_3"))):
            return super().spacer_change(from_n, to_n)
        from_um, to_um = (deflection_um(constant, each * share) for each in (from_n, to_n))
        self.work.intermediate["gap_before_clamping_um"] = 2 * from_um
        difference_um = self.work.intermediate["spacer_difference_um"] = 2 * (from_um - to_um)
        self.note("SNR gives the difference between the two spacers, but not which to shorten.")
        return {"spacer_change_um": abs(difference_um)}

    def grease_factor(self, rpm: float | None) -> float | None:
        if rpm is None:
            self.note("The grease to fill is 60 to 100 % of the reference, by speed: give --rpm.")
            return None
        if not (limit_rpm := self.work.figure("speed_grease_rpm")):
            return super().grease_factor(rpm)
        percent = self.work.intermediate["share_of_grease_limit_percent"] = 100 * rpm / limit_rpm
        factor = self.work.intermediate["grease_factor"] = grease_speed_factor(percent)
        self.note("SNR allows 10 % more or less grease.")
        return factor

    def relubrication(self, options: Options) -> Results:
        """The relubrication interval is Fc = Fb Te Ta Tt: the basic one times three factors."""
        if not self.size:
            return super().relubrication(options)
        if not (options.environment and options.application) or options.temperature_c is None:
            self.note("For relubrication, give --environment, --application and --temperature-c.")
            return {}
        if options.temperature_c > _HOTTEST_C:
            warning = f"SNR's grease and its relubrication factors end at {_HOTTEST_C} °C."
            self.work.warnings.append(warning)
            return {}
        factors = {
            "environment_factor": _SEVERITY_FACTORS[options.environment],
            "application_factor": _SEVERITY_FACTORS[options.application],
            "temperature_factor": temperature_factor(options.temperature_c),
        }
        self.work.intermediate |= factors
        factor, base_h = prod(factors.values()), options.base_relubrication_h
        if base_h is None:
            self.note(
                "SNR's diagram of the basic interval is not available: give --base-relubrication-h."
            )
        return {"relubrication_factor": factor, "relubrication_h": base_h and base_h * factor}


def deflection_um(constant_um_per_dan_2_3: float, load_n: float) -> float:
    """One bearing's axial deflection: δa = K Fa^(2/3), with Fa in daN.

    >>> round(deflection_um(0.49, 1100), 2)  # 7014HV
    11.25
    """
    return float(constant_um_per_dan_2_3 * (load_n / 10) ** (2 / 3))


def grease_speed_factor(speed_percent: float) -> float:
    """The share of the table's volume to fill at this share of the grease limit.

    >>> 10 * grease_speed_factor(64)  # 7016 at 7,000 rpm
    7.5
    """
    return 1.0 if speed_percent < 35 else 0.75 if speed_percent <= 75 else 0.6


def temperature_factor(temperature_c: float) -> float:
    """Return the temperature factor Tt of the relubrication interval, up to 120 °C.

    Two bands meet at 85 °C, which takes the shorter interval.

    >>> temperature_factor(80)
    0.8
    """
    return 1.0 if temperature_c < 75 else 0.8 if temperature_c < 85 else 0.5
