"""The answer boxes of a problem page, as form fields."""

from django.http import QueryDict

from grader import whole_numbers

PREFIX = "answer-"


def seen(form: QueryDict) -> int | None:
    """The id of the variant that the page showed."""
    return whole_numbers.read(form.get("variant"))


def typed(form: QueryDict) -> dict[str, str]:
    """The text for each part that is not blank. Ticked options are joined by newlines."""
    texts = {
        name.removeprefix(PREFIX): "\n".join(values).replace("\r\n", "\n")
        for name, values in form.lists()
        if name.startswith(PREFIX)
    }
    return {part: text for part, text in texts.items() if text.strip()}
