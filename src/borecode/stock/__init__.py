"""Users' own tables: enriching a stock list, importing bearings, and reading a duty."""
