"""A notice's page as a PDF."""
