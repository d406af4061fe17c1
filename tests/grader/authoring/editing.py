"""What the editor's form and script send."""

import html
import re

from tests.grader.cast import run_worker


def text_in(page):
    return html.unescape(re.search(r"<textarea[^>]*>\n(.*?)</textarea>", page.text, re.DOTALL)[1])


def send(client, template, source, based_on=1, **fields):
    form = {"source": source.replace("\n", "\r\n"), "based_on": based_on, **fields}
    return client.post(f"/templates/{template.pk}/edit/", form, follow=True)


def ask(client, bank, source, **fields):
    return client.post(f"/banks/{bank.pk}/draft/", {"source": source, **fields}).json()


def answered(client, bank, source, **fields):
    ask(client, bank, source, **fields)
    run_worker()
    fields.pop("retry", None)
    return ask(client, bank, source, **fields)


def sources(template):
    return list(template.versions.order_by("number").values_list("source", flat=True))
