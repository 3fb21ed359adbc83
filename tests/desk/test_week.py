"""A week of a desk, in which nothing is typed twice."""

import json
import re
from email import message_from_bytes
from email.policy import default
from pathlib import Path

import pypdfium2
import pytest

from ..support import build, contents, notices, pick, write
from .support import FOURTH, OTHER, TEST, THIRD, euronext, listed, needs_a_browser, succeeds

SITE = "https://notices.exchange.example/"
EVENING = ("final", "CA/004", "--on", "2026-03-13", "--closes", "downloads/closes.csv")
SETTLEMENT = """\
Product;Expiry;Type;Strike;Settlement
AAA;DEC 2026;C;36,00;5,00
BBB;DEC 2026;P;60,00;2,50
ZZZ;DEC 2026;C;12,00;0,35
CCC;DEC 2026;C;20,00;1,50
"""


def announce(number, issued, kind, *options, **values):
    """Start a notice, and type a value for each of its gaps and for nothing else."""
    path = Path(re.match(r"Wrote (\S+)\. ", succeeds("new", number, "--kind", kind, "--issued", issued, *options))[1])
    path.write_text(re.sub(r"(\w+): TODO", lambda gap: f"{gap[1]}: {values.pop(gap[1])}", path.read_text()))
    assert not values
    return path


def due():
    return [event["number"] for event in json.loads(succeeds("due", "--on", "2026-03-13", "--format", "json"))["due"]]


@pytest.mark.slow
@needs_a_browser
def test_a_week(tmp_path, monkeypatch):
    monkeypatch.setenv("SITE_URL", SITE)
    succeeds("init", ".")

    # Monday to Wednesday: three announcements.
    usual = {"market": "amsterdam", "effective": "2026-03-16", "lot_size": "100"}
    first = announce(
        "CA/001", "2026-03-09", "special_dividend", **usual, company="Alpha NV", isin=TEST, code="AAA", cash=4
    )
    first.write_text(first.read_text().replace("# o_class: ALO", "o_class: AAO"))
    announce("CA/002", "2026-03-10", "special_dividend", **usual, company="Beta NV", isin=OTHER, code="BBB", cash=12)
    announce("CA/003", "2026-03-11", "split", **usual, company="Gamma NV", isin=THIRD, code="CCC", old=1, new=2)
    assert due() == ["CA/001", "CA/002", "CA/003"]

    # Friday evening: Beta's close is not in yet.
    closes = [listed(TEST, "40.00"), listed(FOURTH, "1.00"), listed(OTHER, "-", day="-")]
    write(tmp_path, {"downloads/closes.csv": euronext(*closes), "downloads/settlement.csv": SETTLEMENT})
    done = notices(*EVENING, "--series", "downloads/settlement.csv")
    assert done.exit_code == 1
    assert f"Beta NV ({OTHER}) has no close" in done.stderr
    assert due() == ["CA/002"]

    # The same command again writes Beta's alone, and a third time nothing.
    before = contents(tmp_path / "notices")
    write(tmp_path, {"downloads/closes.csv": euronext(*closes[:2], listed(OTHER, "60.00"))})
    succeeds(*EVENING, "--series", "downloads/settlement.csv")
    after = contents(tmp_path / "notices")
    assert before.items() < after.items()
    assert sorted(after.keys() - before.keys()) == ["2026/ca-006.csv", "2026/ca-006.yaml"]
    assert succeeds(*EVENING) == "No Final Notice is due on 2026-03-13.\n"

    # The mails.
    succeeds("mail", "CA/004", "CA/005", "CA/006", "--out", "mail")
    for name, company, ratio in (("ca-004", "Alpha", "0,9"), ("ca-005", "Gamma", "0,5"), ("ca-006", "Beta", "0,8")):
        mail = message_from_bytes((tmp_path / f"mail/{name}.eml").read_bytes(), policy=default)
        assert company in mail["Subject"]
        assert f"{SITE}nl/notices/{name}/" in mail.get_body().get_content()
        _, _, dutch = (part.get_content() for part in mail.iter_attachments())
        assert f"{ratio}0000000" in pypdfium2.PdfDocument(dutch)[0].get_textpage().get_text_range()

    # Alpha's next notice takes only what is new.
    announce("CA/007", "2026-03-16", "special_dividend", "--share", "AAA", effective="2026-04-20", cash=2)
    assert succeeds("check", "--strict") == "7 notices, no problems\n"

    site = build(tmp_path)
    results = [json.loads((site / f"api/v1/notices/ca-00{count}.json").read_text()) for count in (4, 5, 6, 7)]
    assert pick(results, "*.bookable") == [True, True, True, False]
    assert pick(results[:3], "*.contracts.0.series.*.adjusted_strike") == [["32.40"], ["10.00"], ["48.00"]]
    assert [(each["code"], each["lot_size"]) for each in results[3]["contracts"]] == [("AAA", "100"), ("AAO", "11")]
