"""An image that is uploaded from the editor: into the bank, and into the text."""

import re

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from grader.authoring import access, images, versions
from grader.authoring.editor.desk import Desk
from grader.refusals import BadInputError
from problems.limits import IMAGE_BYTES

_STATEMENT = re.compile(r"^statement:[ ]*(.*)((?:\n+ +\S.*|\n+ +$)*)", re.MULTILINE)


def upload(desk: Desk, file: "UploadedFile[bytes] | None", description: str, replace: bool) -> str:
    """Says what was done."""
    access.require_editor(desk.user, desk.bank)
    if file is None:
        raise BadInputError(_("Choose an image file to upload."))
    name, description = images.tidy(file.name or ""), " ".join(description.replace("\0", "").split())
    if not description and not images.is_named(name, desk.source) and not replace:
        raise BadInputError(_("Describe the image for students who cannot see it, and choose the file again."))
    name = images.add(desk.user, desk.bank, name, file.read(IMAGE_BYTES + 1), replace).name
    said = [_("%(name)s is uploaded.") % {"name": name}]
    if changed := len(versions.take_up_image(desk.user, desk.bank, name)):
        message = ngettext(
            "%(n)d template has a new version with it.", "%(n)d templates have new versions with it.", changed
        )
        said.append(message % {"n": changed})
    if description and not images.is_named(name, desk.source):
        written = "![{}]({})".format(re.sub(r"[\[\]]", lambda m: "()"[m[0] == "]"], description).rstrip("\\"), name)
        if shown := with_image(desk.source, written):
            desk.source = shown
            said.append(_("It is at the end of the statement."))
        else:
            said.append(_("To show it, write %(text)s in a block of prose.") % {"text": written})
    return " ".join(said)


def with_image(source: str, written: str) -> str | None:
    """The text with a last paragraph added to its statement, or None if that is not safe to do."""
    found = _STATEMENT.search(source)
    if found is None:
        return None
    opening, rest = found[1], found[2].rstrip()
    indent = first[1] if (first := re.search(r"\n( +)\S", rest)) else "  "
    if opening.startswith(("|", ">")):
        gap = "\n\n\n" if opening[0] == ">" else "\n\n"
        block = f"{opening}{rest}{gap if rest else gap[0]}"
    elif opening and opening[0] not in "'\"" and " #" not in opening + rest:
        block = f"|\n{indent}{opening}{rest}\n\n"
    else:
        return None
    return f"{source[: found.start()]}statement: {block}{indent}{written}{source[found.end() :]}"
