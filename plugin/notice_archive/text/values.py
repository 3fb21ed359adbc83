"""The kinds of value in a notice file: how each is read from text, and how the JSON Schema shows it."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import lru_cache
from typing import Annotated, Any, Literal, TypeVar
from urllib.parse import urlsplit

from pydantic import PlainValidator, ValidationInfo

from ..problems import quoted, suggestion
from . import dates, identifiers, limits
from .decoding import CONTROL
from .numbers import MachineNumber, Numbers, sure_number
from .yaml_tree import normal_key

T = TypeVar("T")

ANY_LANGUAGE = "und"  # ISO 639's "undetermined": a text given once, for every language
_FLAGS = dict.fromkeys(("true", "yes", "y", "on", "1", "ja", "waar"), True) | dict.fromkeys(
    ("false", "no", "n", "off", "0", "nee", "onwaar"), False
)
_PUT_CALL = {"c": "call", "call": "call", "calls": "call", "p": "put", "put": "put", "puts": "put"}


@dataclass(frozen=True)
class Reading:
    """What a field needs to know about the rest of its file."""

    numbers: Numbers
    currency: str | None = None
    cash_currency: str | None = None


def scalar(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError("needs a single value, not a list or a group of keys: if it is text, put it in quotes")
    if not value.isprintable() and CONTROL.search(value):
        raise ValueError("holds a control character: remove it")
    if value[:1] in "“‘" and value[-1:] in "”’":  # a word processor's quotes, which YAML takes for text
        return value[1:-1]
    return value


def _from_text(read: Callable[[str], T], schema: Any = str) -> PlainValidator:
    remembered = lru_cache(maxsize=4096)(lambda text: read(scalar(text)))
    return PlainValidator(
        lambda value: remembered(value) if isinstance(value, str) else scalar(value), json_schema_input_type=schema
    )


def _number(read: Callable[[str, Reading], Decimal], *, zero: bool = False) -> PlainValidator:
    def validate(value: object, info: ValidationInfo) -> Decimal:
        if isinstance(value, str) and (sure := sure_number(value)):
            return sure
        assert isinstance(info.context, Reading)
        number = read(scalar(value), info.context)
        if number <= 0 and (number < 0 or not zero):
            raise ValueError(f"{quoted(value)} must be {'zero or more' if zero else 'more than zero'}")
        return number

    return PlainValidator(validate, json_schema_input_type=float | str)


def _amount(text: str, file: Reading) -> Decimal:
    return file.numbers.read(text, file.currency)


def _price(text: str, file: Reading) -> Decimal:
    # A price is added to a file later, often by someone else: 2,955 among decimal points is no sure 2955.
    return file.numbers.read(text, file.currency, False if "," in text else None)


def read_price(price: Decimal | str) -> Decimal:
    """A price that comes on its own, from a command or a program."""
    text = MachineNumber(price) if isinstance(price, Decimal) else price.strip()
    number = _price(text, Reading(Numbers(tuple, lambda: True)))
    if number <= 0:
        raise ValueError(f"{quoted(price)} must be more than zero")
    return number


def _strike(text: str, file: Reading) -> Decimal:
    return file.numbers.read(text, file.currency, None if file.numbers.is_settled_for(text) else True)


def _cash(text: str, file: Reading) -> Decimal:
    return file.numbers.read(text, file.cash_currency, thousands=False)


def _lot(text: str, file: Reading) -> Decimal:
    return file.numbers.read(text, "", thousands=True)


def _factor(text: str, file: Reading) -> Decimal:
    return file.numbers.read(text, "", thousands=False)


def _places(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,2}", text) or int(text) > 12:
        raise ValueError(f"{quoted(text)} is not a whole number from 0 to 12")
    return int(text)


def _flag(text: str) -> bool:
    if text.lower() not in _FLAGS:
        raise ValueError(f"{quoted(text)} is neither true nor false")
    return _FLAGS[text.lower()]


def _put_call(text: str) -> str:
    if text.lower() not in _PUT_CALL:
        raise ValueError(f"{quoted(text)} is neither put nor call")
    return _PUT_CALL[text.lower()]


def _name(text: str) -> str:
    if not 0 < len(text) <= limits.NAME_LENGTH:
        raise ValueError(f"must have 1 to {limits.NAME_LENGTH} characters")
    return " ".join(text.split())


def read_link(text: str) -> str:
    try:
        parts = urlsplit(text)
    except ValueError:
        parts = None
    if not parts or parts.scheme not in ("http", "https") or not parts.hostname or len(text) > 2000:
        raise ValueError(f"{quoted(text)} is not a web address: start it with https://")
    return re.sub(r"\s", "%20", text)


def _text(value: object) -> dict[str, str]:
    given = value if isinstance(value, dict) else {ANY_LANGUAGE: value}
    texts = {normal_key(str(key)): scalar(text) for key, text in given.items() if text is not None}
    for language, text in texts.items():
        if not re.fullmatch(r"[a-z]{2,3}(_[a-z]{2,4})?", language):
            raise ValueError(
                f"{quoted(language)} is not a language code like en or nl: put text that holds a colon in quotes"
            )
        if len(text) > limits.TEXT_LENGTH:
            raise ValueError(f"is longer than the limit of {limits.TEXT_LENGTH:,} characters")
    return texts


def choice_key(text: str) -> str:
    return normal_key(text[:60].lower())


def one_of(choices: Collection[str]) -> PlainValidator:
    def read(text: str) -> str:
        if choice_key(text) not in choices:
            raise ValueError(f"{quoted(text)} is not known: {suggestion(choice_key(text), choices)}")
        return choice_key(text)

    return _from_text(read, Literal[tuple(choices)])


Amount = Annotated[Decimal, _number(_amount, zero=True)]
Price = Annotated[Decimal, _number(_price)]
Deduction = Annotated[Decimal, _number(_price, zero=True)]
Strike = Annotated[Decimal, _number(_strike)]
Cash = Annotated[Decimal, _number(_cash)]
Dividend = Annotated[Decimal, _number(_cash, zero=True)]
Lot = Annotated[Decimal, _number(_lot)]
Factor = Annotated[Decimal, _number(_factor)]
Places = Annotated[int, _from_text(_places, int | str)]
Flag = Annotated[bool, _from_text(_flag, bool | str)]
Date = Annotated[date, _from_text(dates.read_date)]
Expiry = Annotated[str, _from_text(dates.read_expiry, str | int)]
PutCall = Annotated[str, _from_text(_put_call)]
Number = Annotated[str, _from_text(identifiers.read_number, str | int)]
Isin = Annotated[str, _from_text(identifiers.read_isin)]
Code = Annotated[str, _from_text(identifiers.read_code, str | int)]
Currency = Annotated[str, _from_text(identifiers.read_currency)]
Key = Annotated[str, _from_text(lambda text: choice_key(text).replace("_", "-"))]
Name = Annotated[str, _from_text(_name)]
Reference = Annotated[str, _from_text(str)]
Link = Annotated[str, _from_text(read_link)]
Text = Annotated[dict[str, str], PlainValidator(_text, json_schema_input_type=str | dict[str, str])]

# The keys whose values tell a file's decimal mark.
NUMBER_KEYS = frozenset(
    """cash ordinary_dividend fx_rate old new held subscription_price missed_dividend per_share price
    cum_price ratio lot_step price_step lot_size published_lot_size strikes strike settlement_price
    published_strike published_settlement_price""".split()
)
