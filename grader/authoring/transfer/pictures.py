"""The images among the files of an import."""

import io
from collections.abc import Sequence

import PIL.Image
from django.utils.translation import gettext as _

from grader.authoring import file_names, images
from grader.authoring.cleaning import cleaned
from grader.authoring.models import Bank, Image
from grader.authoring.transfer.exporting import IMAGES, MARKER
from grader.authoring.transfer.plans import Fault, NewImage, Plan
from grader.authoring.transfer.unpacking import File
from grader.refusals import BadInputError
from problems.pages.images import NAME as IMAGE_NAME

MOST_PIXELS = 300_000_000  # of the images that have to be written afresh


def take(plan: Plan, bank: Bank, files: Sequence[File], all_text: str) -> dict[str, str]:
    """The digest of each image that the bank would then hold, by name."""
    digests = dict(bank.images.values_list("name", "image"))
    seen: dict[str, File] = {}
    pixels = 0
    for file in files:
        if file.name == MARKER or (file.data is not None and file_names.SUFFIX.search(file.path)):
            continue
        if file.data is None or not IMAGE_NAME.fullmatch(file.name) or not _is_meant(file, all_text):
            if file.is_loose:
                message = _("This is not a .yaml file, or an image with a name of letters, digits, _ and -. Rename it.")
                plan.faults.append(Fault(file.path, message))
            else:
                plan.left_out.append(file.path)
            continue
        with plan.blaming(file):
            first = seen.setdefault(file.name, file)
            if first.data != file.data:
                message = _("%(path)s has the same name, and a bank keeps all its images together. Rename one.")
                raise BadInputError(message % {"path": first.path})
            if first is file and len(seen) <= images.MOST_IN_A_BANK:
                content, clean = file.data, None
                if not Image.objects.filter(digest=images.digest_of(content)).exists():
                    clean = cleaned(file.name, content)
                    content, pixels = clean.content, pixels + _pixels(file.data)
                if digests.get(file.name) != images.digest_of(content):
                    plan.images.append(NewImage(file.name, content, clean, replaces=file.name in digests))
                    digests[file.name] = images.digest_of(content)
        if pixels > MOST_PIXELS:
            message = _("The new images of one import may have %(most)d million pixels in all. Split this one.")
            raise BadInputError(message % {"most": MOST_PIXELS // 10**6})
    if len({*digests, *seen}) > images.MOST_IN_A_BANK:
        raise images.too_many()
    return digests


def _is_meant(file: File, all_text: str) -> bool:
    return file.is_loose or file.path.split("/")[-2:-1] == [IMAGES] or file.name in all_text


def _pixels(data: bytes) -> int:
    """Of an image that is known to be sound, before it was scaled down."""
    with PIL.Image.open(io.BytesIO(data)) as image:
        return image.width * image.height * getattr(image, "n_frames", 1)
