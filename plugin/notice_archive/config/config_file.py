"""Finds the settings in `mkdocs.yml` without MkDocs, and the line of a fault in them."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import yaml
from yaml_env_tag import construct_env_tag

from ..problems import NoticeError, Problem, refusal
from ..text import limits
from ..text.decoding import read_text
from ..text.validation import Fault
from .settings import Settings, read_settings

PLUGIN = "notice-archive"
CONFIG_NAMES = ("mkdocs.yml", "mkdocs.yaml", "properdocs.yml", "properdocs.yaml")


class _Loader(yaml.SafeLoader):
    """Passes over the tags that themes and other plugins use, such as `!!python/name`."""


_Loader.add_constructor("!ENV", construct_env_tag)
_Loader.add_multi_constructor("", lambda loader, suffix, node: None)


def find_config(start: Path) -> Path | None:
    """The nearest configuration file in or above `start`."""
    folder = start.resolve()
    candidates = (parent / name for parent in (folder, *folder.parents) for name in CONFIG_NAMES)
    return next((path for path in candidates if path.is_file()), None)


def settings_near(path: Path, config: Path | None = None) -> Settings:
    """The settings in `config`, or else those of the archive that holds `path`, or the working folder's."""
    return load_settings(config or find_config(path) or find_config(Path()))


def load_settings(file: Path | None) -> Settings:
    if file is None:
        return Settings().of_site(Path(CONFIG_NAMES[0]), None, None)
    config = _read(file)
    plugins = config.get("plugins") or []
    entries = [entry for entry in (plugins if isinstance(plugins, list) else [plugins]) if isinstance(entry, dict)]
    options = next((entry[PLUGIN] for entry in entries if PLUGIN in entry), None)
    name, url = (str(config.get(key) or "") for key in ("site_name", "site_url"))
    return settings_for(options, file, name, url)


def settings_for(options: Any, file: Path, site_name: str, site_url: str | None) -> Settings:
    if isinstance(options, dict):
        options = {key: value for key, value in options.items() if key != "enabled"}  # MkDocs' own
    settings, faults = read_settings(options)
    if faults:
        raise config_error(file, faults)
    overrides = settings.of_site(file, site_name, site_url).overrides_path
    if overrides and not overrides.is_dir():
        raise config_error(file, [Fault(("overrides_dir",), f"overrides_dir: there is no folder {overrides}")])
    return settings


def config_error(file: Path, faults: Iterable[Fault]) -> NoticeError:
    root = yaml.compose(read_text(file, limits.NOTICE_BYTES), yaml.SafeLoader) if file.is_file() else None
    return NoticeError(
        Problem.at(file, _line(root, ("plugins", PLUGIN, *fault.location)), fault.message) for fault in faults
    )


def _line(node: Any, location: Iterable[str | int]) -> int:
    line = 1
    for step in location:
        items = node.value if isinstance(node, yaml.SequenceNode) else [node]
        if isinstance(step, int):
            node = items[min(step, len(items) - 1)]
            line = node.start_mark.line + 1
            continue
        pairs = (pair for item in items if isinstance(item, yaml.MappingNode) for pair in item.value)
        pair = next((pair for pair in pairs if pair[0].value == step), None)
        if pair is None:
            break
        line, node = pair[0].start_mark.line + 1, pair[1]
    return line


def _read(file: Path, depth: int = 0) -> dict[str, Any]:
    try:
        config = yaml.load(read_text(file, limits.NOTICE_BYTES), _Loader)
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        message = f"the file is not valid YAML: {getattr(error, 'problem', error)}"
        raise refusal(file, mark.line + 1 if mark else 1, message) from None
    if not isinstance(config, dict) or depth > limits.NESTING:
        raise refusal(file, 1, "the file is not a MkDocs configuration")
    if "INHERIT" in config:
        return _overlay(_read(file.parent / str(config["INHERIT"]), depth + 1), config)
    return config


def _overlay(base: dict[str, Any], own: dict[str, Any]) -> dict[str, Any]:
    both = (key for key in own if isinstance(own[key], dict) and isinstance(base.get(key), dict))
    return base | own | {key: _overlay(base[key], own[key]) for key in both}
