"""Every ordinary way of saving a list gives its students, or a message that names the cause."""

import csv
import io
import zipfile
from contextlib import suppress
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.rosters.reading import Choices, Field, UnreadableError, read
from tests.grader.rosters.lists import EXPECTED, export, large, rows_of, workbook, written


def reading(source, **choices):
    return read(source.encode() if isinstance(source, str) else source, Choices(**choices))


def students(source, *fields, **choices):
    found = reading(source, **choices)
    assert (found.doubts, found.roll.faults) == ({}, [])
    return [tuple(getattr(student, field) for field in fields) for student in found.roll.students]


def faults(source):
    return [str(fault) for fault in reading(source).roll.faults]


def zipped(**members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return file.getvalue()


SAVINGS = {
    "utf-8 with a mark": lambda rows: written(rows).encode("utf-8-sig"),
    "utf-16": lambda rows: written(rows, delimiter="\t").encode("utf-16"),
    "utf-16 with no mark": lambda rows: written(rows).encode("utf-16-le"),
    "utf-16 big-endian": lambda rows: written(rows).encode("utf-16-be"),
    "utf-32": lambda rows: written(rows).encode("utf-32"),
    "opened as cp1252": lambda rows: written(rows).encode().decode("cp1252"),
    "semicolons": lambda rows: written(rows, delimiter=";"),
    "bars": lambda rows: written(rows, delimiter="|"),
    "colons": lambda rows: written(rows, delimiter=":"),
    "sep line": lambda rows: "sep=;\r\n" + written(rows, delimiter=";"),
    "old Mac": lambda rows: written(rows, lineterminator="\r", quoting=csv.QUOTE_ALL),
    "capitals": lambda rows: written([[f" {cell.upper().replace(' ', '_')} " for cell in rows[0]], *rows[1:]]),
    "titles": lambda rows: written([["MECH 2310, autumn"], ["Instructor:", "sample@example.edu"], [], *rows]),
    "gaps": lambda rows: written([line for row in rows for line in (["", *row, ""], [""] * 3)]),
    "reversed": lambda rows: written([row[::-1] for row in rows]),
    "notes with line breaks": lambda rows: written([[*row, "one,\ntwo"] for row in rows]),
    "totals": lambda rows: written([*rows, ["Total"], []]),
    "two pages": lambda rows: written([*rows[:4], rows[0], *rows[4:]]),
    "xlsx": workbook,
    "xlsx among other sheets": lambda rows: workbook([["Read me"]], [[], ["Autumn"], *([None, *row] for row in rows)]),
}


@pytest.mark.parametrize("name", EXPECTED)
def test_an_export_is_read_however_it_is_saved(name):
    fields = list(EXPECTED[name][0])
    expected = [tuple(student[field] or "" for field in fields) for student in EXPECTED[name]]
    assert students(export(name), *fields) == expected
    for way, save in SAVINGS.items():
        assert students(save(rows_of(name)), *fields) == expected, way


def test_canvas_keeps_its_own_id_and_says_what_it_leaves_out():
    found = reading(export("canvas_gradebook.csv")).roll
    assert [(one.row, one.lms_id) for one in found.students] == [(4 + n, str(50411 + n)) for n in range(5)]
    assert [remark.row for remark in found.skipped] == [2, 3, 9]


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1252", ["José Muñoz"]),
        ("cp1252", ["MUñOZ", "D´Angelo"]),
        ("cp1252", ["Þórður Guðmundsson", "Zoë McÉvoy", "Åsa Jääskeläinen", "João Conceição"]),
        ("mac_roman", ["José Muñoz", "Jürgen Groß", "François Côté"]),
        ("cp1250", ["Łukasz Wałęsa", "Michał Żółw", "Agnieszka Dąbrowska"]),
        ("cp1251", ["Иван Петров", "Мария Соколова", "Юлия Чернышёва"]),
        ("cp1253", ["Γιώργος Παπαδόπουλος", "Ελένη Νικολάου"]),
        ("cp1256", ["ليلى الحداد", "محمد عبد الله", "فاطمة الزهراء"]),
        ("gb18030", ["王伟", "李秀英", "张敏", "刘静"]),
        ("cp932", ["山田 太郎", "佐藤 さくら", "鈴木 一郎"]),
        ("cp949", ["김민준", "이서연", "박지훈"]),
    ],
)
def test_an_older_encoding_is_read_rightly_or_asked_about(encoding, names):
    data = written([["Name", "Login"], *([name, f"s{n}"] for n, name in enumerate(names))]).encode(encoding)
    found = reading(data)
    if encoding == "cp1252" or not found.doubts:
        assert students(data, "name") == [(name,) for name in names]
        assert "not in UTF-8" in found.notes[0]
    else:
        assert list(found.doubts) == ["encoding"]
    assert students(data, "name", encoding=encoding) == [(name,) for name in names]


def test_headers_settle_an_encoding():
    data = "Фамилия;Имя;Логин\nПетров;Иван;ipetrov\n".encode("cp1251")
    assert students(data, "name", "login") == [("Иван Петров", "ipetrov")]


def test_a_file_in_two_encodings():
    data = "Name,Login\nJosé,a\n".encode() + "Zoë,b\n".encode("cp1252")
    assert students(data, "name") == [("José",), ("Zoë",)]


@pytest.mark.parametrize(
    "header",
    [
        "Vorname;Nachname;ID-Nummer;E-Mail-Adresse;Gruppen",
        "Vorname;Name;Matrikelnr.;E-Mail;Gruppe",
        "Prénom;Nom;Numéro d’identification;Adresse de courriel;Groupes",
        "Nombre;Apellido(s);Número de ID;Dirección de correo;Grupos",
        "Nome;Sobrenome;Número de identificação;Endereço de email;Grupos",
        "First name;Surname;Student #;Contact;Lab section",
    ],
)
def test_translated_headers(header):
    text = f"{header}\nWei;Chen;0012;wchen@example.edu;B"
    fields = ("name", "student_id", "email", "section")
    assert students(text, *fields) == [("Wei Chen", "0012", "wchen@example.edu", "B")]


WEI, ANA = "wchen@example.edu", "ana@example.edu"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{WEI}\n\n{ANA}\n", [("", WEI, "", ""), ("", ANA, "", "")]),
        (f"{WEI}, {ANA}", [("", WEI, "", ""), ("", ANA, "", "")]),
        (f"{WEI} {ANA}", [("", WEI, "", ""), ("", ANA, "", "")]),
        (f"{WEI};\n{ANA};", [("", WEI, "", ""), ("", ANA, "", "")]),
        (f"Email\n{WEI}\n{ANA}", [("", WEI, "", ""), ("", ANA, "", "")]),
        (f"Wei Chen <{WEI}>\nSilva, Ana <{ANA}>", [("Wei Chen", WEI, "", ""), ("Ana Silva", ANA, "", "")]),
        (f'"Chen, Wei" <{WEI}>; {ANA}', [("Wei Chen", WEI, "", ""), ("", ANA, "", "")]),
        (f"Chen, Wei <{WEI}>; Silva, Ana <{ANA}>", [("Wei Chen", WEI, "", ""), ("Ana Silva", ANA, "", "")]),
        (f"Wei Chen {WEI}\nAna Silva {ANA}", [("Wei Chen", WEI, "", ""), ("Ana Silva", ANA, "", "")]),
        (f"Wei Chen, {WEI}\nAna Silva, {ANA}", [("Wei Chen", WEI, "", ""), ("Ana Silva", ANA, "", "")]),
        (f"Chen, Wei\t0012\t{WEI}", [("Wei Chen", WEI, "", "0012")]),
        (f"Name      Email\nWei Chen  {WEI}", [("Wei Chen", WEI, "", "")]),
        (f"```\n| Name | Email |\n|---|---|\n| Wei Chen | {WEI} |\n```", [("Wei Chen", WEI, "", "")]),
        ("wchen\nas1234", [("", "", "wchen", ""), ("", "", "as1234", "")]),
        ("wchen, ana", [("", "", "wchen", ""), ("", "", "ana", "")]),
        ("wchen ana jo", [("", "", "wchen", ""), ("", "", "ana", ""), ("", "", "jo", "")]),
        ("wchen\nuser\nana", [("", "", "wchen", ""), ("", "", "user", ""), ("", "", "ana", "")]),
        ("wchen\nsid\nana", [("", "", "wchen", ""), ("", "", "sid", ""), ("", "", "ana", "")]),
        (f"Name, Student ID, Email\nWei Chen, 0012, {WEI}", [("Wei Chen", WEI, "", "0012")]),
        (f"Login Email\nwchen {WEI}", [("", WEI, "wchen", "")]),
        ("Student ID\n0012", [("", "", "", "0012")]),
        ("00042517\n20261187", [("", "", "", "00042517"), ("", "", "", "20261187")]),
    ],
)
def test_pasted_lists(text, expected):
    assert students(text, "name", "email", "login", "student_id") == expected


@pytest.mark.parametrize(
    "text",
    [
        "Kennung,Wer\nwchen,Wei Chen\nana,Ana Silva",
        f"Chen,Wei,{WEI}\nSilva,Ana,{ANA}",
        f"wchen.example.edu\n{ANA}\njo@example.edu",
        "kennung,wer\nwchen,Wei Chen\nana,Ana Silva",
        "Name\nWei Chen\nAna Silva",
        "Wei Chen\nAna Silva",
        "Wei\nAna\nJo",
    ],
)
def test_what_is_not_plain_is_not_guessed(text):
    assert not reading(text).is_sound


def test_what_looks_like_a_key_under_an_unknown_header_is_pointed_out():
    (note,) = reading(f"Name,Matr,Email\nWei Chen,20261187,{WEI}").notes
    assert "Column B is not used, though it looks like “Student ID”" in note
    assert [reading(export(name)).notes for name in EXPECTED] == [[]] * len(EXPECTED)


def test_columns_can_be_named():
    text = "Kennung,Wer,Login\nwchen,Wei Chen,2026-09-01"
    columns = {Field.LOGIN: 0, Field.NAME: 1}
    assert students(text, "name", "login", columns=columns) == [("Wei Chen", "wchen")]


@pytest.mark.parametrize(
    ("written_as", "name"),
    [
        ("King, Jr., Martin", "Martin King, Jr."),
        ("Martin King, Jr.", "Martin King, Jr."),
        ("King Jr., Martin", "Martin King Jr."),
        ("Sukarno,", "Sukarno"),
        ("O’Brien,\xa0Siobhan\0", "Siobhan O'Brien"),
        ("Jose\u0301\nNull", "José Null"),
        ("Sum", "Sum"),
        ("JOSÉ\xa0MARIA", "JOSÉ MARIA"),
    ],
)
def test_names(written_as, name):
    assert students(written([["Name", "Login"], [written_as, "s1"]]), "name") == [(name,)]


@pytest.mark.parametrize("cell", ["0012", '="0012"', "'0012", "#0012", " 0012 ", "００１２"])
def test_leading_zeros(cell):
    assert students(f"Student ID,Name\n{cell},Wei Chen", "student_id") == [("0012",)]


@pytest.mark.parametrize(
    ("number", "pattern", "shown"),
    [
        (42517, "00000000", "00042517"),
        (20261187, "000", "20261187"),
        (20261187.0, "General", "20261187"),
        (123456789012, "0.00E+00", "123456789012"),
        (20261187, "#,##0.00", "20261187"),
        (1234567, r"000\-00\-0000", "001-23-4567"),
        (12, '"S"0000', "S0012"),
    ],
)
def test_a_workbook_gives_ids_as_it_shows_them(number, pattern, shown):
    data = workbook(
        [["Student ID"], [number]], change=lambda book: setattr(book.active["A2"], "number_format", pattern)
    )
    assert students(data, "student_id") == [(shown,)]


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("1.23E+11", "rounded by a spreadsheet"),
        ("1,23457E+11", "rounded by a spreadsheet"),
        ("20261187.0", "turned into a number"),
        ("20,261,187", "turned into a number"),
        ("#N/A", "formula or error"),
        ("=B2", "formula or error"),
        ("9" * 101, "too long"),
        ("Wei Chen", "does not look like one"),
        (12345678901234567, "rounded by a spreadsheet"),
        (2026.5, "turned into a number"),
        (datetime(2026, 1, 2), "turned into a date"),
    ],
)
def test_a_spoilt_id_is_named(cell, cause):
    rows = [["Student ID", "Login"], ["0012", "ana"], [cell, "wchen"]]
    for source in (workbook(rows), written(rows)) if isinstance(cell, str) else (workbook(rows),):
        (fault,) = faults(source)
        assert fault.startswith("Row 3: Student ID “")
        assert cause in fault


def test_every_bad_row_is_named_by_its_row_in_a_spreadsheet():
    text = (
        'Autumn\n\nName,Email,Login,Notes\nAna Silva,ana@example.edu,ana,"two\nlines"\n'
        "Wei Chen,wchen@example,wchen,\nJo Park,,,\nRaman, Priya,priya@example.edu,priya,\n"
        "Al Amin,ana@example.edu,al,\n"
    )
    causes = {5: "not an email address", 6: "has no login", 7: "5 cells here, for 4 columns", 8: "also in row 4"}
    found = reading(text).roll.faults
    assert [fault.row for fault in found] == list(causes)
    assert all(causes[fault.row] in fault.text for fault in found)


def test_a_student_sorted_above_the_headers_is_not_lost():
    assert "above the headers" in faults(f"Ana Silva,{ANA}\nName,Email\nWei Chen,{WEI}")[0]
    assert reading("Ana Silva,ana\nName,Login\nWei Chen,wchen").roll.warnings[0].row == 1


def test_a_file_cut_short_is_named():
    data = export("canvas_gradebook.csv")
    (fault,) = faults(data[: data.index(b"praman") + 3])
    assert fault.startswith("Row 7: The list stops")


def test_repeats_staff_and_those_who_have_left():
    text = "Login,Section,Role,Status\na,1,Student,Active\na,1.0,,\na,2,,\nb,1,Teacher,\nc,1,Student,Withdrawn"
    found = reading(text).roll
    assert [(one.login, one.section) for one in found.students] == [("a", "1")]
    assert [[remark.row for remark in remarks] for remarks in (found.skipped, found.warnings)] == [[3, 5, 6], [4]]


def test_lost_zeros_and_letters_are_warned_of():
    found = reading("Name,Student ID\nA,20261187\nB,42517\n???? ??????,20260655").roll
    assert [(remark.row, "zeros" in remark.text) for remark in found.warnings] == [(3, True), (4, False)]


def test_several_sheets_are_asked_about_and_hidden_ones_are_not():
    sheets = [["Login"], ["ana"]], [["Login"], ["wchen"]]
    assert "“Tab 1”, “Tab 2”" in reading(workbook(*sheets)).doubts["sheet"]
    assert students(workbook(*sheets), "login", sheet=1) == [("wchen",)]
    hidden = workbook(*sheets, change=lambda book: setattr(book["Tab 2"], "sheet_state", "hidden"))
    assert students(hidden, "login") == [("ana",)]


REFUSED = {
    "is empty": b"\xef\xbb\xbf,,\r\n",
    "no students": b"Name,Email\n",
    r"\(\.xls\).*save it as \.xlsx": b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600),
    "has a password": b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"),
    r"\(\.ods\).*save it as \.xlsx": zipped(**{"content.xml": "<a/>"}),
    "Numbers": zipped(**{"Index/Document.iwa": ""}),
    "Unpack": zipped(**{"list.csv": "Login\nana"}),
    "PDF": b"%PDF-1.7\n",
    "HTML.*save it as": "<html><table><tr><td>ana</table>".encode("utf-16"),
    "sign-in page": b"<!DOCTYPE html>\n<p>Sign in",
    "neither text": bytes(range(256)),
    "workbook is damaged": workbook([["Login"], ["ana"]])[:-100],
    "UTF-16 file is damaged": "Login\nana".encode("utf-16")[:-1],
    "Row 2: A quotation mark": b'Name,Login\n"Ana,ana\nWei,wchen\n',
    "Row 3: A quotation mark": b'Name,Login\nJo,jo\n"Ana,ana\n"Chen, Wei",wchen\n',
    "5 MB at most": b"a" * 5_000_001,
    "5,000 students at most. Split": large(5001).encode(),
    "5,000 students at most": b"a\n" * 2_000_000,
    "1,000 columns": b"Login" + b",x" * 1000 + b"\nana",
    "unpack to 20 MB": zipped(**{"xl/workbook.xml": "", "xl/worksheets/sheet1.xml": bytes(21_000_000)}),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_cannot_be_read_is_refused_with_its_cure(cause):
    with pytest.raises(UnreadableError, match=cause):
        read(REFUSED[cause])


PIECES = ["Name", "Email", "ID", "Login", "Wei", "ana", "0012", WEI, "é", "sep=", *',;\t\n\r"<>@# =\0\x1f|']


@settings(deadline=None, max_examples=300)
@given(st.lists(st.sampled_from(PIECES)).map("".join).map(str.encode) | st.binary())
def test_any_bytes_give_students_with_keys_or_a_refusal(data):
    with suppress(UnreadableError):
        assert all(student.keys and "\0" not in "".join(student.keys.values()) for student in read(data).roll.students)


def test_one_name_under_an_id_with_and_without_its_zeros_is_not_two_students():
    (fault,) = read(b"Name,Student ID\nWei Chen,0012\nAnn Lee,012\nWei Chen,12").roll.faults
    assert str(fault).startswith("Row 4: Student ID “12” is also in row 2")


@pytest.mark.parametrize("role", ["TeacherEnrollment", "TaEnrollment", "editingteacher", "Facilitator", "Tutor"])
def test_staff_are_left_out_under_the_names_that_an_lms_gives_their_roles(role):
    roll = read(f"Login,Role\nwchen,StudentEnrollment\nalee,{role}".encode()).roll
    assert ([one.login for one in roll.students], len(roll.skipped)) == (["wchen"], 1)


def test_an_emergency_contact_does_not_become_the_address_for_password_links():
    reading = read(b"Name,Emergency contact,Student ID\nWei Chen,a@example.com,1234\nAnn Lee,b@example.com,1235")
    assert [one.email for one in reading.roll.students] == ["", ""]
    assert "Column B is not used" in reading.notes[0]
