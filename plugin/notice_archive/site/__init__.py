"""Results to pages, data, feeds and search. Only `mkdocs/` knows which tool builds the site."""
