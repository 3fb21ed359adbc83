"""`notices export`."""

from pathlib import Path

import click

from ..config.config_file import settings_near
from ..site.export import export
from .arguments import PATH, config_option, force_option


@click.command("export")
@click.argument("folder", metavar="DIR", type=PATH)
@force_option
@config_option
def command(folder: Path, force: bool, config: Path | None) -> None:
    """Write pages, data and assets into the docs folder of a site builder that runs no plugins."""
    click.echo(export(settings_near(Path(), config), folder, overwrite=force))
