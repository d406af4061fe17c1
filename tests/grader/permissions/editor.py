"""The editor, its previews and images."""

from grader.authoring import access, images, versions
from tests.grader.permissions.roles import IN
from tests.problems.pictures import picture, showing

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor admin
    "GET /templates/new/":                                     (IN,   200,     403,      403,    403, 200,     200),
    "POST /templates/new/?bank={bank}":                        (IN,   404,     403,      403,    403, 302,     404),
    "GET /templates/{template}/edit/":                         (IN,   404,     403,      403,    403, 200,     404),
    "POST /templates/{template}/edit/":                        (IN,   404,     403,      403,    403, 302,     404),
    "GET /templates/{template}/history/":                      (IN,   404,     403,      403,    403, 200,     404),
    "POST /templates/{template}/history/1/restore/":           (IN,   404,     403,      403,    403, 302,     404),
    "POST /banks/{bank}/draft/":                               (IN,   404,     403,      403,    403, 200,     404),
    "GET /images/{image}":                                     (IN,   200,     200,      200,    200, 200,     200),
    "GET /reference/":                                         (IN,   200,     403,      403,    403, 200,     200),
    "GET /reference/topics/beams/":                            (IN,   200,     403,      403,    403, 200,     200),
}
# fmt: on


def ids(cast):
    bank = access.home_bank(cast.instructor)
    image = images.add(cast.instructor, bank, "bracket.png", picture()).image_id
    return {"bank": bank.pk, "image": image, "template": versions.create(cast.instructor, bank, showing()).pk}
