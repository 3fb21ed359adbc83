"""What each forked build would work out again: over a third of a small one. A build in a new process does it all."""

import marshal
import os
from hashlib import sha256

from babel import Locale
from jinja2 import FileSystemBytecodeCache
from mkdocs.theme import Theme

from notice_archive.site import catalogue
from notice_archive.site.pages.templating import Templates

# On import, so that the process that builds are forked from has them.
for code in ("en", "nl"):
    Locale.parse(code).get_display_name()
    for folder in (catalogue.BUILT_IN, catalogue.RETIRED):
        catalogue._built_in(folder / f"{code}.po")


def share_compiled_templates(folder):
    """The theme's and the archive's, through files in `folder`."""
    plain_environment, flattened = Theme.get_env, Templates._flattened

    def get_env(theme):
        environment = plain_environment(theme)
        environment.bytecode_cache = FileSystemBytecodeCache(str(folder))
        return environment

    def flattened_once(templates, name):
        path = folder / sha256(repr((name, sorted(templates._overridden))).encode()).hexdigest()
        if not path.exists():
            unfinished = path.with_suffix(f".{os.getpid()}")
            unfinished.write_bytes(marshal.dumps(flattened(templates, name)))
            unfinished.replace(path)
        return marshal.loads(path.read_bytes())

    Theme.get_env, Templates._flattened = get_env, flattened_once
