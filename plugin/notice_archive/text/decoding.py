"""Bytes -> text, for files as Notepad and Excel save them."""

import codecs
import os
import re
import stat
import unicodedata
from pathlib import Path

from ..problems import refusal
from .limits import MB

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SPACES = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000\u2028\u2029]")
_INVISIBLE = re.compile("[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]")
CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        status = os.stat(path)
        if not stat.S_ISREG(status.st_mode):
            raise refusal(path, 1, "this is not an ordinary file")
        if status.st_size > limit:
            raise refusal(path, 1, f"the file is larger than the limit of {limit // MB} MB")
        with open(path, "rb", buffering=0) as file:
            return file.readall()
    except FileNotFoundError:
        raise refusal(path, 1, "there is no such file") from None
    except OSError as error:
        raise refusal(path, 1, f"the file cannot be read: {error.strerror}") from None


def read_text(path: Path, limit: int) -> str:
    """The file's text with plain spaces and `\\n` line ends."""
    text = tidy(_decode(path, read_bytes(path, limit)).rstrip("\x1a"))
    if found := CONTROL.search(text):
        line = text.count("\n", 0, found.start()) + 1
        raise refusal(path, line, f"control character U+{ord(found[0]):04X}: is this a text file?")
    return text


def tidy(text: str) -> str:
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    text = text.replace("\f", " ")
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _INVISIBLE.sub("", _SPACES.sub(" ", text)))


def without_accents(text: str) -> str:
    return text if text.isascii() else re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", text))


def _decode(path: Path, raw: bytes) -> str:
    encoding = next((name for mark, name in _MARKS if raw.startswith(mark)), None)
    if encoding is None and b"\0" in raw[:2]:
        encoding = "utf-16-be" if raw[0] == 0 else "utf-16-le"
    try:
        return raw.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
    # Valid UTF-8 characters beside invalid ones mean two encodings, and either reading would garble a name.
    # So would Windows-1252 for a word with no plain letter in it, which is from some other code page.
    if encoding is None and raw.decode("utf-8", "ignore").isascii() and not re.search(rb"[\x81-\x9f\xa1-\xff]{4}", raw):
        try:
            return raw.decode("cp1252")
        except UnicodeDecodeError:
            pass
    raise refusal(path, line, "the encoding is mixed or unknown: retype this line and save the file as UTF-8")
