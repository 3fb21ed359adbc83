"""The text of a source file."""

from pathlib import Path

import pypdfium2

from ..problems import refusal
from ..text import limits
from ..text.decoding import CONTROL, read_bytes, read_text, tidy

_TEXT_SUFFIXES = (".txt", ".text", ".md", ".markdown", "")


def read_original(path: Path) -> str:
    if path.suffix.lower() == ".pdf":
        return _pdf_text(path)
    if path.suffix.lower() not in _TEXT_SUFFIXES:
        raise refusal(path, 1, "only text, Markdown and PDF files can be imported")
    return read_text(path, limits.NOTICE_BYTES)


def _pdf_text(path: Path) -> str:
    try:
        with pypdfium2.PdfDocument(read_bytes(path, limits.DOCUMENT_BYTES)) as document:
            if len(document) > limits.PDF_PAGES:
                raise refusal(path, 1, f"the PDF has more than the limit of {limits.PDF_PAGES} pages")
            pages = [page.get_textpage().get_text_range() for page in document]
    except pypdfium2.PdfiumError:
        raise refusal(path, 1, "the PDF cannot be opened: it is damaged, or has a password") from None
    if not any(page.strip() for page in pages):
        raise refusal(path, 1, "the PDF has no text, so it is probably a scan: run OCR on it, or use notices new")
    # PDFium marks a hyphen at the end of a line with U+FFFE or U+0002.
    return CONTROL.sub("", tidy("\n".join(pages)).replace("\ufffe", "-").replace("\x02", "-"))
