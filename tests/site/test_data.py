import csv
import io
import json
import re
import subprocess
import sys
from datetime import date

import feedparser
import icalendar
import jsonschema
import pytest
import vobject
from openapi_spec_validator import validate

from ..support import ROOT, build, follow_up, notice, project, write
from .conftest import HOSTILE


def data(site, name):
    return json.loads((site / "api/v1" / name).read_bytes(), parse_float=pytest.fail)


def numbers(site, name):
    return [entry["number"] for entry in data(site, name)["notices"]]


def events(site, language="en"):
    return vobject.readOne((site / language / "calendar.ics").read_bytes().decode()).vevent_list


def test_the_result_json(site):
    result = data(site, "notices/ca-2012-281-a.json")
    expected = {"schema_version": 1, "number": "CA/2012/281/A", "slug": "ca-2012-281-a", "status": "indicative"}
    expected |= {"latest": "ca-2012-281-a", "cum_date": "2012-11-23", "cum_price": "44.60", "ratio": "1.03139"}
    assert expected.items() <= result.items()
    (contract,) = result["contracts"]
    assert contract["positions"] == [{"code": "ALO", "contracts": 1, "lot_size": "97", "version": None}]
    assert {"strike": "48.00", "adjusted_strike": "49.51", "equalisation": None}.items() <= contract["series"][
        5
    ].items()
    # (P - 9.18) * 100/77 / P
    assert result["working"]["coefficients"] == {"a": "100", "b": "-918", "c": "77", "d": "0"}
    assert result["pages"]["nl"] == "https://archive.example/some/sub/path/nl/notices/ca-2012-281-a/"


def test_lists_and_look_ups(site):
    assert numbers(site, "codes/ASO.json") == ["CA180710DE1", "CA/2007/417/A"]
    assert numbers(site, "isin/NL0006033250.json") == numbers(site, "isin/NL0010672325.json") == ["CA/2014/004/A"]
    assert numbers(site, "latest.json")[0] == "EX/2026/003/A"
    assert len(numbers(site, "index.json")) == len(list((ROOT / "notices").rglob("*.yaml"))) - 1
    for name in ("index.json", "latest.json", "codes/XDO.json", "isin/NL00EXAMPL76.json"):
        (undated,) = data(site, name)["undated"]
        assert (undated["number"], undated["effective"], undated["bookable"]) == ("EX/2026/007/A", None, False)


@pytest.mark.parametrize("which", ["site", "varied"])
def test_real_output_fits_the_schemas_and_openapi(request, which):
    site = request.getfixturevalue(which)
    api = data(site, "openapi.json")
    validate(api)
    for path, item in api["paths"].items():
        files = list((site / "api/v1").glob(re.sub(r"\{\w+\}", "*", path[1:])))
        assert files
        if described := item["get"]["responses"]["200"]["content"].get("application/json"):
            name = described["schema"]["$ref"].rpartition("/")[2].lower()
            for schema in (described["schema"] | {"components": api["components"]}, data(site, f"schemas/{name}.json")):
                validator = jsonschema.Draft202012Validator(schema)
                assert not validator.is_valid({"schema_version": 1})
                for file in files:
                    validator.validate(data(site, file))


def test_csv_runs_nothing_in_a_spreadsheet(varied):
    text = (varied / "api/v1/notices/x-i.csv").read_text(encoding="utf-8")
    (row,) = csv.DictReader(io.StringIO(text))
    assert row["company"] == "'" + HOSTILE.replace(";@", ";'@")
    assert (row["adjusted_strike"], row["equalisation"], row["equalisation_payer"]) == ("36.00", "-0.50", "short")
    assert row["positions"] == "1 x A (111)"
    assert data(varied, "notices/x-i.json")["company"] == HOSTILE


def test_a_contract_without_series_still_has_a_row(site):
    with (site / "api/v1/notices/ca180710de1.csv").open(newline="") as file:
        last = list(csv.DictReader(file))[-1]
    assert (last["code"], last["adjusted_lot_size"], last["status"], last["settlement_value"]) == (
        "9AN",
        "109",
        "indicative",
        "",
    )


def test_the_feed(site, varied):
    feed = feedparser.parse(site / "nl/feed.xml")
    assert (feed.bozo, feed.version, feed.feed.updated) == (False, "atom10", "2026-12-14T00:00:00Z")
    oldest = feed.entries[-1]
    assert oldest.link == "https://archive.example/some/sub/path/nl/notices/ca-2007-417-a/"
    assert "Ratio: 1,02629 (indicatief)" in oldest.summary
    assert feed.entries[0].title.startswith("[Fictief] Example Wafels NV: Claimemissie")
    hostile = feedparser.parse(varied / "en/feed.xml").entries[0]
    assert (hostile.title_detail.type, hostile.title) == ("text/plain", f"{HOSTILE}: Special dividend (X/<i>)")


def test_the_calendar_keeps_text_as_text(varied):
    raw = (varied / "nl/calendar.ics").read_bytes()
    assert max(len(line.decode().encode()) for line in raw.split(b"\r\n")) <= 75
    assert events(varied, "nl")[0].summary.value == f"{HOSTILE}: Speciaal dividend"
    assert not any(event.errors for event in icalendar.Calendar.from_ical(raw).events)


def test_a_calendar_has_no_entry_without_a_date_and_one_for_a_reversal(varied):
    found = {event.description.value.partition(".")[0]: [] for event in events(varied)}
    for event in events(varied):
        found[event.description.value.partition(".")[0]].append((event.dtstart.value.day, event.status.value))
    assert (found["R/2"], "K/WORD" in found) == ([(16, "CONFIRMED"), (20, "CONFIRMED")], False)


def test_one_calendar_entry_follows_an_event_through_its_notices(tmp_path):
    project(tmp_path)
    seen, first_ids = [], set()
    for name, text in {
        "1.yaml": notice(cum_price=None),
        "2.yaml": follow_up(stage="correction", effective="2026-03-23", cum_price=40),
        "3.yaml": follow_up("T/3", "T/2", stage="cancellation"),
    }.items():
        write(tmp_path / "notices", {name: text})
        (event,) = events(site := build(tmp_path))
        seen.append((event.sequence.value, event.dtstart.value, event.status.value))
        first_ids.add((event.uid.value, feedparser.parse(site / "en/feed.xml").entries[-1].id))
    assert len(first_ids) == 1
    assert seen == [
        ("0", date(2026, 3, 16), "TENTATIVE"),
        ("1", date(2026, 3, 23), "CONFIRMED"),
        ("2", date(2026, 3, 23), "CANCELLED"),
    ]


@pytest.mark.parametrize("language", ["en", "nl"])
@pytest.mark.parametrize(
    ("kind", "command", "expected"),
    # (44.60 - 0.80 - 2.50) / (44.60 - 0.80)
    [("sh", ["sh", "-c"], '"ratio":"1.03139"'), ("python", [sys.executable, "-c"], "EX/2026/002/A 0.94292237")],
)
def test_the_examples_on_use_the_data_run(url, language, kind, command, expected):
    page = (ROOT / "site_src" / language / "data.md").read_text(encoding="utf-8")
    code = re.search(rf"```{kind}\n(.*?)```", page, re.S)[1].replace("https://archive.example/", url)
    assert expected in subprocess.check_output([*command, code], encoding="utf-8")
