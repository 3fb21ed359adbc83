"""`mkdocs.yml` to settings."""
