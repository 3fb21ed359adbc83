"""How long `notices adjust` takes for one file, in its archive and in an archive of one."""

import shutil
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from .measure import seconds, tool

_RUNS = 5


def one_file(project: Path, *, alone: bool = False) -> float:
    """The median for a first notice. With `alone`, in a copy of the project that has no other."""
    texts = ((path, path.read_text()) for path in sorted((project / "notices").rglob("*.yaml")))
    name = next(path for path, text in texts if "follows:" not in text and "series:" not in text).relative_to(project)
    with TemporaryDirectory() as scratch:
        (Path(scratch) / name).parent.mkdir(parents=True)
        for each in (name, "mkdocs.yml"):
            shutil.copy(project / each, Path(scratch) / each)
        folder = Path(scratch) if alone else project
        return median(seconds(folder, (tool("notices"), "adjust", str(name))) for _ in range(_RUNS))
