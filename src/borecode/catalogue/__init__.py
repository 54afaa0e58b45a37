"""The database, and what it says about a part as it is ordered."""
