"""A bank's images. The bank gives each a name, and a version remembers which content each name stood for."""

import hashlib
import itertools
import re
import unicodedata
from collections.abc import Container, Iterator, Mapping

from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.authoring import access
from grader.authoring.cleaning import Cleaned, cleaned
from grader.authoring.models import Bank, BankImage, Image, TemplateVersion
from grader.refusals import BadInputError, RefusedError
from problems.pages.images import NAME, NO_SVG

MOST_IN_A_BANK = 500

Digests = Mapping[str, str]  # by name


def add(user: User, bank: Bank, name: str, data: bytes, replace: bool = True) -> BankImage:
    """Store a file under a name, in place of any that had it. Saved versions keep the one that they were saved with.

    Without `replace`, a name that is another image's gets a number.
    """
    access.require_editor(user, bank)
    if name.lower().endswith((".svg", ".svgz")):
        raise BadInputError(f"{name[:100]}: {NO_SVG}")
    if not NAME.fullmatch(name):
        message = _(
            "%(name)s cannot be used. An image is a .png, .jpg, .gif or .webp file, "
            "with a name of up to 100 letters, digits, _ and -."
        )
        raise BadInputError(message % {"name": name[:100]})
    return _name(bank, name, _stored(name, data).digest, replace)


def _stored(name: str, data: bytes) -> Image:
    # A file that was exported from here is clean already, and writing it again would make it another image.
    return Image.objects.defer("content").filter(digest=digest_of(data)).first() or store(cleaned(name, data))


def store(clean: Cleaned) -> Image:
    facts = {**vars(clean), "size": len(clean.content)}
    return Image.objects.get_or_create(digest=digest_of(clean.content), defaults=facts)[0]


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@transaction.atomic
def _name(bank: Bank, name: str, digest: str, replace: bool, reserved: Container[str] = ()) -> BankImage:
    Bank.objects.select_for_update().get(pk=bank.pk)
    if not replace:
        held, (stem, ending) = dict(bank.images.values_list("name", "image")), name.rsplit(".", 1)
        numbered = (f"{stem[:88]}-{n}.{ending}" for n in itertools.count(2))
        names = itertools.chain([name], (one for one in numbered if one not in reserved))
        name = next(one for one in names if held.get(one, digest) == digest)
    if bank.images.exclude(name=name).count() >= MOST_IN_A_BANK:
        raise too_many()
    return BankImage.objects.update_or_create(bank=bank, name=name, defaults={"image_id": digest})[0]


def too_many() -> RefusedError:
    message = _("A bank may hold %(limit)d images. Remove some, or start another bank.")
    return RefusedError(message % {"limit": MOST_IN_A_BANK})


@transaction.atomic
def remove(user: User, bank: Bank, name: str) -> None:
    """Only the name goes: earlier versions, and students' problems, still show the image."""
    access.require_editor(user, bank)
    for template, shown in bank.templates.filter(is_archived=False).values_list("name", "latest__images"):
        if name in (shown or {}):
            message = _("The template %(template)s shows %(name)s. Take it out there and save, then remove it.")
            raise RefusedError(message % {"template": template, "name": name})
    if NAME.fullmatch(name):
        bank.images.filter(name=name).delete()


def tidy(name: str) -> str:
    """What a file from someone's computer is called in a bank: "Fig 2 (new).PNG" is fig-2-new.png."""
    name = unicodedata.normalize("NFC", name)
    if NAME.fullmatch(name):
        return name
    stem, dot, ending = name.lower().rpartition(".")
    stem = re.sub(r"\W+", "-", stem).strip("-")[:80] or "image"
    return f"{stem}.{ending}" if dot else name


def files(bank: Bank) -> Iterator[tuple[str, bytes]]:
    """Each image's name and content, read one at a time."""
    for name, digest in bank.images.order_by("name").values_list("name", "image"):
        yield name, bytes(Image.objects.get(digest=digest).content)


def named_in(source: str, bank: Bank | None) -> dict[str, str]:
    """The bank's images that a text names. The text need not be readable."""
    if bank is None or "![" not in source:
        return {}
    return named_among(source, dict(bank.images.values_list("name", "image")))


def named_among(source: str, digests: Digests) -> dict[str, str]:
    return {name: digest for name, digest in digests.items() if is_named(name, source)}


def is_named(name: str, source: str) -> bool:
    return name in source and _use_of(name).search(source) is not None


def addresses(digests: Digests) -> dict[str, str]:
    return {name: reverse("image", args=[digest]) for name, digest in digests.items()}


@transaction.atomic
def carry(version: TemplateVersion, bank: Bank) -> str:
    """Put a version's images in a bank, and give its text. Where a name is another image's, both get a number."""
    source = version.source
    for name, digest in version.images.items():
        free = _name(bank, name, digest, replace=False, reserved=version.images).name
        source = _use_of(name).sub(rf"\g<1>{free}", source)
    return source


def _use_of(name: str) -> re.Pattern[str]:
    return re.compile(rf"(\][(:]\s*<?){re.escape(name)}(?![\w.-])")
