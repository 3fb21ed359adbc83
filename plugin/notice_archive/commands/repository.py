"""The repository that a CI job has checked out."""

import os
from pathlib import Path


def from_repository_root(path: str) -> str:
    """A problem's path as GitHub needs it to mark the line, whichever folder the command runs in."""
    if "://" in path:
        return path
    file = Path(path).parent.resolve() / Path(path).name
    root = next((folder for folder in file.parents if (folder / ".git").exists()), None)
    if root is None and (workspace := os.environ.get("GITHUB_WORKSPACE")):  # checked out without git
        root = Path(workspace).resolve()
    return file.relative_to(root).as_posix() if root and file.is_relative_to(root) else path
