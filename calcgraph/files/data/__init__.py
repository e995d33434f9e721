"""One reader for every series and table that comes from a data file."""

from calcgraph.files.data.column import Column, Provenance
from calcgraph.files.data.reader import read_column

__all__ = ["Column", "Provenance", "read_column"]
