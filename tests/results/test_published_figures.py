import pytest

from ..support import adjusted, follow_up, notice, problems, results

ROWS = "series: [{strike: 40, published_strike: 36}]"
FUTURE = "{code: F, type: future, lot_size: 100, series: [{settlement_price: 10, published_settlement_price: 9}]}"
AGREEING = notice(
    published="{source: Clearing, url: 'https://clearing.example/1', ratio: 0.9}",
    contracts=f"[{{code: A, lot_size: 100, published_lot_size: 111, {ROWS}}}, {FUTURE}]",
)


def test_agreement_is_recorded(tmp_path):
    comparisons = adjusted(tmp_path, AGREEING)["published"]["comparisons"]
    assert [(c["figure"], c["agrees"]) for c in comparisons] == [
        (figure, True) for figure in ("ratio", "lot_size", "strike", "settlement_price")
    ]


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("ratio: 0.9", "ratio: 0.91", "t1.yaml:10: published.ratio is 0.91, but the terms give 0.90000000"),
        ("size: 111", "size: 112", "t1.yaml:8: published_lot_size of A is 112, but the terms give 111"),
        ("strike: 36", "strike: 36.01", "t1.yaml:8: published_strike of A is 36.01, but the terms give 36.00"),
        ("price: 9", "price: 8", "t1.yaml:8: published_settlement_price of F is 8, but the terms give 9.0000"),
    ],
)
def test_a_mismatch_names_both_values_unless_it_has_a_reason(tmp_path, right, wrong, message):
    text = AGREEING.replace(right, wrong)
    (problem,) = problems(tmp_path, text)
    assert problem.startswith(message)
    result = adjusted(tmp_path, text.replace("source:", "difference: A misprint., source:"))
    assert sum(not c["agrees"] for c in result["published"]["comparisons"]) == 1
    assert result["ratio"] == "0.90000000"


def test_a_published_ratio_without_a_price_yields_the_tables(tmp_path):
    result = adjusted(tmp_path, notice(cum_price=None, published="{ratio: 0.8}"))
    assert (result["status"], result["basis"], result["ratio"]) == ("final", "published_ratio", "0.80000000")
    assert result["contracts"][0]["adjusted_lot_size"] == "125"
    assert result["published"]["comparisons"] == []


def test_a_figure_that_cannot_be_checked_is_not_passed(tmp_path):
    text = notice(cum_price=None, contracts="[{code: A, lot_size: 100, published_lot_size: 111}]")
    assert "cannot be checked" in problems(tmp_path, text)[0]


def test_a_published_ratio_is_not_rounded_again(tmp_path):
    text = notice(cum_price=None, policy="liffe", published="{ratio: 0.91821713}")
    assert "more than the policy's 5 decimals" in problems(tmp_path, text)[0]


def test_published_figures_are_inherited_only_with_their_terms(tmp_path):
    reworded, repriced = follow_up(company="Test Holding NV"), follow_up("T/3", "T/2", cum_price=20)
    found = results(tmp_path, AGREEING, reworded, repriced)
    assert len(found["T/2"]["published"]["comparisons"]) == 4
    assert found["T/3"]["published"] is None


def test_a_published_ratio_replaces_an_inherited_guess(tmp_path):
    guess, final = notice(cum_price=None, indicative="{price: 50}"), follow_up(stage="final", published="{ratio: 0.9}")
    result = results(tmp_path, guess, final)["T/2"]
    assert (result["status"], result["basis"], result["cum_price"]) == ("final", "published_ratio", None)
