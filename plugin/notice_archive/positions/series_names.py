"""A series in one cell, as brokers write it: `MT C35.00 17DEC21`, `MT 17DEC21 35 C` or `MT 211217C00035000`."""

import re
from decimal import Decimal
from functools import lru_cache

from ..text.dates import MONTHS, read_expiry
from .holding import Holding

# The page compiles these too, so they keep to what JavaScript reads alike.
_EXPIRY = r"(?<expiry>(?:[0-9]{1,2} ?)?[A-Z]{3} ?'?(?:20)?[0-9]{2})"
_STRIKE = r"(?<strike>[0-9]{1,9}(?:\.[0-9]{1,8}|,[0-9]{1,2})?)"
_SIDE = r"(?<side>C|P|CALL|PUT)"
_FUTURE = r"(?:F|FUT|FUTURE)"
CODE = r"[A-Z0-9]{1,12}"
FORMS = [
    f"(?<code>{CODE}) {rest}"
    for rest in (
        f"{_SIDE} ?{_STRIKE} {_EXPIRY}",
        f"{_EXPIRY} {_STRIKE} ?{_SIDE}",
        f"{_EXPIRY} {_SIDE} ?{_STRIKE}",
        f"{_SIDE} {_EXPIRY} {_STRIKE}",
        r"(?<day>[0-9]{6})(?<side>C|P)(?<thousandths>[0-9]{8})",
        f"{_FUTURE} {_EXPIRY}",
        f"{_EXPIRY}(?: {_FUTURE})?",
    )
]
_A_DATE = (
    rf"(?:^|[^A-Z])(?:{'|'.join(MONTHS).upper()})[-/ ']*[0-9]{{2}}|[0-9][-/.][0-9]+[-/.][0-9]|20[0-9]{{2}}-?[01][0-9]"
)
_A_KIND = rf"(?:^|[^A-Z])(?:C|P|CALL|PUT|{_FUTURE})(?:$|[ 0-9])"
# A name in some other form must not pass for a share's, and so for unaffected.
LIKE_A_SERIES = rf"^(?=.*(?:{_A_DATE}))(?=.*{_A_KIND})|[0-9]{{6}}[CP][0-9]{{8}}"

_FORMS = [re.compile(form.replace("(?<", "(?P<")) for form in FORMS]
_LIKE_A_SERIES = re.compile(LIKE_A_SERIES)


def _plain(text: str) -> str:
    return " ".join(text[:200].upper().split())


def is_like_a_series(text: str) -> bool:
    return bool(_LIKE_A_SERIES.search(_plain(text)))


@lru_cache(maxsize=65536)
def read_series_name(text: str) -> Holding | None:
    name = _plain(text)
    for form in _FORMS if " " in name else ():
        if match := form.fullmatch(name):
            parts = match.groupdict()
            try:
                expiry = read_expiry(parts.get("expiry") or f"20{parts['day']}")
            except ValueError:
                continue
            if "side" not in parts:
                return Holding(parts["code"], expiry=expiry)
            digits = parts.get("strike") or f"{parts['thousandths'][:5]}.{parts['thousandths'][5:]}"
            if strike := Decimal(digits.replace(",", ".")):
                return Holding(parts["code"], None, expiry, "call" if parts["side"][0] == "C" else "put", strike)
    return None
