"""A notice on paper, from the page and from `notices pdf`."""

import sys

import pypdfium2
import pytest

from notice_archive.site.printing.chromium import print_page

from ..support import build, contents, follow_up, notice, notices, project, write

STRIKES = ", ".join(map(str, range(20, 140)))


def sheets(pdf):
    document = pypdfium2.PdfDocument(pdf)
    assert [round(side / 72 * 25.4) for side in document[0].get_size()] == [210, 297]
    return [" ".join(sheet.get_textpage().get_text_range().split()) for sheet in document]


def test_printing_gives_the_notice_alone_and_each_sheet_says_what_it_is(open_page, url):
    page = open_page(f"{url}en/notices/ca-2012-281-a/?price=50", color_scheme="dark")
    page.wait_for_selector("na-calculator[data-ready]")
    page.evaluate("window.print = () => { document.title = 'printed' }; null")
    page.get_by_role("button", name="Print").click()
    assert page.title() == "printed"

    printed = sheets(page.pdf(prefer_css_page_size=True))
    address = "https://archive.example/some/sub/path/en/notices/ca-2012-281-a/"
    for number, text in enumerate(printed, start=1):
        for part in ("Notice Archive", "CA/2012/281/A · Indicative", address, f"Page {number} / {len(printed)}"):
            assert part in text
    text = " ".join(printed)
    assert all(phrase in text for phrase in ("1.03139", "49.51", "Do not book", "independent archive"))
    assert not any(
        word in text for word in ("What-if", "Search", "Nederlands", "Copy table", "By year", "On this page")
    )


@pytest.fixture
def archive(tmp_path):
    first = notice(cum_price=None, contracts=f"[{{code: A, lot_size: 100, strikes: [{STRIKES}]}}]")
    final = follow_up(stage="final", cum_price=40, notes='"As in [](notice:U/1)."')
    files = {"own/templates/notice/contacts.html": "<p>Ring the desk.</p>"}
    texts = first, final, notice(number="U/1", market="paris"), "broken: ["
    return project(tmp_path, *texts, files=files, options={"overrides_dir": "own"}, site_name='The "</style>" archive')


def test_the_command_writes_each_language_from_the_same_page(browser, archive):
    done = notices("pdf", "t-2", "--out", "mail")
    assert (done.exit_code, sorted(contents(archive / "mail"))) == (0, ["t-2.en.pdf", "t-2.nl.pdf"])
    dutch = archive / "mail/t-2.nl.pdf"
    assert pypdfium2.PdfDocument(dutch).get_metadata_value("Title") == "Test NV: Speciaal dividend (T/2)"
    assert b"/Lang (nl)" in dutch.read_bytes()
    printed = sheets(dutch)
    for text in printed:
        assert all(
            part in text for part in ('The "</style>" archive', "T/2 · Definitief", "/nl/notices/t-2/", "Pagina")
        )
    assert sum("Nieuwe uitoefenprijs" in text for text in printed) >= 3
    assert all(part in " ".join(printed) for part in ("139,00 125,10", "As in U/1.", "Ring the desk."))

    assert "pass --force" in notices("pdf", "T/2", "--out", "mail", "--lang", "en").stderr


@pytest.mark.parametrize(
    ("arguments", "status", "expected"),
    [
        ("T/2 --out mail", 1, "apt install chromium"),
        ("T/9 --out mail", 1, "T/9 is not in the archive"),
        ("T/2 --out mail --lang de", 2, "de is not one of en, nl"),
        ("T/2 --out notices/mail", 1, "notices"),
    ],
)
def test_the_command_says_what_it_lacks_and_writes_nothing(archive, monkeypatch, arguments, status, expected):
    monkeypatch.setenv("CHROME_PATH", str(archive / "absent"))
    before = contents(archive)
    done = notices("pdf", *arguments.split())
    assert (done.exit_code, expected in done.stderr, contents(archive) == before) == (status, True, True)


RED_LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 3 1"><path d="M0 0h3v1H0z" fill="#f00"/></svg>'


def has_red_logo(pdf):
    picture = pypdfium2.PdfDocument(pdf)[0].render().to_pil().convert("RGB")
    return (255, 0, 0) in [picture.getpixel((100, down)) for down in range(150)]  # in points, from the top left


def test_the_themes_logo_heads_the_printed_page_and_the_pdf(open_page, serve, tmp_path):
    theme = {"name": "material", "font": False, "logo": "images/our logo.svg"}
    project(tmp_path, notice(), files={"docs/images/our logo.svg": RED_LOGO}, theme=theme)
    page = open_page(f"{serve(build(tmp_path))}en/notices/t-1/")
    assert has_red_logo(page.pdf(prefer_css_page_size=True))
    done = notices("pdf", "T/1", "--out", "mail", "--lang", "en")
    assert (done.stderr, has_red_logo(tmp_path / "mail/t-1.en.pdf")) == ("", True)


def test_an_icon_serves_as_the_logo_of_a_pdf(browser, tmp_path):
    theme = {"name": "material", "custom_dir": "own", "icon": {"logo": "ours/mark"}}
    project(tmp_path, notice(), files={"own/.icons/ours/mark.svg": RED_LOGO}, theme=theme)
    notices("pdf", "T/1", "--out", "mail", "--lang", "en")
    assert has_red_logo(tmp_path / "mail/t-1.en.pdf")


def test_a_logo_that_is_not_on_this_machine_is_left_out_and_named(browser, tmp_path):
    project(tmp_path, notice(), theme={"name": "material", "logo": "https://archive.example/logo.svg"})
    done = notices("pdf", "T/1", "--out", "mail", "--lang", "en")
    assert (done.exit_code, "logo.svg is left out" in done.stderr) == (0, True)


# As a snap, it sees only what is not hidden in the home folder. Its "PDF" is the page.
CONFINED = f"""\
#!{sys.executable}
import sys
from pathlib import Path

pdf = Path(next(flag for flag in sys.argv if flag.startswith("--print-to-pdf=")).partition("=")[2])
if pdf.is_relative_to(Path.home()) and not pdf.relative_to(Path.home()).parts[0].startswith("."):
    pdf.write_bytes(pdf.with_suffix(".html").read_bytes())
"""


@pytest.mark.parametrize("program", ["snap", "wrapper"])
def test_a_confined_browser_gets_the_page_where_it_can_see_it(tmp_path, monkeypatch, program):
    write(tmp_path, {program: CONFINED, "temporary/page.html": "A notice"})
    (tmp_path / program).chmod(0o755)
    (tmp_path / "chromium").symlink_to(program)
    (tmp_path / "home").mkdir()
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    assert print_page(str(tmp_path / "chromium"), tmp_path / "temporary/page.html") == b"A notice"
    assert list((tmp_path / "home").iterdir()) == []
