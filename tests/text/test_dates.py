from datetime import date

import pytest
from babel.dates import format_date

from notice_archive.text.dates import read_date, read_expiry


@pytest.mark.parametrize("language", ["en_GB", "nl", "fr", "de", "de_AT", "pt"])
def test_months_and_days_as_the_unicode_locale_data_spells_them(language):
    for day in (date(2026, month, 19) for month in range(1, 13)):
        for pattern in ("MMMM y", "MMM y", "LLL-yy"):
            month = format_date(day, pattern, language)
            assert read_expiry(month) == read_expiry(month.upper()) == day.isoformat()[:7]
        for style in ("long", "full"):
            assert read_date(format_date(day, style, language)) == day


@pytest.mark.parametrize(
    ("typed", "expected"), [("1er août 2026", "2026-08-01"), ("MRZ26", "2026-03"), ("dezembro de 2026", "2026-12")]
)
def test_other_spellings(typed, expected):
    assert read_expiry(typed) == expected


def test_a_short_name_that_fits_two_months_is_refused():
    with pytest.raises(ValueError, match="is not a month"):
        read_expiry("jui 2026")
