"""Made-up class lists in the shapes that LMSs export, with the right reading of each."""

import csv
import io
import json
from pathlib import Path

import openpyxl

EXPORTS = Path(__file__).with_name("exports")
EXPECTED = json.loads((EXPORTS / "expected.json").read_text(encoding="utf-8"))


def export(name):
    return (EXPORTS / name).read_bytes()


def rows_of(name):
    is_blackboard = name.endswith(".xls")
    text = export(name).decode("utf-16" if is_blackboard else "utf-8-sig")
    return list(csv.reader(io.StringIO(text), delimiter="\t" if is_blackboard else ","))


def written(rows, **options):
    text = io.StringIO()
    csv.writer(text, **options).writerows(rows)
    return text.getvalue()


def workbook(*sheets, change=lambda book: None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Tab {number}")
        for row in rows:
            sheet.append(row)
    change(book)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def large(count, section="A"):
    rows = [[f"Sample Student{n}", f"sample{n}", f"{n:08}", f"sample{n}@example.edu", section] for n in range(count)]
    return written([["Name", "Login", "Student ID", "Email", "Section"], *rows])
