"""Archives that no exchange would write: the register stays in step with their size, and gives no wrong answer."""

from datetime import date, timedelta

import pytest

from notice_archive.archive.adjusting import adjust_archive
from notice_archive.config.settings import Settings
from notice_archive.notices.files.loader import open_folder
from notice_archive.register.related import Relations, code_key

from ..positions.support import HEADER, answers
from ..support import notice, numbered, own_share, write

COUNT = 210


def tuesday(week):
    return date(2026, 3, 17) + timedelta(weeks=week)


def own_code(at):
    return {"contracts": f"[{{code: C{at}, lot_size: 100}}]"}


def own_week(at):
    return {"issued": tuesday(at), "effective": tuesday(at), "cum_date": tuesday(at) - timedelta(days=1)}


SHAPES = {
    "one share, day and code": lambda at: {"event": f"{{kind: special_dividend, cash: 1.{at:04}}}"},
    "one share and day": own_code,
    "one share": lambda at: own_code(at) | own_week(at),
    "one code": lambda at: own_share(at) | own_week(at),
}


def texts(shape):
    return [notice(number=f"T/{at}", **SHAPES[shape](at)) for at in range(COUNT)]


@pytest.mark.parametrize("shape", SHAPES)
def test_no_state_has_a_move_for_each_event(tmp_path, shape):
    archive = open_folder(write(tmp_path, numbered(texts(shape))), Settings())
    register = adjust_archive(archive, lambda results: None).register
    assert max(len(state.moves) for state in register.states) <= 26
    assert Relations(register.events).of(code_key(register.states[0].code)) is None


def test_a_contract_that_was_given_up_is_unclear(tmp_path):
    table = f"{HEADER}\nC0,2030-06,call,36,1\nC{COUNT - 1},2030-06,call,40,1\n"
    positions = answers(tmp_path, texts("one share"), table, str(tuesday(100)))
    assert [position["outcome"] for position in positions] == ["unclear", "unclear"]


def test_a_row_with_its_isin_passes_any_number_of_other_shares(tmp_path):
    table = f"{HEADER},underlying isin\nTST,2030-06,call,40,1,{own_share(0)['isin']}\nTSO,2030-06,call,36,1,\n"
    own, without_isin = answers(tmp_path, texts("one code"), table)
    assert (own["notices"], own["bookable"], without_isin["outcome"]) == (["T/0"], True, "unclear")
