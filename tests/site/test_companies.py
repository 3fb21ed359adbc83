"""A company's figures count each real event of one share once."""

import pytest

from ..support import build, follow_up, notice, project, text_of

A, B, C, D, E, F = "NL0006034001 NL0010672325 NL0000334118 NL0000000016 NL0000000024 NL0006033250".split()


def split(number, isin, company, effective, new=2, **keys):
    event = f"{{kind: split, shares: {{old: 1, new: {new}}}}}"
    keys = {"contracts": "[{code: X, lot_size: 100}]", "cum_price": None} | keys
    return notice(number=number, isin=isin, company=company, effective=effective, event=event, **keys)


@pytest.fixture(scope="module")
def companies(tmp_path_factory):
    dollars = "{kind: special_dividend, cash: 4.28, cash_currency: USD}"
    texts = [
        split("A/1", A, "Twin NV", "2026-04-01"),
        split("B/1", B, "Twin NV", "2026-05-04", new=4),
        split("A/2", A, "Made Up NV", "2026-06-01", new=5, fictional="true", new_isin=C),
        split("A/3", A, "Twin NV", "TBA", new=10),
        split("C/1", C, "Альфа NV", "2026-04-01"),
        split("D/1", D, "Бета NV", "2026-04-01"),
        # One event on two markets, and a split on the same day: 0.9 * 0.5
        notice(number="E/1", isin=E, company="Both NV"),
        notice(
            number="E/2",
            isin=E,
            company="Both NV",
            market="eurex",
            event=dollars,
            published="{ratio: 0.9}",
            contracts="[{code: EU, lot_size: 100}]",
        ),
        split("E/3", E, "Both NV", "2026-03-16"),
        # TSO has a lot of 11, and is later the code of a contract of 1000
        notice(
            number="E/4",
            isin=E,
            company="Both NV",
            issued="2027-03-12",
            effective="2027-03-15",
            contracts="[{code: TSO, lot_size: 1000}]",
        ),
        notice(number="F/1", isin=F, company="Undone NV", contracts="[{code: U, lot_size: 100, o_class: UO}]"),
        follow_up("F/2", "F/1", stage="cancellation", reversed="2026-03-20"),
        notice(number="G/1", isin=None, company="Early NV", effective="TBA", cum_price=None, contracts=None),
    ]
    return build(project(tmp_path_factory.mktemp("companies"), *texts))


@pytest.mark.parametrize(
    ("isin", "phrases", "absent"),
    [
        (A, f"Twin NV ISIN {A} Other shares {B} Cumulative ratio 0.50000000|made up, so not counted", "Made Up"),
        (B, "Cumulative ratio 0.25000000|another share of this company", "Other ISINs"),
        (C, "Альфа NV|Cumulative ratio 0.50000000", "Бета"),
        (D, "Бета NV|Cumulative ratio 0.50000000", "Альфа"),
        (E, "Cumulative ratio 0.40500000|counted under another notice", "another share"),  # 0.9 * 0.5 * 0.9
        (F, "Reversed", "Cumulative ratio"),
    ],
)
def test_the_cumulative_ratio(companies, isin, phrases, absent):
    text = text_of(companies, f"en/companies/{isin.lower()}")
    assert [phrase for phrase in phrases.split("|") if phrase not in text] == []
    assert absent not in text


def test_a_code_that_is_used_again_is_not_the_o_class(companies):
    text = text_of(companies, "en/contracts")
    assert "TSO Both NV TST 11 Final E/1" in text
    assert ("1111" in text, "UO" in text) == (False, False)


def test_a_company_without_an_isin_is_listed(companies):
    assert "Early NV" in text_of(companies, "nl/companies")
