"""When two spellings name one company."""

import unicodedata
from functools import lru_cache

LEGAL_FORMS = frozenset("NV BV SA SE AG PLC SPA SCA SGPS KGAA LTD INC OYJ AB ASA".split())


@lru_cache(maxsize=8192)
def name_key(name: str) -> str:
    """A name's letters and digits, in any script, as capitals without accents."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name).upper())) or name


def is_same_name(one: str, other: str) -> bool:
    """A legal form may be left off, but not differ: Unilever NV and Unilever plc were two companies."""
    short, long = sorted((name_key(one), name_key(other)), key=len)
    return long.startswith(short) and (long == short or long[len(short) :] in LEGAL_FORMS)
