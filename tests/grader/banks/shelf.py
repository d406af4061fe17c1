"""Banks, zips and pages for these tests."""

import io
import re
import zipfile
from html import unescape

from django.core.files.uploadedfile import SimpleUploadedFile

from grader.authoring import banks, versions
from tests.grader.cast import ROD, browser_of


def titled(title, source=ROD):
    return re.sub(r"^title: .*", lambda _: f"title: {title}", source, flags=re.MULTILINE)


def bank_of(user, title="Sample bank", **sources):
    bank = banks.create(user, title)
    for name, source in sources.items():
        versions.create(user, bank, source, name.replace("__", "/"))
    return bank


def contents(bank):
    return dict(bank.templates.values_list("name", "latest__source"))


def zipped(files, method=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", method) as archive:
        for path, content in files.items() if isinstance(files, dict) else files:
            archive.writestr(path, content)
    return file.getvalue()


def exported(user, bank):
    return browser_of(user).get(f"/banks/{bank.pk}/export/").getvalue()


def upload(user, bank, files, **fields):
    """Import a zip's bytes, or loose files by name, and give the words of the report."""
    files = {"bank.zip": files} if isinstance(files, bytes) else files
    sent = [SimpleUploadedFile(name, data.encode() if isinstance(data, str) else data) for name, data in files.items()]
    url = f"/banks/{bank.pk}/import/"
    response = browser_of(user).post(url, {"files": sent, **fields}, headers={"HX-Request": "true"})
    assert response.status_code == 200
    return words(response)


def words(response):
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", response.text)).split())


def titles(response):
    return [unescape(title) for title in re.findall(r'<h2 id="title-\d+"><a [^>]*>(.*?)</a>', response.text)]
