"""From a formula's text to a typed expression: `parser`, then `checker`."""
