"""The adjustment arithmetic. Exact and pure: no files, clock, language or MkDocs."""
