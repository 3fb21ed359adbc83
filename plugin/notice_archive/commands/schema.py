"""`notices schema`."""

import click

from .files import schema_text


@click.command("schema")
def command() -> None:
    """Print the JSON Schema of a notice file."""
    click.echo(schema_text().encode(), nl=False)
