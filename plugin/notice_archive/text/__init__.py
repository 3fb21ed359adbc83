"""Bytes to located values: encodings, YAML, tables, numbers, dates and identifiers. Knows no notice."""
