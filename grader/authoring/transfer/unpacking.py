"""The files of an upload, whether they come loose or in a zip. Nothing is written to a disk."""

import re
import stat
import struct
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

from django.utils.translation import gettext as _

from grader.authoring import file_names
from grader.refusals import BadInputError

MOST_BYTES = 50_000_000  # as sent, and again once unzipped
MOST_ENTRIES = 20_000  # of a zip, which may hold a repository's whole history
MOST_LOOSE_FILES = 100  # Django's own limit for one form

_READ = re.compile(r"\.(ya?ml|png|jpe?g|gif|webp)$", re.IGNORECASE)
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800
_UNICODE_PATH = 0x7075


@dataclass(frozen=True)
class File:
    """`data` is None for a file of a zip that is neither a template nor an image."""

    path: str
    data: bytes | None
    is_loose: bool = False

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]


def unpack(uploads: Sequence[tuple[str, bytes]]) -> list[File]:
    """Takes each upload's name and content. Hidden files, such as those of .git and __MACOSX, are passed over."""
    if not uploads:
        raise BadInputError(_("Choose a zip, or some .yaml files."))
    zips = [(name, data) for name, data in uploads if name.lower().endswith(".zip")]
    if not zips:
        return sorted((File(file_names.tidy(name), data, is_loose=True) for name, data in uploads), key=_path)
    if len(uploads) > 1:
        raise BadInputError(_("Import a zip by itself, and any other files afterwards."))
    return sorted(_unzipped(*zips[0]), key=_path)


def _path(file: File) -> str:
    return file.path


def _unzipped(name: str, data: bytes) -> Iterator[File]:
    # Counted first, because opening the zip makes an object of each.
    if data.count(b"PK\1\2") > MOST_ENTRIES:
        message = _("%(name)s holds over %(most)s files. Zip only the templates and their images.")
        raise BadInputError(message % {"name": name, "most": f"{MOST_ENTRIES:,}"})
    with _blamed_on(name), ZipFile(BytesIO(data)) as archive:
        named = [(_path_of(entry), entry) for entry in archive.infolist()]
        shown = [(path, entry) for path, entry in named if path and not path.endswith("/")]
        shown = [(path, entry) for path, entry in shown if not file_names.is_hidden(path)]
        wanted = {entry for path, entry in shown if _READ.search(path) and not stat.S_ISLNK(entry.external_attr >> 16)}
        if sum(entry.file_size for entry in wanted) > MOST_BYTES:
            message = _("%(name)s is over %(most)d MB once it is unzipped. Split it, or save its images smaller.")
            raise BadInputError(message % {"name": name, "most": MOST_BYTES // 10**6})
        for path, entry in shown:
            yield File(path, _content(archive, entry) if entry in wanted else None)


@contextmanager
def _blamed_on(name: str) -> Iterator[None]:
    try:
        yield
    except BadInputError:
        raise
    except Exception:  # a damaged zip fails in many ways
        raise BadInputError(_("%(name)s is damaged, or is not a zip. Make it again.") % {"name": name}) from None


def _content(archive: ZipFile, entry: ZipInfo) -> bytes:
    if entry.flag_bits & _ENCRYPTED:
        raise BadInputError(_("This zip has a password. Make it again without one."))
    # Only for these two does Python stop unpacking at the size asked for.
    if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
        raise BadInputError(
            _("This zip has an unusual kind of compression. Make it again with Deflate, the usual one.")
        )
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)


def _path_of(entry: ZipInfo) -> str:
    path = file_names.tidy(_decoded(entry))
    if re.match(r"/|[A-Za-z]:/", path) or ".." in path.split("/"):
        message = _("The path %(path)s leads outside the zip. Make the zip again from within the bank's folder.")
        raise BadInputError(message % {"path": path[:100]})
    return re.sub(r"(?<![^/])\.?/", "", path)


def _decoded(entry: ZipInfo) -> str:
    """Many programs do not say that a name is UTF-8. Python then reads it as code page 437, as Windows wrote it."""
    if entry.flag_bits & _UTF8_NAME:
        return entry.filename
    raw, extra = entry.orig_filename.encode("cp437"), entry.extra
    while len(extra) >= 4:
        kind, size = struct.unpack("<HH", extra[:4])
        if kind == _UNICODE_PATH and extra[4:9] == struct.pack("<BL", 1, zlib.crc32(raw)):
            raw = extra[9 : 4 + size]
        extra = extra[4 + size :]
    with suppress(UnicodeDecodeError):
        return raw.decode()
    # This is the same page, but with all the accented letters of Western Europe.
    return raw.decode("cp850")
