"""What the search page looks things up in."""
