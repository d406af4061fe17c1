"""Small templates for tests."""

import json
import textwrap

import problems


def source(body):
    return "format: 1\ntitle: Test\n" + textwrap.dedent(body).lstrip("\n")


def stored(variant):
    """As after a trip through a database, which may reorder keys."""
    return problems.Variant.from_json(json.loads(json.dumps(variant.to_json(), sort_keys=True, allow_nan=False)))


def variant_of(body, seed=1):
    return stored(problems.parse(source(body)).variant(seed))


def one_part(answer, before="", **keys):
    """A variant whose only part is `it`."""
    lines = "".join(f"    {key}: {json.dumps(value)}\n" for key, value in {"answer": answer, **keys}.items())
    return variant_of(f"{textwrap.dedent(before)}\nstatement: Answer it.\nparts:\n  it:\n    ask: Value\n{lines}")


def outcome(variant, answers, **options):
    """Each part's verdict, with its mistake if it has one."""
    marks = variant.grade(answers, **options)
    return {id: mark.verdict + (f":{mark.mistake}" if mark.mistake else "") for id, mark in marks.items()}


def verdict(variant, text):
    return outcome(variant, {"it": text})["it"]
