"""A folder that is being written."""

import os
from collections.abc import Iterable
from pathlib import Path


class SiteFolder:
    def __init__(self, folder: Path) -> None:
        self.folder = folder.absolute()
        self._prefix = os.path.join(self.folder, "")
        self._made: set[str] = set()

    def write(self, name: str, content: str | bytes) -> None:
        path, data = self._prefix + name, content.encode() if isinstance(content, str) else content
        if (folder := os.path.dirname(path)) not in self._made:
            try:
                os.mkdir(folder)
            except OSError:  # it exists, or its parent does not
                os.makedirs(folder, exist_ok=True)
            self._made.add(folder)
        with open(path, "wb", buffering=len(data) + 2) as file:  # a given size spares two system calls
            file.write(data)

    def write_all(self, files: Iterable[tuple[str, str | bytes]]) -> None:
        for name, content in files:
            self.write(name, content)

    def totals(self) -> tuple[int, int]:
        """How many files the folder holds, and how many bytes."""
        files = size = 0
        folders = [os.fspath(self.folder)]
        while folders:
            for entry in os.scandir(folders.pop()):
                if entry.is_dir(follow_symlinks=False):
                    folders.append(entry.path)
                else:
                    files, size = files + 1, size + entry.stat(follow_symlinks=False).st_size
        return files, size
