"""Making an uploaded file safe to serve: only its pixels are kept, in a file that is written afresh."""

import io
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _
from PIL import Image, ImageOps, ImageSequence

from grader.refusals import BadInputError
from problems.limits import IMAGE_BYTES
from problems.pages.images import NO_SVG

MOST_PIXELS = 25_000_000  # of all the frames together
MOST_FRAMES = 300
LONGEST_SIDE = 2000
_FORMATS = ("PNG", "JPEG", "GIF", "WEBP")


@dataclass(frozen=True)
class Cleaned:
    content: bytes
    media_type: str
    width: int
    height: int


def cleaned(name: str, data: bytes) -> Cleaned:
    """Upright, no larger than a page needs, and with no record of where it was taken."""
    if len(data) > IMAGE_BYTES:
        raise _too_heavy(name)
    try:
        with Image.open(io.BytesIO(data), formats=_FORMATS) as image:
            result = _rewritten(name, image)
    except BadInputError:
        raise
    except Image.DecompressionBombError:
        raise _too_large(name) from None
    except Exception:  # a damaged file fails in any of a decoder's ways
        if b"<svg" in data[:4000].lower():
            raise BadInputError(f"{name}: {NO_SVG}") from None
        message = _("%(name)s is damaged, or is not a PNG, JPEG, GIF or WebP image. Export it as one of those.")
        raise BadInputError(message % {"name": name}) from None
    if len(result.content) > IMAGE_BYTES:
        raise _too_heavy(name)
    return result


def _rewritten(name: str, image: Image.Image) -> Cleaned:
    # Phones write JPEGs with further pictures attached, which Pillow calls MPO.
    kind = "JPEG" if image.format == "MPO" else str(image.format)
    count = 1 if kind == "JPEG" else getattr(image, "n_frames", 1)
    if count > MOST_FRAMES or count * image.width * image.height > MOST_PIXELS:
        raise _too_large(name)
    options: dict[str, Any] = {"quality": 90} if kind in ("JPEG", "WEBP") else {}
    if image.mode in ("RGB", "RGBA") and (profile := image.info.get("icc_profile")):
        options["icc_profile"] = profile
    if count == 1:
        frames = [_pixels(ImageOps.exif_transpose(image))]
    else:
        frames, durations = [], []
        options |= {"loop": image.info["loop"]} if "loop" in image.info else {}
        for frame in ImageSequence.Iterator(image):
            if count * frame.width * frame.height > MOST_PIXELS:  # a later frame of a GIF may enlarge it
                raise _too_large(name)
            frames.append(_pixels(frame.convert("RGBA")))
            durations.append(frame.info.get("duration", 100))
        options |= {"save_all": True, "append_images": frames[1:], "duration": durations}
        options |= {"disposal": 2} if kind == "GIF" else {}
    file = io.BytesIO()
    frames[0].save(file, kind, **options)
    return Cleaned(file.getvalue(), f"image/{kind.lower()}", *frames[0].size)


def _pixels(image: Image.Image) -> Image.Image:
    if image.mode == "I;16":  # converting would clip it to white
        image = image.point(lambda value: value / 257)
    image = image.convert("RGBA" if image.has_transparency_data else "RGB")
    image.thumbnail((LONGEST_SIDE, LONGEST_SIDE), Image.Resampling.LANCZOS)
    image.info = {}
    return image


def _too_heavy(name: str) -> BadInputError:
    message = _("%(name)s is over %(limit)d MB. Save it smaller, or as a JPEG.")
    return BadInputError(message % {"name": name, "limit": IMAGE_BYTES // 10**6})


def _too_large(name: str) -> BadInputError:
    message = _("%(name)s has over %(pixels)d million pixels or %(frames)d frames. Save it smaller.")
    return BadInputError(message % {"name": name, "pixels": MOST_PIXELS // 10**6, "frames": MOST_FRAMES})
