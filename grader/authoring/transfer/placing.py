"""Which template of a bank each uploaded file stands for."""

from collections.abc import Collection, Sequence
from pathlib import PurePosixPath
from posixpath import commonpath, dirname

from grader.authoring import file_names
from grader.authoring.transfer.exporting import MARKER
from grader.authoring.transfer.unpacking import File
from problems.skim import TEACHING_ORDER, skim


def root(files: Sequence[File], templates: Sequence[File], known: Collection[str]) -> str:
    """The folders that only wrap the bank, as GitHub and "Compress" add them: "" or a path that ends in a slash."""
    paths = [file.path for file in templates]
    shared = list(PurePosixPath(commonpath([dirname(path) for path in paths])).parts) if paths else []
    prefixes = ["".join(f"{folder}/" for folder in shared[:depth]) for depth in range(min(len(shared), 10) + 1)]
    everything = {file.path for file in files}
    if marked := [prefix for prefix in prefixes if prefix + MARKER in everything]:
        return marked[-1]
    names = {name.casefold() for name in known}
    matches = {prefix: sum(_stem(path[len(prefix) :]).casefold() in names for path in paths) for prefix in prefixes}
    if any(matches.values()):
        return max(prefixes, key=matches.__getitem__)
    if shared and all(path.startswith(prefixes[1]) for path in everything):
        topics = {topic for file in templates for topic in skim((file.data or b"").decode(errors="replace")).topics}
        folders = {name.split("/")[0] for name in names if "/" in name}
        if shared[0].casefold() not in {*TEACHING_ORDER, *map(str.casefold, topics), *folders}:
            return prefixes[1]
    return ""


def name_of(file: File, root: str, known: Collection[str]) -> list[str]:
    """One name, unless the bank has several that the file could mean. A loose file finds its template in any folder."""
    name = _stem(file.path[len(root) :])
    if name in known:
        return [name]
    folded = name.casefold()
    alike = [other for other in known if other.casefold() == folded]
    if file.is_loose and not alike:
        alike = [other for other in known if other.casefold().endswith(f"/{folded}")]
    return sorted(alike) or [name]


def _stem(path: str) -> str:
    return file_names.SUFFIX.sub("", path)
