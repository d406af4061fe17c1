import io
import re

import pytest
from django.core.exceptions import PermissionDenied
from PIL import ExifTags, Image, PngImagePlugin

from grader.authoring import access, images, previews, versions
from grader.authoring.cleaning import cleaned
from grader.authoring.models import Share
from grader.refusals import BadInputError, RefusedError
from tests.grader.cast import browser_of, run_worker
from tests.problems.pictures import picture, showing

RED, BLUE = (255, 0, 0), (0, 0, 255)


@pytest.fixture
def bank(cast):
    bank = access.home_bank(cast.instructor)
    images.add(cast.instructor, bank, "bracket.png", picture("red"))
    return bank


def colour_in(variant, user):
    reply = browser_of(user).get(re.search(r'<img [^>]*src="([^"]+)"', variant.statement_html)[1])
    assert (reply["Content-Type"], reply["X-Content-Type-Options"]) == ("image/png", "nosniff")
    assert reply["Cache-Control"] == "private, max-age=31536000, immutable"
    return Image.open(io.BytesIO(reply.content)).getpixel((0, 0))


def colour_of(version, user):
    return colour_in(versions.template_of(version).variant(1), user)


def test_a_version_keeps_its_image_when_the_bank_replaces_or_removes_it(cast, bank):
    template = versions.create(cast.instructor, bank, showing())
    first = template.latest
    images.add(cast.instructor, bank, "bracket.png", picture("blue"))
    (second,) = versions.take_up_image(cast.instructor, bank, "bracket.png")
    with pytest.raises(RefusedError, match="The template bracket shows"):
        images.remove(cast.instructor, bank, "bracket.png")
    # Whoever had the first version open has lost nothing by the second.
    versions.save(cast.instructor, template, showing("No image."), based_on=1)
    images.remove(cast.instructor, bank, "bracket.png")
    assert [colour_of(one, cast.student) for one in (first, second)] == [RED, BLUE]
    previews.ask_version(first, 1)
    run_worker()
    assert colour_in(previews.ask_version(first, 1).content, cast.student) == RED
    assert colour_of(versions.restore(cast.instructor, template, first, based_on=3), cast.student) == RED


def test_a_copy_takes_its_images_and_leaves_the_other_banks_own_alone(cast, bank):
    original = versions.create(cast.instructor, bank, showing()).latest
    other = access.home_bank(cast.outsider)
    images.add(cast.outsider, other, "bracket.png", picture("blue"))
    for _ in range(2):
        copy = versions.copy(cast.outsider, original, other).latest
        assert copy.source == showing("![A bracket](bracket-2.png)")
        assert colour_of(copy, cast.student) == RED
    held = {name: Image.open(io.BytesIO(data)).getpixel((0, 0)) for name, data in images.files(other)}
    assert held == {"bracket.png": BLUE, "bracket-2.png": RED}


def test_another_banks_image_is_missing_until_it_is_uploaded(cast, bank):
    other = access.home_bank(cast.outsider)
    assert versions.create(cast.outsider, other, showing()).latest.error_line == 7
    images.add(cast.outsider, other, "bracket.png", picture())
    assert [one.error for one in versions.take_up_image(cast.outsider, other, "bracket.png")] == [""]


def test_an_exported_image_comes_back_as_itself(cast, bank):
    first = images.add(cast.instructor, bank, "photo.jpg", picture("olive", "JPEG"))
    assert (
        images.add(cast.instructor, bank, "photo.jpg", dict(images.files(bank))["photo.jpg"]).image_id == first.image_id
    )


def test_a_reader_cannot_add_and_a_full_bank_only_replaces(cast, bank, monkeypatch):
    Share.objects.create(bank=bank, user=cast.outsider)
    with pytest.raises(PermissionDenied):
        images.add(cast.outsider, bank, "more.png", picture())
    monkeypatch.setattr(images, "MOST_IN_A_BANK", 1)
    images.add(cast.instructor, bank, "bracket.png", picture("blue"))
    with pytest.raises(RefusedError, match="may hold 1 images"):
        images.add(cast.instructor, bank, "more.png", picture())


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP"])
def test_a_photograph_is_turned_upright_and_forgets_where_it_was_taken(kind):
    exif, words = Image.Exif(), PngImagePlugin.PngInfo()
    exif[ExifTags.Base.Orientation] = 6
    exif[ExifTags.IFD.GPSInfo] = {ExifTags.GPS.GPSMapDatum: "SECRET PLACE"}
    words.add_text("Location", "SECRET PLACE")
    data = picture(kind=kind, exif=exif, xmp=b"SECRET PLACE", comment="SECRET PLACE", pnginfo=words)
    assert b"SECRET PLACE" in data
    clean = cleaned("photo", data + b"SECRET PLACE")
    assert b"SECRET" not in clean.content
    opened = Image.open(io.BytesIO(clean.content))
    assert (opened.format, opened.size, dict(opened.getexif())) == (kind, (30, 40), {})


@pytest.mark.parametrize("kind", ["GIF", "PNG", "WEBP"])
def test_an_animation_keeps_its_frames(kind):
    data = picture(kind=kind, save_all=True, append_images=[Image.new("RGB", (40, 30), "blue")], comment="SECRET")
    clean = cleaned("moving", data)
    assert Image.open(io.BytesIO(clean.content)).n_frames == 2
    assert b"SECRET" not in clean.content


@pytest.mark.parametrize(("mode", "value", "expected"), [("LA", (9, 0), (9, 9, 9, 0)), ("I;16", 257 * 9, (9, 9, 9))])
def test_clear_and_deep_images_look_the_same_afterwards(mode, value, expected):
    Image.new(mode, (4, 4), value).save(file := io.BytesIO(), "PNG")
    assert Image.open(io.BytesIO(cleaned("it", file.getvalue()).content)).getpixel((0, 0)) == expected


def test_a_large_image_is_scaled_down():
    clean = cleaned("wide", picture(size=(4000, 100)))
    assert (clean.width, clean.height) == (2000, 50)


def vast():
    Image.new("1", (6000, 6000)).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


@pytest.mark.parametrize(
    ("name", "make", "cure"),
    [
        ("a.svg", lambda: b"<svg/>", "Export the drawing as PNG"),
        ("a.png", lambda: b"<?xml version='1.0'?><svg/>", "Export the drawing as PNG"),
        ("a.png", lambda: b"", "is damaged"),
        ("a.png", lambda: picture()[:60], "is damaged"),
        ("a.png", lambda: picture(kind="TIFF"), "not a PNG"),
        ("a.png", lambda: picture() + bytes(8_000_000), "over 8 MB"),
        ("a.png", vast, "over 25 million pixels"),
        ("../a.png", picture, "cannot be used"),
        ("a\0.png", picture, "cannot be used"),
        ("a.heic", picture, "cannot be used"),
    ],
)
def test_a_file_that_is_no_use_is_refused_with_the_cure(cast, bank, name, make, cure):
    with pytest.raises(BadInputError, match=cure):
        images.add(cast.instructor, bank, name, make())
    assert bank.images.count() == 1
