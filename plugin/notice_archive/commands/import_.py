"""`notices import`: source files -> draft notice files in a folder."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

import click
from rich.console import Console
from rich.progress import track

from ..config.config_file import settings_near
from ..config.own_folders import keep_apart, own_folders
from ..config.settings import Settings
from ..importing.draft import Gap, draft_text
from ..importing.notice_terms import read_terms
from ..importing.sources import read_original
from ..problems import NoticeError, Problem, counted, refusal
from ..text.identifiers import slug
from .arguments import PATH, config_option, force_option
from .files import schema_comment, write_file


@dataclass
class Imported:
    written: list[Path] = field(default_factory=list)
    gaps: list[Problem] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


@click.command("import")
@click.argument("files", nargs=-1, required=True, type=PATH)
@click.option("--out", required=True, type=PATH, metavar="DIR", help="The folder for the drafts.")
@force_option
@config_option
def command(files: tuple[Path, ...], out: Path, force: bool, config: Path | None) -> None:
    """Draft notice files from notices in text, Markdown or PDF, or from a folder of them."""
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


def source_files(paths: Iterable[Path]) -> list[Path]:
    """A folder stands for the files in it, hidden ones apart."""
    return [
        file
        for path in paths
        for file in (sorted(path.rglob("*")) if path.is_dir() else [path])
        if file == path or (file.is_file() and not any(p.startswith((".", "~$")) for p in file.relative_to(path).parts))
    ]


def import_notices(sources: Iterable[Path], folder: Path, settings: Settings, *, overwrite: bool) -> Imported:
    """One bad source does not stop the others."""
    imported = Imported()
    drafted_from: dict[Path, Path] = {}
    for source in sources:
        try:
            terms = read_terms(read_original(source), settings)
            if all(isinstance(terms[key], Gap) for key in ("number", "issued", "effective")):
                raise refusal(
                    source, 1, "this does not read as a notice: it has no number, Issue Date or Effective Date"
                )
            name = source.stem if isinstance(terms["number"], Gap) else terms["number"]
            path = folder / f"{slug(name) or 'draft'}.yaml"
            keep_apart(path, own_folders(settings, notices=False))
            if drafted_from.setdefault(path, source) != source:
                raise refusal(source, 1, f"this has the same number as {drafted_from[path]}, which is drafted already")
            text = schema_comment(path, settings.file) + draft_text(terms)
            write_file(path, text, overwrite=overwrite)
        except NoticeError as error:
            imported.problems += error.problems
            continue
        imported.written.append(path)
        lines = enumerate(text.splitlines(), start=1)
        imported.gaps += (Problem.at(path, n, f"gap: {line.strip(' -')}") for n, line in lines if Gap.MARK in line)
    return imported
