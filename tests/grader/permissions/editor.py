"""The editor, its previews and images."""

from grader.authoring import access, images
from tests.grader.permissions.roles import IN
from tests.problems.pictures import picture

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor admin
    "GET /images/{image}":                                     (IN,   200,     200,      200,    200, 200,     200),
}
# fmt: on


def ids(cast):
    bank = access.home_bank(cast.instructor)
    return {"image": images.add(cast.instructor, bank, "bracket.png", picture()).image_id}
