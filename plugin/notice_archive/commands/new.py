"""`notices new`: a commented starting file, or a follow-up that is complete as it is."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any, get_args

import click

from ..config.config_file import settings_near
from ..config.settings import Settings
from ..core.rounding import padded
from ..events.kinds import KINDS
from ..notices.chains import link
from ..notices.loader import open_folder
from ..notices.notice_file import Stage
from ..notices.reading import GAP
from ..problems import NoticeError, refusal, shown_path
from ..results.adjusting import resolve_chain
from ..text.identifiers import slug
from ..text.source import parse_source
from ..text.yaml_tree import yaml_scalar
from .arguments import DATE, NUMBER, PATH, PRICE, Choice, config_option, force_option
from .files import SCHEMA_NAME, schema_comment, schema_text, write_file

_SHARES = """\
  shares:
    old: TODO  # a holding of this many shares...
    new: TODO  # ...becomes this many in all
"""
_CASH = """\
  cash: TODO  # per share, like 9.18
  # shares: {old: 100, new: 77}  # if the number of shares changes too
  # cash_per: old_share  # or new_share; needed with shares
  # ordinary_dividend: 0.80  # if one goes ex on the same day
  # cash_currency: USD  # if the cash is not in the contracts' currency
  # fx_rate: 1.0748  # units of cash_currency per unit of the contracts' currency
"""
_TERMS = {
    "special_dividend": _CASH,
    "return_of_capital": _CASH,
    "split": _SHARES,
    "consolidation": _SHARES,
    "bonus_issue": _SHARES,
    "rights_issue": """\
  rights:
    held: TODO  # a holding of this many shares...
    new: TODO  # ...may buy this many new ones
  subscription_price: TODO
  # missed_dividend: 0.50  # a dividend that the new shares do not get
""",
    "demerger": """\
  distributed:
    name: TODO  # the company that is spun off
    per_share: TODO  # its shares for each share held
    price: TODO  # the price of one; leave it out with method: package
""",
    "takeover": """\
  offeror:
    name: TODO
  shares:  # for an offer of cash alone, leave this out and set method: fair_value
    old: TODO  # this many shares...
    new: TODO  # ...get this many of the offeror's
  # cash: 6.00  # per old share
""",
    "name_change": "new_name: TODO\n",
    "other": "background: TODO  # say what happens\n",
}
_ANNOUNCEMENT = """\
market: TODO  # {markets}
effective: TODO  # the first day on which the shares trade without the entitlement
company: TODO
isin: TODO
# new_isin:  # if it changes
# method: ratio  # or package, fair_value, none
event:
  kind: {kind}
{terms}contracts:
  - code: TODO
    lot_size: TODO
    # type: option  # or future, dividend_future
    # o_class: ALO  # the code for contracts that end up with a non-standard lot
    # strikes: [40, 44, 48]  # or series: a CSV or XLSX file beside this one
# conditions:
#   en: The general meeting must approve.
#   nl: De algemene vergadering moet instemmen.
"""


@dataclass(frozen=True)
class Request:
    number: str | None
    issued: date
    kind: str | None = None
    stage: str | None = None
    follows: str | None = None
    price: Decimal | None = None


@click.command("new")
@click.argument("number", required=False, type=NUMBER)
@click.option("--kind", type=Choice(list(KINDS)), help="The event of a first notice.")
@click.option("--follows", type=NUMBER, help="The notice whose terms this one inherits.")
@click.option("--stage", type=Choice(get_args(Stage)))
@click.option("--price", type=PRICE, help="The official closing price, for a Final Notice or a correction.")
@click.option("--issued", type=DATE, help="By default today.")
@click.option("--out", type=PATH, metavar="FILE", help="By default <notices>/<year>/<slug>.yaml.")
@force_option
@config_option
def command(issued: date | None, out: Path | None, force: bool, config: Path | None, **terms: Any) -> None:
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


def new_notice(request: Request, settings: Settings, target: Path | None, *, overwrite: bool) -> tuple[Path, bool]:
    """The file that was written, and whether it has gaps."""
    name = slug(request.number or f"draft {request.follows or request.kind}")
    path = (target or settings.notices_path / str(request.issued.year) / f"{name}.yaml").resolve()
    body = _body(request, settings)
    text = schema_comment(path, settings.file) + body
    if overwrite or not path.exists():
        _check_fit(path, text, request, settings)
    write_file(path, text, overwrite=overwrite)
    if not (schema := settings.file.with_name(SCHEMA_NAME)).exists():
        write_file(schema, schema_text())
    return path, GAP in body


def _body(request: Request, settings: Settings) -> str:
    values = {
        "number": request.number or GAP,
        "stage": request.stage or ("update" if request.follows else None),
        "follows": request.follows,
        "issued": request.issued.isoformat(),
    }
    if request.price:
        values["cum_price"] = _price(request.price)
    elif request.stage == "final" and request.follows:
        values["cum_price"] = GAP
    body = "".join(f"{key}: {yaml_scalar(value)}\n" for key, value in values.items() if value)
    if request.kind:
        markets = ", ".join(settings.all_markets)
        body += _ANNOUNCEMENT.format(markets=markets, kind=request.kind, terms=_TERMS[request.kind])
        return f"# Replace each {GAP}, then run: notices check\n{body}"
    if not request.price and request.stage != "cancellation":
        body += "# All else is inherited. Add only what changes.\n"
    return body


def _price(price: Decimal) -> str:
    """Three decimals could be read as thousands in a chain with decimal commas; four cannot."""
    text = padded(price, 2)
    return f"{text}0" if text[-4:-3] == "." else text


def _check_fit(path: Path, text: str, request: Request, settings: Settings) -> None:
    """Refuse a taken number, a fork or an impossible price now, not at the next build."""
    root = settings.notices_path
    archive = open_folder(root, settings) if root.is_dir() else None
    others = [document for chain in (archive.chains if archive else ()) for document in chain if document.path != path]
    document = parse_source(path, text)
    if request.follows and not request.kind and not any(other.slug == document.follows for other in others):
        message = f"{request.follows} is not in the archive, or cannot be read: check the number, or run notices check"
        raise refusal(path, document.line(("follows",)), message)
    chains, problems = link([*others, document])
    problems = [problem for problem in problems if problem.path == shown_path(path)]
    if not problems and GAP not in text:
        problems = resolve_chain(next(c for c in chains if document in c), settings, root).problems
    if problems:
        raise NoticeError(problems)
