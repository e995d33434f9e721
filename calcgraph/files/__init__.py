"""Models, rule sets and cases in, with the line that each value came from."""
