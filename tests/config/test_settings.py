import pytest

from notice_archive import NoticeError, load_archive

from ..support import notice, write

CONFIG = """\
site_name: !ENV [NAME, Test]
markdown_extensions:
  - pymdownx.emoji:
      emoji_index: !!python/name:material.extensions.emoji.twemoji
plugins:
  - search
  - notice-archive:
      markets:
        oslo: {currency: NOK, policy: nordic, calendars: [XECB], closed: [03-13]}
        amsterdam: {closed: [2026-03-13]}
      policies:
        nordic: {ratio_decimals: 4, strike_step: 0.25, future_price_step: 0.00001}
"""


def test_a_site_adds_its_own_market_and_policy(tmp_path):
    write(
        tmp_path, {"mkdocs.yml": CONFIG, "notices/a.yaml": notice(market="oslo"), "notices/b.yaml": notice(number="B")}
    )
    found = load_archive(tmp_path / "notices")
    oslo = found["T/1"].to_dict()
    assert (oslo["currency"], oslo["ratio"], oslo["cum_date"]) == ("NOK", "0.9000", "2026-03-12")
    assert oslo["contracts"][0]["series"][1]["adjusted_strike"] == "43.25"
    assert str(found["B"].cum_date) == "2026-03-12"


@pytest.mark.parametrize(
    ("right", "wrong", "expected"),
    [
        ("policies:", "polices:", "mkdocs.yml:11: unknown key 'polices': did you mean policies?"),
        ("policy: nordic", "policy: nordik", "mkdocs.yml:9: market oslo needs a known policy: did you mean nordic?"),
        ("0.25", "0", "mkdocs.yml:12: policies.nordic.strike_step: '0' must be more than zero"),
        ("XECB", "NOPE", "mkdocs.yml:9: markets.oslo.calendars: 'NOPE' is not a financial calendar"),
        ("currency: NOK, ", "", "mkdocs.yml:9: markets.oslo.currency is missing"),
    ],
)
def test_a_bad_option_is_reported_at_its_line(tmp_path, right, wrong, expected):
    write(tmp_path, {"mkdocs.yml": CONFIG.replace(right, wrong), "notices/a.yaml": notice()})
    with pytest.raises(NoticeError) as caught:
        load_archive(tmp_path / "notices")
    assert str(caught.value).startswith(expected)
