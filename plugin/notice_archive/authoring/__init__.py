"""What the `notices` commands do, apart from reading their arguments."""
