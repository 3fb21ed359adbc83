import re

import pypdfium2
import pytest
import yaml

from notice_archive import load_archive

from ..support import ROOT, notices, write
from .layouts import LABELLED, LAYOUTS, LETTERED, NUMBERED, TABULAR

SOURCES = ROOT.parent / "shared/source-notices"
EXPECTED = {
    "lettered": """{number: CA/2008/120/B, stage: update, follows: CA/2008/077/B, market: brussels, policy: liffe,
        issued: 2008-06-02, effective: 2008-06-09, company: Example Mills NV, new_isin: NL00EXAMPL19,
        event: {kind: return_of_capital, cash: 3.15, cash_per: old_share, shares: {old: 7, new: 6}},
        equalisation: false, contracts: [{code: EML, lot_size: 50, o_class: EMO}],
        reference: {en: See No. CA/2008/077/B of last April.}}""",
    "numbered": """{number: CA/2011/031/A, market: amsterdam, policy: liffe, issued: 2011-02-03, effective: 2011-03-14,
        company: Example Bikes NV, isin: NL00EXAMPL27, equalisation: false,
        event: {kind: return_of_capital, cash: 2.50, cash_per: old_share, shares: {old: 20, new: 17}},
        contracts: [{code: EXB, lot_size: 100, o_class: EBO}],
        conditions: {en: The banks must agree., nl: De banken moeten akkoord gaan.}}""",
    "labelled": """{number: CA/2015/210/P, market: paris, issued: 2015-05-04, effective: 2015-05-18,
        company: Example Café SA, isin: NL00EXAMPL35, new_isin: NL00EXAMPL43,
        event: {kind: return_of_capital, cash: 0.85, cash_per: new_share, shares: {old: 10, new: 9}},
        contracts: [{code: EC1, lot_size: 100, o_class: ECO}, {code: 2EC, lot_size: 100, o_class: 2EO}],
        reference: {en: The board's letter of 30 April.}}""",
    "tabular": """{number: CA190902DE3, market: lisbon, issued: 2019-09-02, effective: 2019-10-01,
        company: Example Ports & Docks, isin: NL00EXAMPL50, event: {kind: special_dividend, cash: 0.375},
        contracts: [{code: EXP, lot_size: 500, o_class: EXO}, {code: 6XP, flex: true, lot_size: 500}],
        notes: {en: 'The notice gives no lot size for 6XP: the standard one is assumed.'}}""",
}


def as_text(text):
    return yaml.load(text, yaml.BaseLoader)


def drafted(folder, content, name="source.txt"):
    done = notices("import", write(folder, {name: content}) / name, "--out", "out")
    assert done.exit_code == 0, done.output
    (draft,) = (folder / "out").iterdir()
    return draft.read_text(encoding="utf-8")


def pdf(text):
    """A one-page PDF with a text layer."""
    lines = (line.replace("(", r"\(").replace(")", r"\)") for line in text.splitlines())
    stream = ("BT /F 9 Tf 14 TL 40 800 Td " + " ".join(f"({line}) '" for line in lines) + " ET").encode("cp1252")
    font = b"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>"
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R/Resources<</Font<</F %b>>>>>>" % font,
        b"<</Length %d>>stream\n%b\nendstream" % (len(stream), stream),
    ]
    body = b"".join(b"%d 0 obj\n%b\nendobj\n" % pair for pair in enumerate(objects, start=1))
    return b"%PDF-1.4\n" + body + b"trailer<</Root 1 0 R>>\n%%EOF"


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout(tmp_path, layout):
    assert as_text(drafted(tmp_path, LAYOUTS[layout], "source.md")) == as_text(EXPECTED[layout])
    assert notices("check", "out").exit_code == 0


@pytest.mark.parametrize("content", [LABELLED.encode("cp1252"), LABELLED.encode("utf-16"), pdf(LABELLED)], ids=range(3))
def test_encodings_and_pdf(tmp_path, content):
    name = "source.PDF" if content.startswith(b"%PDF") else "source.txt"
    assert as_text(drafted(tmp_path, content, name)) == as_text(EXPECTED["labelled"])


@pytest.mark.parametrize(
    ("source", "old", "new", "gap"),
    [
        (NUMBERED, "get €2.50", "get €2.05", "cash: TODO  # the text says 2.05, but the printed formula has 2.50"),
        (NUMBERED, "{20}{17}", "{17}{20}", "shares: TODO  # the text says 20/17, but the printed formula has 17/20"),
        (NUMBERED, r" * \left(\frac{20}{17}\right)", "", "shares: TODO"),
        (NUMBERED, "per existing share", "per new share", "cash_per: TODO"),
        (NUMBERED, "Date:** 14 March", "Date:** 15 March", "effective: TODO  # the source gives 2011-03-14 and"),
        (NUMBERED, "on 11 March", "on 10 March", "cum_date: TODO"),
        (NUMBERED, "NL00EXAMPL27", "NL00EXAMPL28", "isin: TODO  # 'NL00EXAMPL28' has the wrong check digit"),
        (NUMBERED, " (100)", "", "lot_size: TODO"),
        (LABELLED, "(9/10)", "(8/10)", "cash: TODO  # the two fractions"),
        (LABELLED, "ECO and 2EO", "ECO", "o_class: TODO"),
        (LABELLED, "Company: Example Café SA", "", "company: TODO"),
        (LABELLED, "210/P", "210/\nP", "number: TODO  # the source has 'CA/2015/210/ P'"),
        (LABELLED, "210/P", "210 / P", "number: TODO"),
        (LABELLED, "210/P", "210-\nP", "number: TODO"),
        (LETTERED, "077/B", "077/B&C", "follows: TODO"),
        (LABELLED, "EC1, 2EC", "EC1/2EC", "code: TODO  # the source has 'EC1/2EC'"),
        (LABELLED, "EC1, 2EC", "EC1, 2ECx", "code: TODO"),
        (LABELLED, "and 2EO", "and 2EO-1", "o_class: TODO"),
        (LABELLED, "(100)", "(100 or 10)", "lot_size: TODO"),
        (LABELLED, "(100)", "(1O0)", "lot_size: TODO"),
        (LABELLED, "18 May 2015", "18 May 20155", "effective: TODO"),
        (LABELLED, "nine new", "twenty-nine new", "TODO  # 'twenty-nine' is not a number"),
        (LABELLED, "nine new", "one hundred and nine new", "TODO  # 'one hundred and nine' is not a number"),
        (LABELLED, "nine new", "1/9 new", "TODO  # '1/9' is not a number"),
        (TABULAR, "pay EUR", "pay EUR 1.00 plus EUR", "cash: TODO  # the source gives the amount in parts"),
        (TABULAR, "per share", "per 10 shares", "cash: TODO  # the source gives the amount for several"),
        (NUMBERED, "Date:\n\n14 March 2011", "Date: TBA", "effective: TODO  # the source gives TBA and 2011-03-14"),
        (TABULAR, "EUR", "USD", "fx_rate: TODO"),
        (TABULAR, "Special dividend", "Rights issue", "subscription_price: TODO"),
        (TABULAR, "will pay", "will pay, beside the ordinary dividend,", "ordinary_dividend: TODO"),
        (TABULAR, r"{(\text{Cum Event Price})}", r"{(\text{Cum Event Price} - 1.00)}", "cash: TODO"),
    ],
    ids=lambda value: value[:20],
)
def test_doubt_is_a_gap_that_check_refuses(tmp_path, source, old, new, gap):
    assert old in source
    assert gap in drafted(tmp_path, source.replace(old, new))
    done = notices("check", "out")
    assert done.exit_code == 1
    assert "is a gap" in done.output


@pytest.mark.parametrize(
    ("source", "old", "new", "whole"),
    [
        (LABELLED, "CA/2015/210/P", "CA/2021/545/Li", "number: CA/2021/545/Li\n"),
        (LABELLED, "CA/2015/210/P", "CA/2021/545/Lo.", "number: CA/2021/545/Lo\n"),
        (LABELLED, "CA/2015/210/P", "CA/2021/545.2/P", "number: CA/2021/545.2/P\n"),
        (LETTERED, "077/B of", "077/Li, of", "follows: CA/2008/077/Li\n"),
        (LABELLED, "2EC", "2ECLONG", "code: 2ECLONG\n"),
        (LABELLED, "EC1, 2EC", "EC1; 2EC", "code: 2EC\n"),
        (LABELLED, "(100)", "(1 000)", "lot_size: 1000\n"),
        (LABELLED, "(100)", "(2'500)", "lot_size: 2500\n"),
        (TABULAR, "0.375", "1 250.50", "cash: 1250.50\n"),
        (LABELLED, "nine new shares for every ten", "9 000 new shares for every 10 000", "new: 9000\n"),
    ],
    ids=lambda value: value[:20],
)
def test_a_value_is_taken_whole(tmp_path, source, old, new, whole):
    assert whole in drafted(tmp_path, source.replace(old, new))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_labels_in_capitals(tmp_path, layout):
    labels = r"(?:Notice )?No[.:](?= CA\d| CA/\d+/[0-2][123])|\b[A-Z][A-Za-z]+(?: [A-Za-z]+){0,2}:|\w+ Market"
    source = re.sub(labels, lambda label: label[0].upper(), LAYOUTS[layout])
    assert "NO" in source.replace("NOTICE", "")
    assert as_text(drafted(tmp_path, source)) == as_text(EXPECTED[layout])


def test_a_head_in_capitals(tmp_path):
    head, label, rest = LABELLED.partition("Reference:")
    expected = as_text(EXPECTED["labelled"]) | {"company": "EXAMPLE CAFÉ SA"}
    assert as_text(drafted(tmp_path, head.upper() + label + rest)) == expected


@pytest.mark.parametrize("words", ["To be announced", "TO BE ANNOUNCED.", "t.b.a.", "To be confirmed"])
def test_a_date_that_is_not_known_yet(tmp_path, words):
    draft = as_text(drafted(tmp_path, NUMBERED.replace("14 March 2011", words)))
    assert draft == as_text(EXPECTED["numbered"]) | {"effective": "TBA"}


def test_a_folder_goes_on_past_a_scan(tmp_path):
    scan = pypdfium2.PdfDocument.new()
    scan.new_page(595, 842)
    write(tmp_path / "in", {"a.txt": LABELLED, "b.txt": LABELLED, "c.pdf": "x", "d.txt": "Hello", "z.md": TABULAR})
    scan.save(tmp_path / "in/scan.pdf")
    done = notices("import", "in", "--out", "out")
    assert done.exit_code == 1
    for expected in ("b.txt:1: this has the same number", "c.pdf:1: the PDF cannot", "d.txt:1:", "probably a scan"):
        assert expected in done.stderr
    assert len(list((tmp_path / "out").iterdir())) == 2


def test_a_draft_is_not_overwritten_unasked(tmp_path):
    draft = write(tmp_path, {"a.txt": TABULAR, "out/ca190902de3.yaml": "mine"}) / "out/ca190902de3.yaml"
    assert notices("import", "a.txt", "--out", "out").exit_code == 1
    assert draft.read_text() == "mine"
    assert notices("import", "a.txt", "--out", "out", "--force").exit_code == 0
    assert "Example Ports" in draft.read_text()


@pytest.mark.skipif(not SOURCES.is_dir(), reason="the exchange's own texts are not part of this repository")
def test_the_real_notices_import_to_the_terms_in_the_archive(tmp_path):
    def terms(result):
        record = result.to_dict()
        keys = "stage follows market policy issued effective cum_date company isin new_isin event method equalisation"
        contracts = [[c[key] for key in ("code", "type", "flex", "lot_size", "o_class")] for c in record["contracts"]]
        return [record[key] for key in keys.split()], contracts, bool(record["conditions"]), bool(record["reference"])

    assert notices("import", SOURCES, "--out", "out").exit_code == 0
    drafts, archive = load_archive(tmp_path / "out"), load_archive(ROOT / "notices")
    assert len(drafts) == 5
    assert {number: terms(drafts[number]) for number in drafts} == {number: terms(archive[number]) for number in drafts}
