"""The `notices` command. Each module of `commands/` that is named here has one `command`."""

import io
import sys
from importlib import import_module
from keyword import iskeyword
from typing import Any

import click

from .parallel import WorkerError, collector_paused
from .problems import NoticeError, Problem

COMMANDS = tuple("adjust check compare due export final import init mail new pdf positions schema".split())


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        """Only the command that runs is imported: some bring in templates, search or PDF reading."""
        if cmd_name not in COMMANDS:
            return None
        with collector_paused(lasting=True):
            module = import_module(f".commands.{cmd_name}{'_' * iskeyword(cmd_name)}", __package__)
        command: click.Command = module.command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # redirected on Windows, these would be in a code page
                stream.reconfigure(encoding="utf-8")
        try:
            return super().invoke(ctx)
        except NoticeError as error:
            click.echo(error, err=True)
        except BrokenPipeError:  # click ends quietly when the reader, such as `head`, has had enough
            raise
        except OSError as error:
            reason = error.strerror or str(error)
            click.echo(Problem.at(error.filename, 1, reason) if error.filename else f"notices: {reason}", err=True)
        except WorkerError as error:
            click.echo(f"notices: {error}", err=True)
        except MemoryError:
            click.echo("notices: there is not enough memory", err=True)
        raise click.exceptions.Exit(1)


@click.group(cls=_Commands)
@click.version_option(package_name="mkdocs-notice-archive")
def main() -> None:
    """Write, check and adjust corporate action notices.

    Exit status 0 is success, 1 a problem in the input, and 2 a wrong call.
    """
