"""Exporting a bank as a zip, and importing zips and loose files."""

import io
import struct
import zipfile
import zlib

import pytest
import time_machine
from click.testing import CliRunner

from grader.authoring import banks, images, versions
from grader.authoring.models import Image, TemplateVersion
from grader.authoring.transfer import pictures, planning, unpacking
from grader.commands.check import check
from tests.grader.banks.shelf import bank_of, contents, exported, titled, upload, zipped
from tests.grader.cast import CHOICES, FORMULA, ROD, browser_of
from tests.problems.pictures import picture, showing

FAULTY = ROD.replace("P / A", "P / B")  # on line 9
WESTERN = titled("Träger – 45° and 20 µm")


@pytest.fixture
def user(cast):
    return cast.instructor


@pytest.fixture
def bank(user):
    return bank_of(user, "Empty")


@pytest.fixture
def full(user):
    bank = bank_of(user, "Full", axial__rod=WESTERN, lever=FORMULA)
    images.add(user, bank, "bracket.png", picture())
    images.add(user, bank, "spare.jpg", picture("blue", "JPEG"))
    versions.create(user, bank, showing(), "beams/träger/bracket")
    return bank


def test_a_round_trip_loses_nothing_and_gives_the_same_bytes(user, full, bank):
    data = exported(user, full)
    assert zipfile.ZipFile(io.BytesIO(data)).namelist() == [
        *("freebody-bank.txt", "axial/rod.yaml", "beams/träger/bracket.yaml", "lever.yaml"),
        *("images/bracket.png", "images/spare.jpg"),
    ]
    assert "Imported. Templates: 3 new, 0 updated, 0 unchanged." in upload(user, bank, data)
    assert contents(bank) == contents(full)
    facts = ("name", "latest__title", "latest__points", "latest__varies", "latest__images", "latest__digest")
    assert sorted(bank.templates.values_list(*facts)) == sorted(full.templates.values_list(*facts))
    with time_machine.travel("2040-01-01"):
        assert exported(user, bank) == data


def test_an_unzipped_export_passes_the_check(user, full, tmp_path):
    zipfile.ZipFile(io.BytesIO(exported(user, full))).extractall(tmp_path)
    result = CliRunner().invoke(check, [str(tmp_path), "--seeds", "3"])
    assert result.exit_code == 0, result.output
    assert "3 templates, 0 errors" in result.output


def test_the_download_is_named_after_the_bank_and_leaves_out_what_is_archived(user):
    bank = bank_of(user, 'Träger "2"\n', rod=ROD)
    banks.set_archived(user, bank.templates.get(), True)
    reply = browser_of(user).get(f"/banks/{bank.pk}/export/")
    assert reply["Content-Disposition"] == "attachment; filename*=utf-8''tr%C3%A4ger-2.zip"
    assert zipfile.ZipFile(io.BytesIO(reply.getvalue())).namelist() == ["freebody-bank.txt"]


def test_importing_twice_changes_nothing(user, bank):
    data = zipped({"rod.yaml": ROD, "photo.yaml": showing("![A](a.jpg)"), "a.jpg": picture(kind="JPEG")})
    upload(user, bank, data)
    said = upload(user, bank, data)
    assert "Nothing to change: the bank has all of this already. Templates: 0 new, 0 updated, 2 unchanged." in said
    assert "Nothing to change" in upload(user, bank, {"rod.yaml": ROD.rstrip()})
    assert (TemplateVersion.objects.count(), Image.objects.count()) == (2, 1)


def test_an_update_is_a_new_version_and_a_stale_file_is_pointed_out(user, full):
    before = exported(user, full)
    assert "0 new, 1 updated" in upload(user, full, zipped({"axial/rod.yml": ROD}))
    template = full.templates.get(name="axial/rod")
    assert list(template.versions.order_by("number").values_list("source", flat=True)) == [WESTERN, ROD]
    assert (template.latest.number, template.latest.author, len(contents(full))) == (2, user, 3)
    assert "This file is the text of version 1" in upload(user, full, before, preview="yes")


def test_a_preview_stores_nothing(user, bank):
    said = upload(user, bank, {"photo.yaml": showing(), "bracket.png": picture()}, preview="yes")
    assert "nothing has changed yet. Templates: 1 new" in said
    assert (contents(bank), Image.objects.count()) == ({}, 0)


def test_each_faulty_template_is_named_with_its_line_and_nothing_is_imported(user, bank):
    data = zipped({"a.yaml": ROD, "b.yaml": FAULTY, "c.yaml": showing(), "images/other.png": picture()})
    said = upload(user, bank, data)
    assert "b.yaml Line 9: B is not defined." in said
    assert "c.yaml Line 7: There is no image bracket.png." in said
    assert (contents(bank), Image.objects.count()) == ({}, 0)
    assert "Imported. Templates: 3 new" in upload(user, bank, data, keep_faulty="on")
    assert bank.templates.get(name="b").latest.error_line == 9
    assert "3 unchanged" in upload(user, bank, data)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (ROD + "# \0\n", "Line 29 holds the invisible character U+0000"),
        (ROD + "#" * 64_000, "a template may have 64,000"),
        (titled("Балка на опорах").encode("cp1251"), "Line 3: The encoding of this line is in doubt"),
    ],
    ids=["nul", "long", "cp1251"],
)
def test_a_text_that_cannot_be_stored_is_never_taken(user, bank, content, said):
    assert said in upload(user, bank, {"a.yaml": content, "b.yaml": ROD}, keep_faulty="on")
    assert contents(bank) == {}


def test_a_fault_while_storing_leaves_nothing(user, bank, monkeypatch):
    monkeypatch.setattr(TemplateVersion.objects, "bulk_create", lambda rows: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        upload(user, bank, {"photo.yaml": showing(), "bracket.png": picture()})
    assert (contents(bank), bank.images.count()) == ({}, 0)


def test_a_save_during_an_import_is_built_on_and_not_lost(user, full, monkeypatch):
    plan = planning.plan

    def interrupted(*arguments):
        made = plan(*arguments)
        versions.save(user, full.templates.get(name="lever"), CHOICES, based_on=1)
        return made

    monkeypatch.setattr(planning, "plan", interrupted)
    assert "Version 3" in upload(user, full, {"lever.yaml": ROD})
    history = full.templates.get(name="lever").versions.order_by("number")
    assert [version.source for version in history] == [FORMULA, CHOICES, ROD]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_file_loads_the_same_however_it_was_saved(user, bank, encoding, newline):
    data = WESTERN.replace("\n", newline).encode(encoding)
    upload(user, bank, {"loose.yaml": data})
    upload(user, bank, zipped({"zipped.yaml": data}))
    assert contents(bank) == {"loose": WESTERN, "zipped": WESTERN}


@pytest.mark.parametrize(
    ("paths", "names"),
    [
        (["repo-main/a.yaml", "repo-main/beams/b.yaml", "repo-main/README.md"], {"a", "beams/b"}),
        (["repo-main/week/a.yaml", "repo-main/README.md"], {"week/a"}),
        (["repo-main/bank/week/a.yaml", "repo-main/bank/freebody-bank.txt", "repo-main/README.md"], {"week/a"}),
        (["week/a.yaml", "freebody-bank.txt"], {"week/a"}),
        (["week/a.yaml", "README.md"], {"week/a"}),
        (["beams/a.yaml", "beams/b.yaml"], {"beams/a", "beams/b"}),
        (["Mine/", "Mine/a.yaml", "__MACOSX/Mine/._a.yaml", "Mine/.DS_Store", "Mine/.github/ci.yml"], {"a"}),
        (["./week\\a.YAML", "./b.yml", ".git/c.yaml"], {"week/a", "b"}),
        (["e\u0301tai.yaml"], {"étai"}),
        (["a.yaml", "A.yml"], {"A"}),
    ],
)
def test_names_come_from_paths_without_what_wraps_them(user, bank, paths, names):
    data = zipped(dict.fromkeys(paths, ROD))
    upload(user, bank, data)
    assert set(contents(bank)) == names
    assert "Nothing to change" in upload(user, bank, data)


def test_a_file_finds_its_template_however_it_is_wrapped(user, full):
    for files in (zipped({"a/b/axial/rod.yaml": WESTERN}), zipped({"AXIAL/Rod.yaml": WESTERN}), {"rod.yaml": WESTERN}):
        assert "0 new, 0 updated, 1 unchanged" in upload(user, full, files)
    versions.create(user, full, ROD, "stress/rod")
    assert "This could be axial/rod or stress/rod." in upload(user, full, {"rod.yaml": ROD})


def test_other_files_of_a_repository_are_listed_and_left_out(user, bank):
    files = {"a.yaml": ROD, "README.md": "Hello", "mkdocs.yml": "site_name: Ours\n", "docs/screen.png": picture()}
    assert upload(user, bank, zipped(files)).endswith("(3) README.md docs/screen.png mkdocs.yml")
    assert (set(contents(bank)), bank.images.count()) == ({"a"}, 0)


@pytest.mark.parametrize(("encoding", "name"), [("utf-8", "梁"), ("cp850", "Øl träger"), ("gbk", "梁")])
def test_a_name_is_read_though_the_zip_does_not_say_that_it_is_utf_8(user, bank, encoding, name):
    raw = f"{name}.yaml".encode(encoding)
    entry = zipfile.ZipInfo("x" * len(raw))
    if encoding == "gbk":  # as WinRAR adds it: Info-ZIP's Unicode Path field
        field = struct.pack("<BL", 1, zlib.crc32(raw)) + f"{name}.yaml".encode()
        entry.extra = struct.pack("<HH", 0x7075, len(field)) + field
    upload(user, bank, zipped([(entry, ROD)]).replace(entry.filename.encode(), raw))
    assert set(contents(bank)) == {name}


def with_password():
    data = bytearray(zipped({"a.yaml": ROD}))
    data[data.index(b"PK\1\2") + 8] |= 1
    return bytes(data)


REFUSED = {
    "leads outside the zip": lambda: zipped({"a.yaml": ROD, "../../b.yaml": ROD}),
    "/etc/b.yaml leads outside": lambda: zipped({"/etc/b.yaml": ROD}),
    "C:/b.yaml leads outside": lambda: zipped({"C:\\b.yaml": ROD}),
    "a.yaml has the same name, but another text": lambda: zipped({"a.yaml": ROD, "a.yml": CHOICES}),
    "A name cannot hold": lambda: zipped({"what?.yaml": ROD}),
    "is damaged, or is not a zip": lambda: zipped({"a.yaml": ROD})[:-30],
    "bank.zip is damaged": lambda: zipped({"a.yaml": ROD}, zipfile.ZIP_STORED).replace(b"Rod", b"Rot"),
    "has a password": with_password,
    "unusual kind of compression": lambda: zipped({"a.yaml": ROD}, zipfile.ZIP_BZIP2),
    "over 50 MB once it is unzipped": lambda: zipped({"a.yaml": bytes(50_000_001)}),
    "may hold 500 templates": lambda: zipped({f"{n}.yaml": ROD for n in range(501)}),
    "2 MB of text in all": lambda: zipped({f"{n}.yaml": ROD + "#" * 60_000 for n in range(34)}),
    "holds over 20,000 files": lambda: zipped({f".git/{n}": "" for n in range(20_001)}, zipfile.ZIP_STORED),
    "There is no template in that": lambda: zipped({"README.md": "Hello"}),
    "A template is a .yaml file": lambda: zipped({}),
    "a.png is damaged": lambda: zipped({"a.yaml": ROD, "images/a.png": "not pixels"}),
    "keeps all its images together": lambda: zipped({"a/images/x.png": picture(), "b/images/x.png": picture("blue")}),
    "Import a zip by itself": lambda: {"bank.zip": zipped({"a.yaml": ROD}), "b.yaml": ROD},
    "notes.docx This is not a .yaml file": lambda: {"notes.docx": zipped({"word/document.xml": ""})},
    "Choose a zip": dict,
}


@pytest.mark.parametrize("said", REFUSED)
def test_what_cannot_be_imported_is_refused_with_its_cause(user, bank, said):
    report = upload(user, bank, REFUSED[said](), keep_faulty="on")
    assert report.startswith("Nothing was imported.")
    assert said in report
    assert (contents(bank), bank.images.count()) == ({}, 0)


def test_too_many_images_or_pixels_are_refused(user, bank, monkeypatch):
    files = {f"{colour}.png": picture(colour) for colour in ("red", "green", "blue")}
    with monkeypatch.context() as patch:
        patch.setattr(pictures, "MOST_PIXELS", 2 * 40 * 30)
        assert "pixels in all" in upload(user, bank, files)
    monkeypatch.setattr(images, "MOST_IN_A_BANK", 2)
    assert "A bank may hold 2 images" in upload(user, bank, files)
    assert not bank.images.exists()


def test_an_upload_over_the_limit_is_refused_by_its_header(user, bank):
    length = str(unpacking.MOST_BYTES + 200_000)
    assert browser_of(user).post(f"/banks/{bank.pk}/import/", CONTENT_LENGTH=length).status_code == 413


def test_a_changed_image_makes_a_new_version_of_what_shows_it(user, full):
    was = full.templates.get(name="beams/träger/bracket").latest
    assert "Only an image changes" in upload(user, full, {"bracket.png": picture("green")})
    now = full.templates.get(name="beams/träger/bracket").latest
    assert (now.number, now.source) == (2, was.source)
    assert was.images != now.images == {"bracket.png": full.images.get(name="bracket.png").image_id}


def test_only_a_changed_text_brings_a_template_out_of_the_archive(user, full):
    banks.set_archived(user, full.templates.get(name="lever"), True)
    assert "Stays archived" in upload(user, full, {"lever.yaml": FORMULA})
    upload(user, full, {"lever.yaml": ROD})
    assert not full.templates.get(name="lever").is_archived


def test_yaml_of_nothing_but_blank_lines_is_left_out(cast):
    """A search for the keys of a template once began again at every line, and took minutes."""
    bank = bank_of(cast.instructor)
    assert "blank.yaml" in upload(cast.instructor, bank, zipped({"rod.yaml": ROD, "blank.yaml": "\n" * 250_000}))
    assert list(contents(bank)) == ["rod"]
