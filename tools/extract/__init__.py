"""One module for each source. Each turns the source's text into the tables of its seed folder."""
