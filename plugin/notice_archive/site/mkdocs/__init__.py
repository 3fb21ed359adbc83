"""What it takes to fit the archive into a MkDocs build and its theme."""
