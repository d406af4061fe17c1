"""Copies a seed class in SQL, since marking 300,000 submissions would take over an hour.

Each copy has its own students, with the seed's verdicts, mistakes and times. Its keys and the sizes of its answers are
scaled by a factor for each problem and part, so that ratios to the key stay and no two students have the same keys.
What was typed is not scaled. To save disk, a copy's `Variant.data` keeps only its values and keys, but for the week
whose own pages are timed. The export of submissions reads that column, so it is quicker here than with whole variants.
"""

import json
from functools import cache
from random import Random
from typing import Any

from django.apps import apps
from django.db import connection, models, transaction

from big_class.seeding import TIMED_WEEK

# In the order of their references. Each has the rows that are copied.
TABLES = {
    "accounts.User": "username LIKE 'student%'",
    "courses.Enrolment": "role = 'student'",
    "homework.Variant": "id IN (SELECT variant_id FROM homework_exercise)",
    "homework.Exercise": "1",
    "homework.Submission": "1",
    "homework.Grade": "1",
    "homework.Extension": "1",
    "homework.Excusal": "1",
    "homework.Override": "1",
    "homework.ScoreChange": "1",
    "questions.Question": "1",
    "questions.Message": "1",
}
KEPT_WHOLE = f"""
    SELECT p.id FROM homework_problem p JOIN homework_assignment a ON a.id = p.assignment_id
    WHERE a.title = '{TIMED_WEEK}'
"""


@cache
def _factor(copy: int, problem: int, part: str) -> float:
    return 2 ** Random(f"{copy}/{problem}/{part}").uniform(-1, 1)


def _keys(copy: int, problem: int, text: str) -> str:
    keys = json.loads(text)
    for part, key in keys.items():
        key[1] = key[1] and key[1] * _factor(copy, problem, part)
    return json.dumps(keys)


def _signature(copy: int, problem: int, text: str, keys: str) -> str:
    numbers = (_factor(copy, problem, part) for part, key in json.loads(keys).items() if key[0] == "number")
    found: list[Any] = json.loads(text)
    for entry in found:
        if isinstance(entry, list):
            factor = next(numbers)
            entry[:] = [factor * value for value in entry]
    return json.dumps(found)


def _cut(text: str) -> str:
    """It is padded to about what SQLite keeps beside a long row, so that the table is no quicker to scan."""
    data = json.loads(text)
    parts = {name: {"answer": part["answer"]} for name, part in data["parts"].items()}
    return json.dumps({"given": data["given"], "symbols": {}, "order": data["order"], "parts": parts}).ljust(1500)


def _changes(copy: int, size: int) -> dict[str, dict[str, str]]:
    """By model and column, the SQL for a value that is not the seed's."""
    number = f"(substr(username, 8) + {copy * size})"
    enrolled = f"(lms_id + {copy * size})"
    problem = "(SELECT problem_id FROM homework_exercise e WHERE e.id = exercise_id)"
    return {
        "User": {
            "username": f"'student' || {number}",
            "name": f"'Sample Student ' || {number}",
            "email": f"'student' || {number} || '@example.edu'",
        },
        "Enrolment": {
            "student_id": f"'SAMPLE-' || {enrolled}",
            "lms_id": enrolled,
            "lms_login": f"'student' || {enrolled}",
        },
        "Variant": {
            "keys": f"scaled_keys({copy}, problem_id, keys)",
            "signature": f"scaled_signature({copy}, problem_id, signature, keys)",
            "fingerprint": f"printf('%08x', {copy}) || substr(fingerprint, 9)",
        },
        "Grade": {"size": f"size * factor({copy}, {problem}, part)"},
    }


def multiply(size: int, copies: int, whole: bool) -> None:
    """Make a class of `size` students so many times as large."""
    tables = {apps.get_model(name): rows for name, rows in TABLES.items()}
    connection.ensure_connection()
    sqlite = connection.connection
    for pragma in ("foreign_keys = OFF", "journal_mode = OFF", "synchronous = OFF", "cache_size = -400000"):
        sqlite.execute(f"PRAGMA {pragma}")
    sqlite.create_function("cut", 1, _cut)
    sqlite.create_function("factor", 3, _factor)
    sqlite.create_function("scaled_keys", 3, _keys)
    sqlite.create_function("scaled_signature", 4, _signature)
    with transaction.atomic():
        strides = {model: model._default_manager.aggregate(last=models.Max("pk"))["last"] or 0 for model in tables}
        for model, rows in tables.items():
            table = model._meta.db_table
            sqlite.execute(f"CREATE TEMP TABLE seed_{table} AS SELECT * FROM {table} WHERE {rows}")
        if not whole:
            sqlite.execute(f"UPDATE seed_homework_variant SET data = cut(data) WHERE problem_id NOT IN ({KEPT_WHOLE})")
        for copy in range(1, copies):
            changes = _changes(copy, size)
            for model in tables:
                values = {field.column: _shifted(field, copy, strides) for field in model._meta.concrete_fields}
                values |= changes.get(model.__name__, {})
                table, columns = model._meta.db_table, ", ".join(f'"{column}"' for column in values)
                sqlite.execute(f"INSERT INTO {table} ({columns}) SELECT {', '.join(values.values())} FROM seed_{table}")
    sqlite.execute("PRAGMA journal_mode = WAL")
    connection.close()


def _shifted(field: "models.Field[Any, Any]", copy: int, strides: dict[Any, int]) -> str:
    """An id of a row that is copied becomes its copy's. Staff are not copied."""
    column, model = f'"{field.column}"', field.model if field.primary_key else field.related_model
    if model not in strides:
        return column
    if field.is_relation and model is apps.get_model("accounts.User"):
        return f"{column} + {copy * strides[model]} * ({column} IN (SELECT id FROM seed_accounts_user))"
    return f"{column} + {copy * strides[model]}"
