"""The schema, its upgrades and its queries. Nothing here knows a code."""
