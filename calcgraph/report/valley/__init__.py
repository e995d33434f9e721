"""A screening for a reader: its tables, and a web page with a map."""
