"""How long `notices adjust` takes for one file, in its archive and in an archive of one."""

import shutil
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from .measure import seconds, tool

_RUNS = 5


def one_file(project: Path) -> tuple[float, float]:
    """The medians for a first notice: in the project, and in a copy that has no other. The two take turns."""
    texts = ((path, path.read_text()) for path in sorted((project / "notices").rglob("*.yaml")))
    name = next(path for path, text in texts if "follows:" not in text and "series:" not in text).relative_to(project)
    with TemporaryDirectory() as scratch:
        (Path(scratch) / name).parent.mkdir(parents=True)
        for each in (name, "mkdocs.yml"):
            shutil.copy(project / each, Path(scratch) / each)
        command = tool("notices"), "adjust", str(name)
        turns = [(seconds(project, command), seconds(Path(scratch), command)) for _ in range(_RUNS)]
    return median(turn[0] for turn in turns), median(turn[1] for turn in turns)
