"""A bank as a zip. The same bank always gives the same bytes, so a repository shows only real changes."""

from typing import IO
from zipfile import ZipFile, ZipInfo

from grader.authoring import images
from grader.authoring.models import Bank

# It shows an import where the bank's own folders start, whatever has been wrapped around them since.
MARKER = "freebody-bank.txt"
IMAGES = "images"
_MARKER_TEXT = """\
This folder is a Freebody bank. Each .yaml file is a template, named by its path from here.
Check it with "freebody check ." To bring changes back, zip it and use the bank's Import page.
"""


def write(bank: Bank, file: IO[bytes]) -> None:
    """The latest text of each template that is not archived, and every image."""
    with ZipFile(file, "w") as archive:
        _add(archive, MARKER, _MARKER_TEXT.encode())
        # Sorted here, because databases order text differently.
        for name, source in sorted(bank.templates.filter(is_archived=False).values_list("name", "latest__source")):
            _add(archive, f"{name}.yaml", source.encode())
        for name, content in images.files(bank):
            _add(archive, f"{IMAGES}/{name}", content)


def _add(archive: ZipFile, path: str, content: bytes) -> None:
    # With no date, and not compressed: builds of zlib differ in their output.
    entry = ZipInfo(path)
    entry.create_system, entry.external_attr = 3, 0o100644 << 16
    archive.writestr(entry, content)
