"""The plugin's helpers: what it takes to fit the archive into a MkDocs theme."""
