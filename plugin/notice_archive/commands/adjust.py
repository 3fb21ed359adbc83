"""`notices adjust`."""

from decimal import Decimal
from pathlib import Path

import click
from pydantic_core import to_json

from ..config.config_file import settings_near
from ..results.archive import result_for
from ..results.record import record_of
from ..results.result_csv import result_csv
from . import reports
from .arguments import PATH, PRICE, config_option


@click.command("adjust")
@click.argument("file", type=PATH)
@click.option("--price", type=PRICE, help="A what-if closing price, which makes the result indicative.")
@click.option("--format", "form", type=click.Choice(["table", "json", "csv"]), default="table")
@config_option
def command(file: Path, price: Decimal | None, form: str, config: Path | None) -> None:
    """Print the result of one notice."""
    settings = settings_near(file, config)
    record = record_of(result_for(file, settings, price), settings)
    if form == "csv":
        click.echo(result_csv(record).encode(), nl=False)
    else:
        click.echo(to_json(record, indent=2) if form == "json" else reports.text_result(record))
