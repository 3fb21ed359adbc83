"""A module for each command of `notices`."""
