"""The images that prose shows: what they may be called, and where a template's file finds them."""

from __future__ import annotations

import base64
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from problems import limits
from problems.errors import TemplateError

Locate = Callable[[str], str | None]  # from an image's name to its address, if there is such an image

NAME = re.compile(r"\w[\w.-]{0,94}\.(?:png|jpe?g|gif|webp)", re.IGNORECASE)
NO_SVG = "SVG can hold scripts, so it is not accepted. Export the drawing as PNG, about 1,200 pixels wide."
_SIGNATURES = {"png": rb"\x89PNG\r\n", "jpeg": rb"\xff\xd8\xff", "gif": rb"GIF8[79]a", "webp": rb"(?s)RIFF....WEBP"}


@dataclass(frozen=True)
class Image:
    name: str
    alt: str
    line: int

    def __post_init__(self) -> None:
        if trouble := self._trouble():
            raise TemplateError(trouble, self.line)

    def _trouble(self) -> str:
        if re.match(r"[A-Za-z][A-Za-z0-9+.-]+:|//|www\.", self.name):
            return (
                "An image cannot come from an address. Upload the file, and write its name: ![A bracket](bracket.png)."
            )
        if self.name.lower().endswith((".svg", ".svgz")):
            return NO_SVG
        if re.search(r"[/\\]", self.name):
            return "Write only the image's name, with no folder: ![A bracket](bracket.png)."
        if not NAME.fullmatch(self.name):
            return "An image's name has up to 100 letters, digits, _ and -, and ends in .png, .jpg, .gif or .webp."
        if not self.alt.strip():
            return f"Describe the image for those who cannot see it, between the square brackets: ![...]({self.name})."
        return ""

    def address(self, locate: Locate) -> str:
        try:
            found = locate(self.name)
        except TemplateError as error:
            raise TemplateError(error.message, self.line) from None
        if found is None:
            raise TemplateError(f"There is no image {self.name}. Upload it, or check its name.", self.line)
        return found


def near(template: Path) -> Locate:
    """Looks beside the file, then in each `images` folder from there upward. The address holds the image itself."""
    home = template.parent.resolve()

    def locate(name: str) -> str:
        for folder in (home, *(above / "images" for above in (home, *home.parents))):
            if (folder / name).is_file():
                return _embedded(folder / name)
        raise TemplateError(f"There is no image {name} beside this file, or in an images folder at or above it.")

    return locate


def _embedded(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(limits.IMAGE_BYTES + 1)
    except OSError as error:
        raise TemplateError(f"{path.name} cannot be read: {error.strerror}.") from None
    if len(data) > limits.IMAGE_BYTES:
        raise TemplateError(f"{path.name} is over {limits.IMAGE_BYTES // 10**6} MB. Save it smaller.")
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, data):
            return f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
    raise TemplateError(f"{path.name} is not a PNG, JPEG, GIF or WebP image. Export it as one of those.")
