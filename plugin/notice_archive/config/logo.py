"""The logo that `mkdocs.yml` gives the theme. It also heads a printed notice."""

import re
from dataclasses import dataclass
from importlib.util import find_spec
from pathlib import Path
from urllib.parse import unquote

from .config_tree import Value, docs_dir_of


@dataclass(frozen=True)
class Logo:
    image: str | None  # `theme.logo`: a path in the site, or an address
    icon: str | None  # Material's `theme.icon.logo`, which counts only without an image
    docs_dir: Path
    custom_dir: Path | None

    def link(self, root: str) -> str | None:
        """The image's address from a page, given that page's way to the site's root."""
        if self.image is None or re.match(r"/|[A-Za-z][A-Za-z0-9+.-]*:", self.image):
            return self.image
        return root + self.image

    def file(self) -> Path | None:
        """The file that the theme shows, if it is on this machine."""
        if self.image:
            name, folders = unquote(self.image).lstrip("/"), [self.docs_dir, self.custom_dir]
        else:
            name, folders = f".icons/{self.icon}.svg", [self.custom_dir, _material_templates()]
        paths = (folder / name for folder in folders if folder)
        return next(filter(Path.is_file, paths), None)


def logo_of(config: Value, folder: Path) -> Logo | None:
    """The logo in a configuration, whose paths start from `folder`."""
    theme = config.get("theme")
    image, icon = theme.get("logo").text, theme.get("icon").get("logo").text
    if not image and not icon:
        return None
    custom_dir = theme.get("custom_dir").text
    return Logo(image or None, icon, docs_dir_of(config, folder), folder / custom_dir if custom_dir else None)


def _material_templates() -> Path | None:
    package = find_spec("material")
    return Path(package.origin).with_name("templates") if package and package.origin else None
