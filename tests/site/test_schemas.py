import json

import pytest

from notice_archive.site.data.descriptions import SCHEMAS

from .schemas import MAKERS


@pytest.mark.parametrize("name", MAKERS)
def test_a_published_schema_is_current(name):
    assert json.loads((SCHEMAS / name).read_bytes()) == MAKERS[name](), "run: make schemas"
