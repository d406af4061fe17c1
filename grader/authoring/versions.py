"""Turning a template's text into a stored version, and back."""

import hashlib
import itertools
from typing import Any

from django.db import transaction
from django.utils.text import slugify
from django.utils.translation import gettext as _

import problems
from grader.accounts.models import User
from grader.authoring import access
from grader.authoring.models import Bank, Template, TemplateVersion
from grader.refusals import RefusedError


class ConflictError(RefusedError):
    """Someone has saved since the text was opened."""

    def __init__(self, latest: TemplateVersion) -> None:
        message = _("%(name)s saved version %(number)d while you were editing, so your text is not saved yet.")
        super().__init__(message % {"name": latest.author, "number": latest.number})
        self.latest = latest


def template_of(version: TemplateVersion) -> problems.Template:
    """Raises TemplateError."""
    return problems.parse(version.source)


def pin(name: str, template: problems.Template) -> TemplateVersion:
    """The version that holds exactly this text of a built-in template, stored now if it is new."""
    facts = {"source": template.source, **_facts(template)}
    return TemplateVersion.objects.get_or_create(
        template=None, name=name, digest=_digest(template.source), defaults=facts
    )[0]


@transaction.atomic
def create(user: User, bank: Bank, source: str, name: str = "", origin: TemplateVersion | None = None) -> Template:
    """A new template, named after its title unless a name is given. A name that is taken gets a number."""
    access.require_editor(user, bank)
    Bank.objects.select_for_update().get(pk=bank.pk)
    stem = name or slugify(_read(source).get("title", ""), allow_unicode=True)[:80] or "untitled"
    taken = set(bank.templates.values_list("name", flat=True))
    names = itertools.chain([stem], (f"{stem[:190]}-{n}" for n in itertools.count(2)))
    template = Template.objects.create(bank=bank, name=next(one for one in names if one not in taken), origin=origin)
    save(user, template, source, based_on=0)
    return template


def copy(user: User, version: TemplateVersion, bank: Bank) -> Template:
    """The caller answers for their right to read the version."""
    return create(user, bank, version.source, version.name, origin=version)


@transaction.atomic
def save(user: User, template: Template, source: str, based_on: int, note: str = "") -> TemplateVersion:
    """Store a text as the next version, faulty or not. `based_on` is the number of the version that was edited."""
    access.require_editor(user, template.bank)
    template.refresh_from_db(from_queryset=Template.objects.select_for_update())
    latest, source = template.latest, source.replace("\r\n", "\n")
    if latest and latest.source == source:
        return latest
    if latest and latest.number != based_on:
        raise ConflictError(latest)
    # A text that cannot be read stays where its author will look for it.
    former = {"title": latest.title, "topics": latest.topics} if latest else {"title": template.name}
    template.latest = TemplateVersion.objects.create(
        template=template,
        number=latest.number + 1 if latest else 1,
        name=template.name,
        source=source,
        digest=_digest(source),
        author=user,
        note=note,
        **{**former, **_read(source)},
    )
    template.save(update_fields=["latest"])
    return template.latest


def _read(source: str) -> dict[str, Any]:
    try:
        return _facts(problems.parse(source))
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
