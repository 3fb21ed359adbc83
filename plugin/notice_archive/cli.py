"""The `notices` command: arguments and output only.

Modules that bring in templates, search or PDF reading are imported by the command that needs them.
"""

import io
import sys
from collections.abc import Callable
from dataclasses import asdict
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, get_args

import click
from pydantic_core import to_json

from .commands import check as checking
from .commands import reports
from .commands.files import schema_text
from .commands.init import init_archive
from .commands.new import Request, new_notice
from .config.config_file import settings_near
from .events.kinds import KINDS
from .notices.loader import result_for
from .notices.notice_file import Stage
from .problems import NoticeError, Problem, counted, refusal, shown_path
from .results.record import record_of
from .results.result_csv import result_csv
from .text.dates import read_date
from .text.identifiers import read_number
from .text.values import choice_key, read_price

PATH = click.Path(path_type=Path)
config_option = click.option(
    "--config",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="The archive's mkdocs.yml. By default the nearest one.",
)
force_option = click.option("--force", is_flag=True, help="Replace files that exist.")


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # redirected on Windows, these would be in a code page
                stream.reconfigure(encoding="utf-8")
        try:
            return super().invoke(ctx)
        except NoticeError as error:
            click.echo(error, err=True)
        except OSError as error:
            if not error.filename:
                raise
            click.echo(Problem.at(error.filename, 1, error.strerror or "cannot be used"), err=True)
        raise click.exceptions.Exit(1)


class _Value(click.ParamType[Any]):
    """An argument that is read as a notice file's value is."""

    def __init__(self, name: str, read: Callable[[str], object]) -> None:
        self.name, self._read = name, read

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self._read(value) if isinstance(value, str) else value
        except ValueError as error:
            self.fail(str(error), param, ctx)


class _Choice(click.Choice[str]):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        return super().convert(choice_key(value), param, ctx)


PRICE, NUMBER = _Value("price", read_price), _Value("number", read_number)


@click.group(cls=_Commands)
@click.version_option(package_name="mkdocs-notice-archive")
def main() -> None:
    """Write, check and adjust corporate action notices.

    Exit status 0 is success, 1 a problem in the input, and 2 a wrong call.
    """


@main.command()
@click.argument("paths", nargs=-1, type=PATH)
@click.option("--against", metavar="INDEX", help="The published index.json, as a path or an address.")
@click.option("--first-publication", is_flag=True, help="Accept that the index does not exist yet.")
@click.option("--format", "form", type=click.Choice(["text", "json", "github"]), default="text")
@click.option("--summary", type=PATH, help="Append the new and changed results to this file, as Markdown.")
@config_option
def check(
    paths: tuple[Path, ...],
    against: str | None,
    first_publication: bool,
    form: str,
    summary: Path | None,
    config: Path | None,
) -> None:
    """Report every problem in the archive, or in some files or folders."""
    if against == "":
        raise click.BadParameter("is empty", param_hint="--against")
    outcome = checking.check(paths, config, against, first_publication=first_publication, review=bool(summary))
    problems = outcome.problems
    if summary:
        with summary.open("a", encoding="utf-8") as file:
            file.write(reports.job_summary(outcome.reviews, problems))
    if form == "json":
        click.echo(to_json({"schema_version": 1, "problems": [asdict(problem) for problem in problems]}, indent=2))
    else:
        for problem in problems:
            click.echo(reports.annotation(problem) if form == "github" else problem)
        click.echo(
            counted(len(problems), "problem") if problems else f"{counted(outcome.notices, 'notice')}, no problems"
        )
    sys.exit(1 if problems else 0)


@main.command()
@click.argument("file", type=PATH)
@click.option("--price", type=PRICE, help="A what-if closing price, which makes the result indicative.")
@click.option("--format", "form", type=click.Choice(["table", "json", "csv"]), default="table")
@config_option
def adjust(file: Path, price: Decimal | None, form: str, config: Path | None) -> None:
    """Print the result of one notice."""
    settings = settings_near(file, config)
    record = record_of(result_for(file, settings, price), settings)
    if form == "csv":
        click.echo(result_csv(record).encode(), nl=False)
    else:
        click.echo(to_json(record, indent=2) if form == "json" else reports.text_result(record))


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@force_option
def init(folder: Path, force: bool) -> None:
    """Start a new archive, with a workflow that publishes it."""
    requirement = init_archive(folder, overwrite=force)
    click.echo(f"Started an archive in {folder}. Go there, then run: notices new --help, or mkdocs serve")
    if "file://" in requirement:
        click.echo("requirements.txt names a path on this machine: give it an address that your CI can reach.")


@main.command()
@click.argument("number", required=False, type=NUMBER)
@click.option("--kind", type=_Choice(list(KINDS)), help="The event of a first notice.")
@click.option("--follows", type=NUMBER, help="The notice whose terms this one inherits.")
@click.option("--stage", type=_Choice(get_args(Stage)))
@click.option("--price", type=PRICE, help="The official closing price, for a Final Notice or a correction.")
@click.option("--issued", type=_Value("date", read_date), help="By default today.")
@click.option("--out", type=PATH, metavar="FILE", help="By default <notices>/<year>/<slug>.yaml.")
@force_option
@config_option
def new(issued: date | None, out: Path | None, force: bool, config: Path | None, **terms: Any) -> None:
    """Start the file of notice NUMBER.

    \b
    notices new CA/2027/001/A --kind special_dividend
    notices new CA/2027/002/A --follows CA/2027/001/A --stage final --price 44.60
    """
    request = Request(issued=issued or date.today(), **terms)
    if not request.kind and not request.follows:
        raise click.UsageError("give --kind for a first notice, or --follows for a later one")
    if request.price and request.stage not in ("final", "correction"):
        raise click.UsageError("--price is the official close, so it needs --stage final or --stage correction")
    path, has_gaps = new_notice(request, settings_near(out or Path(), config), out, overwrite=force)
    shown = shown_path(path)
    click.echo(
        f"Wrote {shown}. " + ("Replace each TODO in it." if has_gaps else f"See it with: notices adjust {shown}")
    )


@main.command("import")
@click.argument("files", nargs=-1, required=True, type=PATH)
@click.option("--out", required=True, type=PATH, metavar="DIR", help="The folder for the drafts.")
@force_option
@config_option
def import_(files: tuple[Path, ...], out: Path, force: bool, config: Path | None) -> None:
    """Draft notice files from notices in text, Markdown or PDF, or from a folder of them."""
    from rich.console import Console
    from rich.progress import track

    from .commands.import_ import import_notices, source_files

    sources, console = source_files(files), Console(stderr=True)
    if not sources:
        raise refusal(files[0], 1, "the folder has no files")
    tracked = track(sources, "Importing", console=console, disable=len(sources) < 2 or not console.is_terminal)
    imported = import_notices(tracked, out, settings_near(out, config), overwrite=force)
    for gap in imported.gaps:
        click.echo(gap)
    click.echo(f"{counted(len(imported.written), 'draft')} in {out}, with {counted(len(imported.gaps), 'gap')}")
    if imported.problems:
        raise NoticeError(imported.problems)


@main.command()
@click.argument("folder", metavar="DIR", type=PATH)
@force_option
@config_option
def export(folder: Path, force: bool, config: Path | None) -> None:
    """Write pages, data and assets into the docs folder of a site builder that runs no plugins."""
    from .site.export import export as write_export

    click.echo(write_export(settings_near(Path(), config), folder, overwrite=force))


@main.command()
def schema() -> None:
    """Print the JSON Schema of a notice file."""
    click.echo(schema_text().encode(), nl=False)
