"""What an author has open: the text as it stands, and where it is to be saved."""

from dataclasses import dataclass
from functools import cached_property

from django.http import QueryDict
from django.urls import reverse
from django.utils.translation import gettext as _

from grader import whole_numbers
from grader.accounts.models import User
from grader.authoring import access, diffs, images, previews, versions
from grader.authoring.models import Bank, Preview, Template, TemplateVersion

ANSWER_PREFIX = "answer-"


@dataclass
class Desk:
    """`template` is None until the first save. `based_on` is the number of the version that the text began as."""

    user: User
    bank: Bank
    source: str
    template: Template | None = None
    based_on: int = 0
    starter: str = ""
    seed: int = 1
    assignment: int | None = None

    def take(self, form: QueryDict) -> None:
        self.source = form.get("source", self.source).replace("\r\n", "\n")
        self.based_on = whole_numbers.read(form.get("based_on")) or 0
        self.take_seed(form)

    def take_seed(self, fields: QueryDict) -> None:
        self.seed = self.seed if (seed := whole_numbers.read(fields.get("seed"))) is None else seed

    @cached_property
    def can_edit(self) -> bool:
        return access.can_edit(self.user, self.bank)

    @property
    def latest(self) -> TemplateVersion | None:
        return self.template.latest if self.template else None

    @property
    def draft_key(self) -> str:
        return f"template-{self.user.pk}-{self.template.pk if self.template else self.starter}"

    def address(self, **more: int) -> str:
        query: dict[str, int | str] = {"assignment": self.assignment} if self.assignment else {}
        if self.template:
            return reverse("template_edit", args=[self.template.pk], query=query | more)
        return reverse("template_new", query={"bank": self.bank.pk, "starter": self.starter} | query | more)

    def ask(self, is_check: bool = False, retry: bool = False) -> Preview:
        shown = images.named_in(self.source, self.bank)
        return previews.ask(self.source, None if is_check else self.seed, shown, self.user, retry)

    def save(self) -> TemplateVersion:
        if self.template:
            return versions.save(self.user, self.template, self.source, self.based_on)
        self.template = versions.create(self.user, self.bank, self.source, once=True)
        assert self.template.latest
        return self.template.latest

    def merged_with(self, theirs: TemplateVersion) -> str | None:
        base = TemplateVersion.objects.filter(template=theirs.template_id, number=self.based_on).first()
        return diffs.merged(base.source, self.source, theirs.source) if base else None

    def save_with(self, number: int | None) -> TemplateVersion:
        """Join the text with the version that it met in a conflict, unless there is a still newer one."""
        theirs = self.latest
        if theirs is None or theirs.number != number or (both := self.merged_with(theirs)) is None:
            return self.save()
        assert self.template
        note = _("Joined with version %(number)d") % {"number": number}
        return versions.save(self.user, self.template, both, theirs.number, note)

    def save_over(self, number: int | None) -> TemplateVersion:
        """The author has seen what differs from that version, and means their own text to follow it."""
        if self.template is None or number is None:
            return self.save()
        note = _("Saved over version %(number)d") % {"number": number}
        return versions.save(self.user, self.template, self.source, number, note)


def answers_in(form: QueryDict) -> dict[str, str]:
    """What is typed for each part that is not blank. Ticked options are joined by newlines."""
    boxes = ((name, "\n".join(values)) for name, values in form.lists() if name.startswith(ANSWER_PREFIX))
    return {name.removeprefix(ANSWER_PREFIX): text for name, text in boxes if text.strip()}
