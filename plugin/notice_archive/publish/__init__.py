"""Results -> pages, data, feeds and search records. Nothing here knows which tool builds the site."""
