"""Notice numbers, ISINs, contract codes and the addresses made from them."""

import re
from functools import lru_cache

from stdnum import isin
from stdnum.exceptions import InvalidChecksum, ValidationError

from ..problems import quoted


def slug(number: str) -> str:
    return re.sub(r"[^a-z0-9]+", "-", number.lower()).strip("-")


def contract_anchor(code: str) -> str:
    return f"contract-{code.lower()}"


def read_number(text: str) -> str:
    if not (len(text) <= 60 and text.isascii() and text.isprintable() and slug(text)):
        raise ValueError(f"{quoted(text)} is not a notice number: use up to 60 characters, like CA/2012/281/A")
    return " ".join(text.split())


@lru_cache(maxsize=4096)
def read_isin(text: str) -> str:
    try:
        return isin.validate(text[:40].replace("-", ""))
    except InvalidChecksum:
        raise ValueError(f"{quoted(text)} has the wrong check digit: one character is mistyped") from None
    except ValidationError:
        raise ValueError(f"{quoted(text)} is not an ISIN: it has 12 characters, like NL0006034001") from None


def read_code(text: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9]{1,12}", text):
        raise ValueError(f"{quoted(text)} is not a contract code: use up to 12 letters and digits, like ASL")
    return text.upper()


def currency_label(text: str) -> str:
    """The code for a sign or a word. Capitals matter only in GBp, which is pence."""
    if text in ("GBp", "p"):
        return "GBX"
    return {"€": "EUR", "EURO": "EUR", "£": "GBP", "PENCE": "GBX"}.get(text.upper(), text.upper())


def read_currency(text: str) -> str:
    code = currency_label(text)
    if not re.fullmatch(r"[A-Z]{3}", code):
        raise ValueError(f"{quoted(text)} is not a currency code: write it like EUR, or GBX for pence")
    return code
