"""What importing some files would do to a bank. Working it out changes nothing, and holds no lock."""

import re
from collections.abc import Sequence

from django.utils.translation import gettext as _

from grader.accounts.models import User
from grader.authoring import file_names, images, versions
from grader.authoring.models import Bank, Template, TemplateVersion
from grader.authoring.transfer import pictures, placing
from grader.authoring.transfer.plans import Change, Fault, Plan
from grader.authoring.transfer.unpacking import File
from grader.refusals import BadInputError
from problems.pages.images import NAME as IMAGE_NAME
from problems.source.encoding import decode

MOST_TEMPLATES = 500
MOST_TEXT_BYTES = 2_000_000

_TEMPLATE_KEY = re.compile(r"^[^\w\n]*(format|statement|parts)\W*:", re.MULTILINE)


def state_of(bank: Bank) -> object:
    return set(bank.templates.values_list("name", "latest")), set(bank.images.values_list("name", "image"))


def plan(user: User, bank: Bank, files: Sequence[File]) -> Plan:
    plan = Plan(state_of(bank))
    held = {template.name: template for template in bank.templates.select_related("latest")}
    texts = _texts(plan, files, held)
    kept = {name: one.latest.source for name, one in held.items() if one.latest and name not in texts}
    digests = pictures.take(plan, bank, files, "\n".join([*(text for text, _path in texts.values()), *kept.values()]))
    if not (texts or plan.faults or any(file.data and IMAGE_NAME.fullmatch(file.name) for file in files)):
        raise BadInputError(_("There is no template in that. A template is a .yaml file that starts with format: 1."))
    history = TemplateVersion.objects.filter(template__bank=bank).order_by("number")
    earlier = {(pk, digest): number for pk, digest, number in history.values_list("template", "digest", "number")}
    for name, (text, path) in texts.items():
        template = held.get(name) or Template(bank=bank, name=name)
        shown, latest = images.named_among(text, digests), template.latest
        # Editors add and drop blank lines at the end of a file unasked.
        is_same = latest is not None and _plain(latest.source).rstrip() == text.rstrip()
        if latest and is_same and latest.images == shown:
            plan.unchanged.append(template)
            continue
        version = versions.prepare(user, template, text, shown, _("Imported"))
        change = Change(template, version, is_same, None if is_same else earlier.get((template.pk, version.digest)))
        (plan.updated if latest else plan.new).append(change)
        if version.error:
            plan.faults.append(Fault(path, version.error, version.error_line, can_wait=True))
    for name, text in kept.items():
        if any(images.named_among(text, {image.name: ""}) for image in plan.images):
            version = versions.prepare(user, held[name], text, images.named_among(text, digests), _("Imported"))
            plan.updated.append(Change(held[name], version, only_images=True))
    plan.faults.sort(key=lambda fault: fault.path)
    plan.left_out.sort()
    return plan


def _texts(plan: Plan, files: Sequence[File], held: dict[str, Template]) -> dict[str, tuple[str, str]]:
    """Each template's text, and the path that it came from, by its name in the bank."""
    listed = [file for file in files if file.data is not None and file_names.SUFFIX.search(file.path)]
    if len(listed) > MOST_TEMPLATES or sum(len(file.data or b"") for file in listed) > MOST_TEXT_BYTES:
        message = _("One import may hold %(count)d templates, with %(size)d MB of text in all. Split this one.")
        raise BadInputError(message % {"count": MOST_TEMPLATES, "size": MOST_TEXT_BYTES // 10**6})
    own = {name.rpartition("/")[2] + ".yaml" for name in held}
    read: list[tuple[File, str]] = []
    for file in listed:
        with plan.blaming(file):
            text = _plain(decode(file.data or b""))
            # A repository may hold other YAML, such as the settings of its tools.
            if file.is_loose or file.name in own or _TEMPLATE_KEY.search(text):
                versions.require_storable(text)
                read.append((file, text))
            else:
                plan.left_out.append(file.path)
    root = placing.root(files, [file for file, _text in read], held)
    texts: dict[str, tuple[str, str]] = {}
    spellings: dict[str, str] = {}
    for file, text in read:
        with plan.blaming(file):
            name, *others = placing.name_of(file, root, held)
            if others:
                message = _("This could be %(one)s or %(other)s. Put it in its folder, and import that as a zip.")
                raise BadInputError(message % {"one": name, "other": others[0]})
            if name not in held:
                file_names.check(name)
                name = spellings.setdefault(name.casefold(), name)
            first, path = texts.setdefault(name, (text, file.path))
            if first != text:
                raise BadInputError(_("%(path)s has the same name, but another text. Rename one.") % {"path": path})
    return texts


def _plain(text: str) -> str:
    return re.sub(r"\r\n?", "\n", text.removeprefix("\ufeff"))
