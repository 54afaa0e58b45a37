"""The figures of a lock nut."""

from borecode.database.figures import Figures


class LockNutFigures(Figures):
    """`bore_mm` is the diameter of the thread, and `static_load_kn` repeats the breaking load."""

    pitch_mm: float | None = None
    # The axial load that strips the thread, and the most that may be applied in service.
    breaking_load_kn: float | None = None
    working_load_kn: float | None = None
    face_diameter_mm: float | None = None
    tightening_torque_nm: float | None = None
    # Of a nut that was tightened and locked with the torques given here.
    loosening_torque_nm: float | None = None
    # "slots" or "blind holes": where the spanner grips.
    drive: str | None = None
    insert_count: int | None = None
    insert_screw: str | None = None
    insert_torque_min_nm: float | None = None
    insert_torque_max_nm: float | None = None
