"""Class lists."""

from grader.rosters import importing
from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor admin
    "GET /courses/{course}/class-list/":                       (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/class-list/":                      (IN,   404,     403,      403,    403, 200,       404),
    "GET /courses/{course}/class-list/{upload}/":              (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/class-list/{upload}/":             (IN,   404,     403,      403,    403, 200,       404),
}
# fmt: on


def ids(cast):
    return {"upload": importing.receive(cast.instructor, cast.course, "", b"wchen").pk}
