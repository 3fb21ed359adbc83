"""`notices export`."""

from pathlib import Path

import click

from ..config.config_file import config_near, load_settings
from ..config.config_tree import docs_dir_of, read_config
from ..problems import shown_path
from ..site.export import export
from .arguments import PATH, config_option, force_option


@click.command("export")
@click.argument("folder", metavar="DIR", type=PATH)
@force_option
@config_option
def command(folder: Path, force: bool, config: Path | None) -> None:
    """Write pages, data and assets into the docs folder of a site builder that runs no plugins."""
    file = config_near(Path(), config)
    click.echo(export(load_settings(file), folder, overwrite=force))
    if file:
        _warn_if_outside_docs_dir(folder, file)


def _warn_if_outside_docs_dir(folder: Path, file: Path) -> None:
    """A builder that runs no plugins would publish a site without the archive, and say nothing."""
    docs_dir = docs_dir_of(read_config(file), file.parent).resolve()
    if not folder.resolve().is_relative_to(docs_dir):
        click.echo(
            f"{shown_path(file)} takes its pages from {shown_path(docs_dir)}, so a site that is built from it will "
            "lack this export: export to that folder, or change docs_dir.",
            err=True,
        )
