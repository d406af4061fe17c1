"""Turning a template's text into a stored version, and back."""

import hashlib
import itertools
import re
from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _

import problems
from grader.accounts.models import User
from grader.authoring import access, images
from grader.authoring.models import Bank, Template, TemplateVersion
from grader.refusals import BadInputError, RefusedError
from problems.limits import TEMPLATE_CHARACTERS

RESENT_WITHIN = timedelta(minutes=2)


class ConflictError(RefusedError):
    """Someone has saved since the text was opened."""

    def __init__(self, latest: TemplateVersion) -> None:
        message = _("%(name)s saved version %(number)d while you were editing, so your text is not saved yet.")
        super().__init__(message % {"name": latest.author, "number": latest.number})
        self.latest = latest


def template_of(version: TemplateVersion) -> problems.Template:
    """Raises TemplateError."""
    return problems.parse(version.source, images.addresses(version.images))


def require_storable(source: str) -> None:
    """Any other fault can be saved, and mended later."""
    if len(source) > TEMPLATE_CHARACTERS:
        message = _("This text has %(count)s characters, and a template may have %(limit)s. Shorten it, or split it.")
        raise BadInputError(message % {"count": f"{len(source):,}", "limit": f"{TEMPLATE_CHARACTERS:,}"})
    if odd := re.search("[\0\ud800-\udfff]", source):
        message = _("Line %(line)d holds the invisible character U+%(code)04X. Take it out.")
        raise BadInputError(message % {"line": source.count("\n", 0, odd.start()) + 1, "code": ord(odd[0])})


def pin(name: str, template: problems.Template) -> TemplateVersion:
    """The version that holds exactly this text of a built-in template, stored now if it is new."""
    facts = {"source": template.source, **_facts(template)}
    return TemplateVersion.objects.get_or_create(
        template=None, name=name, digest=_digest(template.source), defaults=facts
    )[0]


def create(
    user: User,
    bank: Bank,
    source: str,
    name: str = "",
    origin: TemplateVersion | None = None,
    note: str = "",
    once: bool = False,
) -> Template:
    """A new template, named after its title unless a name is given. A name that is taken gets a number.

    With `once`, a text that they have only just saved is taken to be the same request, sent again.
    """
    source, shown, facts = _examined(user, bank, source)
    stem = name or slugify(facts.get("title") or _title(source), allow_unicode=True)[:80] or "untitled"
    just_made = bank.templates.filter(
        latest__number=1,
        latest__author=user,
        latest__created_at__gt=timezone.now() - RESENT_WITHIN,
        origin=origin,
        is_archived=False,
    )
    with transaction.atomic():
        Bank.objects.select_for_update().get(pk=bank.pk)
        if once and (twin := just_made.filter(latest__digest=_digest(source)).first()):
            return twin
        taken = {one.casefold() for one in bank.templates.values_list("name", flat=True)}
        names = itertools.chain([stem], (f"{stem[:190]}-{n}" for n in itertools.count(2)))
        template = Template.objects.create(
            bank=bank, name=next(one for one in names if one.casefold() not in taken), origin=origin
        )
        _store(user, template, source, shown, facts, 0, note)
    return template


@transaction.atomic
def copy(user: User, version: TemplateVersion, bank: Bank) -> Template:
    """The caller answers for their right to read the version."""
    access.require_editor(user, bank)
    name = version.template.name if version.template else version.name  # it may have been renamed since
    return create(user, bank, images.carry(version, bank), name, origin=version)


@transaction.atomic
def restore(user: User, template: Template, version: TemplateVersion, based_on: int) -> TemplateVersion:
    """Save an earlier version again, with its images. Nothing leaves the history."""
    access.require_editor(user, template.bank)
    note = _("Restored version %(number)d") % {"number": version.number}
    return save(user, template, images.carry(version, template.bank), based_on, note)


def take_up_image(user: User, bank: Bank, name: str) -> list[TemplateVersion]:
    """A new version of each template that names an image which has just been added or replaced."""
    naming = bank.templates.select_related("latest").filter(latest__source__contains=name).order_by("pk")
    note, saved = _("New image %(name)s") % {"name": name}, []
    for template in naming:
        with suppress(ConflictError):  # whoever has just saved it has taken up the image too
            if (was := template.latest) and (now := save(user, template, was.source, was.number, note)) != was:
                saved.append(now)
    return saved


def save(user: User, template: Template, source: str, based_on: int, note: str = "") -> TemplateVersion:
    """Store a text as the next version, faulty or not. `based_on` is the number of the version that was edited."""
    return _store(user, template, *_examined(user, template.bank, source), based_on, note)


def _examined(user: User, bank: Bank, source: str) -> tuple[str, images.Digests, dict[str, Any]]:
    """Done before any lock is taken: on SQLite, students' answers would wait while a long text is read."""
    access.require_editor(user, bank)
    source = source.replace("\r\n", "\n")
    require_storable(source)
    shown = images.named_in(source, bank)
    return source, shown, _read(source, shown)


@transaction.atomic
def _store(
    user: User, template: Template, source: str, shown: images.Digests, facts: dict[str, Any], based_on: int, note: str
) -> TemplateVersion:
    template.refresh_from_db(from_queryset=Template.objects.select_for_update())
    latest = template.latest
    if latest and (latest.source, latest.images) == (source, shown):
        return latest
    if latest and latest.source != source and not _has_seen(template, based_on, latest):
        raise ConflictError(latest)
    template.latest = _next(user, template, source, shown, note, facts)
    template.latest.save()
    template.save(update_fields=["latest"])
    return template.latest


def prepare(user: User, template: Template, source: str, shown: images.Digests, note: str) -> TemplateVersion:
    """The version that saving would add, not stored. An import reads all its texts before it takes any lock."""
    require_storable(source)
    return _next(user, template, source, shown, note, _read(source, shown))


def _next(
    user: User, template: Template, source: str, shown: images.Digests, note: str, facts: dict[str, Any]
) -> TemplateVersion:
    latest = template.latest
    # A text that cannot be read stays where its author will look for it.
    former = {"title": latest.title, "topics": latest.topics} if latest else {"title": _title(source) or template.name}
    return TemplateVersion(
        template=template,
        number=latest.number + 1 if latest else 1,
        name=template.name,
        source=source,
        digest=_digest(source),
        images=shown,
        author=user,
        note=note[:200],
        **{**former, **facts},
    )


def _has_seen(template: Template, based_on: int, latest: TemplateVersion) -> bool:
    """A version that changed only an image has no text to overwrite."""
    return latest.number == based_on or template.versions.filter(number=based_on, digest=latest.digest).exists()


def _title(source: str) -> str:
    """A guess, which needs only that one line to be sound."""
    found = re.search(r"^title: +([^\0\n]*)", source, re.MULTILINE)
    return found[1].split("  #")[0].strip(" '\"|>\r")[:200] if found else ""


def _read(source: str, shown: images.Digests) -> dict[str, Any]:
    try:
        return _facts(problems.parse(source, images.addresses(shown)))
    except problems.TemplateError as error:
        return {"points": 0, "varies": False, "error": error.message, "error_line": error.line}


def _facts(template: problems.Template) -> dict[str, Any]:
    return {
        "title": template.title,
        "topics": list(template.topics),
        "points": template.points,
        "varies": template.varies,
    }


def _digest(source: str) -> str:
    return hashlib.sha256(source.encode()).hexdigest()
