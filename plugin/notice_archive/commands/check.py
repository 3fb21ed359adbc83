"""`notices check`."""

import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import click
from pydantic_core import to_json

from ..config.config_file import CONFIG_NAMES, settings_near
from ..config.settings import Settings
from ..notices.folder import NOTICE_SUFFIXES
from ..notices.loader import Archive, open_folder, open_part, root_of
from ..problems import NoticeError, Problem, counted, refusal
from ..results.archive import Chain, each_chain
from ..results.promises import Current, broken_promises
from ..results.published_index import read_index
from ..results.record import entry_of, records_of
from . import reports
from .arguments import PATH, config_option
from .reports import markdown_result

Published = dict[str, dict[str, Any]]


@dataclass
class Outcome:
    notices: int = 0
    problems: list[Problem] = field(default_factory=list)
    reviews: list[str] = field(default_factory=list)  # each new or changed result, as Markdown


@click.command("check")
@click.argument("paths", nargs=-1, type=PATH)
@click.option("--against", metavar="INDEX", help="The published index.json, as a path or an address.")
@click.option("--first-publication", is_flag=True, help="Accept that the index does not exist yet.")
@click.option("--format", "form", type=click.Choice(["text", "json", "github"]), default="text")
@click.option("--summary", type=PATH, help="Append the new and changed results to this file, as Markdown.")
@config_option
def command(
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
    outcome = check(paths, config, against, first_publication=first_publication, review=bool(summary))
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


def check(
    paths: Sequence[Path], config: Path | None, against: str | None, *, first_publication: bool, review: bool
) -> Outcome:
    outcome = Outcome()
    published: Published = {}
    try:
        published = read_index(against, may_be_absent=first_publication).entries if against else {}
    except NoticeError as error:
        outcome.problems += error.problems

    current: dict[str, Current] = {}
    # Whether a notice has gone can only be told from the whole archive.
    for archive in _archives(paths, config, outcome.problems, whole=bool(against)):
        try:
            if not against and not review:
                outcome.notices += sum(each_chain(archive, len)[0])
                continue
            for chain in each_chain(archive, partial(_compared, archive.settings, published, review))[0]:
                outcome.notices += len(chain)
                current |= {now.entry["slug"]: now for now, _ in chain}
                outcome.reviews += (text for _, text in chain if text)
        except NoticeError as error:
            outcome.problems += error.problems
    if against and not outcome.problems:
        outcome.problems += broken_promises(against, published, current)
    outcome.problems = sorted(set(outcome.problems))
    return outcome


def _compared(settings: Settings, published: Published, review: bool, chain: Chain) -> list[tuple[Current, str]]:
    found = []
    for notice, record in zip(chain, records_of(chain, settings), strict=True):
        old = published.get(record["slug"], {})
        is_news = old.get("digest") != record["digest"] or old.get("company", notice.company) != notice.company
        text = markdown_result(record, "changed" if old else "new") if review and is_news else ""
        found.append((Current(entry_of(record, settings), notice.path), text))
    return found


def _archives(paths: Sequence[Path], config: Path | None, problems: list[Problem], *, whole: bool) -> Iterator[Archive]:
    groups: dict[Path, list[Path]] = defaultdict(list)
    settings_of: dict[Path, Settings] = {}
    for path in paths or [Path()]:
        try:
            settings = settings_near(path, config)
            if not paths or any((path / name).is_file() for name in CONFIG_NAMES):
                path = settings.notices_path
            elif not path.is_dir() and path.suffix.lower() not in NOTICE_SUFFIXES:
                what = "this is not a notice file (.yaml, .yml, .json)" if path.exists() else "there is no such path"
                raise refusal(path, 1, what)
        except NoticeError as error:
            problems += error.problems
            continue
        root, _ = root_of(path, settings)
        groups[root].append(path)
        settings_of[root] = settings
    for root, given in groups.items():
        try:
            if whole or any(path.resolve() == root for path in given):
                yield open_folder(root, settings_of[root])
            else:
                yield open_part(given, settings_of[root])
        except NoticeError as error:
            problems += error.problems
