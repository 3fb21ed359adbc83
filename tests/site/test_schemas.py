import json

import pytest

from notice_archive.site.data.descriptions import SCHEMAS

from .schemas import SHAPES, schema_of


@pytest.mark.parametrize("name", SHAPES)
def test_a_published_schema_is_current(name):
    assert json.loads((SCHEMAS / name).read_bytes()) == schema_of(SHAPES[name]), "run: make schemas"
