"""The tables behind a bearing's life."""

from sqlalchemy import Double, Table

from borecode.database.schema.columns import key, metadata, positive, required, source_column

# The factors of the equivalent loads, against the axial load.
load_factor = Table(
    "load_factor",
    metadata,
    source_column(in_key=True),
    # "single", which holds for tandems too, or "pair".
    key("layout"),
    # The contact angle in degrees, or a deep groove bearing's clearance.
    key("variant"),
    # Fa/C0 for SNR; f0 Fa/C0 for SKF, and twice that for its pairs. Zero where one row holds all.
    key("relative_load", Double),
    *(required(name, Double) for name in ("e", "x", "y", "y1", "x0", "y0")),
    *positive("e", "x", "y"),
)

# Against a condition of service: SNR's life factors, and the adjusted condition for SKF Explorer.
life_curve = Table(
    "life_curve",
    metadata,
    source_column(in_key=True),
    key("name"),
    key("argument", Double),
    required("value", Double),
    *positive("value"),
)
