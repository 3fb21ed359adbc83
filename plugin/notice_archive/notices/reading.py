"""A source's text -> what that one file states."""

import copy
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from pydantic import ValidationError

from ..problems import Problem
from ..text.numbers import Numbers
from ..text.overlay import Faults
from ..text.source import Source
from ..text.validation import Fault, dotted, faults
from ..text.values import NUMBER_KEYS, Reading
from ..text.yaml_tree import Location, ambiguous_list
from .notice_file import NoticeFile

GAP = "TODO"

_EMPTY = NoticeFile()


def numbers_in(source: Source, before: Numbers | None) -> Numbers:
    """After a notice with decimal commas, a lone 1.250 is no longer surely YAML's own decimal."""
    return Numbers(lambda: _numbers(source.data), lambda: not before or before.has_decimal_point)


def read_file(found: Faults, numbers: Numbers) -> NoticeFile:
    """Read what can be read, so that the later checks still find their problems in the same run."""
    source = found.source
    found.problems += source.problems
    file = _validated(found, Reading(numbers))
    if source.tight_lists and "," in numbers.marks and not source.problems:
        found.problems += (Problem.at(source.path, line, ambiguous_list("12,50")) for line in source.tight_lists)
    if not file.number:
        found.add(("number",), "number is missing: give the notice's number, like CA/2012/281/A")
    if not file.issued:
        found.add(("issued",), "issued is missing: give the day on which the notice was issued")
    return file


def _validated(found: Faults, reading: Reading) -> NoticeFile:
    source, file = found.source, _EMPTY
    wrong = list(_gaps(source.data, ())) if GAP in source.text else []
    gaps = {fault.location for fault in wrong}
    try:
        file = NoticeFile.model_validate(source.data, context=reading)
    except ValidationError as error:
        wrong += (fault for fault in faults(error, NoticeFile) if fault.location not in gaps)
    if not wrong:
        return file
    # In a later format, the other keys may well be right.
    newer = [fault for fault in wrong if fault.location == ("format",)]
    data = copy.deepcopy(source.data)
    for fault in newer or wrong:
        found.problems.append(source.problem(fault.location, fault.message))
        found.unread |= {_drop(data, fault.location), fault.meant or fault.location}
    with suppress(ValidationError):
        if not newer:
            return NoticeFile.model_validate(data, context=reading)
    found.unread.add(())
    return _EMPTY


def _drop(data: Any, location: Location) -> Location:
    """Remove the key of the notice, its event or a contract that holds `location`."""
    depth = {"event": 2, "contracts": 3}.get(str(location[0]), 1) if location else 1
    location = location[:depth] if len(location) >= depth else location[:1]
    with suppress(LookupError, TypeError):
        for step in location[:-1]:
            data = data[step]
        del data[location[-1]]
    return location


def _gaps(value: Any, location: Location) -> Iterator[Fault]:
    if isinstance(value, str):
        if value.partition(" ")[0].rstrip(":") == GAP and (value == GAP or not value[5:6].isupper()):
            yield Fault(location, f"{dotted(location)} is a gap: replace {GAP} with the value")
    elif value:
        for step, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _gaps(item, (*location, step))


def _numbers(value: Any, is_number: bool = False) -> Iterator[str]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _numbers(item, key in NUMBER_KEYS)
    elif isinstance(value, list):
        for item in value:
            yield from _numbers(item, is_number)
    elif is_number and value:
        yield value
