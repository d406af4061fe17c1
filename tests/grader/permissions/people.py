"""Accounts, courses and their people."""

from grader.people import invitations
from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor admin
    "GET /accounts/login/":                                    (200,  302,     302,      302,    302, 302,       302),
    "GET /accounts/logout/":                                   (IN,   200,     200,      200,    200, 200,       200),
    "GET /accounts/inactive/":                                 (200,  200,     200,      200,    200, 200,       200),
    "GET /accounts/password/change/":                          (IN,   200,     200,      200,    200, 200,       200),
    "GET /admin/login/":                                       (IN,   403,     403,      403,    403, 403,       302),
    "GET /admin/accounts/token/":                              (302,  302,     302,      302,    302, 302,       200),
    "GET /accounts/profile/":                                  (IN,   200,     200,      200,    200, 200,       200),
    "POST /accounts/profile/":                                 (IN,   200,     200,      200,    200, 200,       200),
    "GET /accounts/password/forgotten/":                       (200,  200,     200,      200,    200, 200,       200),
    "GET /link/":                                              (200,  200,     200,      200,    200, 200,       200),
    "GET /link/{invitation}/":                                 (410,  410,     410,      410,    410, 410,       410),
    "POST /link/{invitation}/":                                (410,  410,     410,      410,    410, 410,       410),
    "GET /join/":                                              (200,  200,     200,      200,    200, 200,       200),
    "POST /join/course/":                                      (302,  302,     302,      302,    302, 302,       302),
    "GET /courses/":                                           (IN,   200,     200,      200,    200, 200,       200),
    "GET /courses/new/":                                       (IN,   200,     403,      403,    403, 200,       200),
    "POST /courses/new/":                                      (IN,   200,     403,      403,    403, 200,       200),
    "GET /courses/{course}/log/":                              (IN,   404,     403,      403,    200, 200,       404),
    "GET /courses/{course}/people/":                           (IN,   404,     403,      403,    200, 200,       404),
    "GET /courses/{course}/settings/":                         (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/settings/":                        (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/sections/":                        (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/sections/{section}/":              (IN,   404,     403,      403,    403, 302,       404),
    "POST /courses/{course}/staff/":                           (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/staff/{assistant}/":               (IN,   404,     403,      403,    403, 302,       404),
    "POST /courses/{course}/people/change/":                   (IN,   404,     403,      403,    403, 302,       404),
    "GET /courses/{course}/people/{enrolment}/":               (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/people/{enrolment}/":              (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/join-code/":                       (IN,   404,     403,      403,    403, 302,       404),
    "GET /courses/{course}/links/":                            (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/links/":                           (IN,   404,     403,      403,    403, 302,       404),
    "GET /courses/{course}/invitations/":                      (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/invitations/":                     (IN,   404,     403,      403,    403, 200,       404),
    "POST /courses/{course}/invitations/{invitation}/revoke/": (IN,   404,     403,      403,    403, 302,       404),
    "GET /people/":                                            (IN,   403,     403,      403,    403, 403,       200),
    "GET /people/{user}/":                                     (IN,   403,     403,      403,    403, 403,       200),
    "POST /people/{user}/":                                    (IN,   403,     403,      403,    403, 403,       200),
    "POST /people/{user}/courses/{course}/":                   (IN,   403,     403,      403,    403, 403,       302),
    "GET /people/invitations/":                                (IN,   403,     403,      403,    403, 403,       200),
    "POST /people/invitations/":                               (IN,   403,     403,      403,    403, 403,       302),
    "POST /people/invitations/{invitation}/revoke/":           (IN,   403,     403,      403,    403, 403,       302),
}
# fmt: on


def ids(cast):
    invitations.invite(cast.instructor, cast.course, [], "student")
    return {
        "section": cast.course.sections.create(name="A").pk,
        "assistant": cast.ta.enrolments.get().pk,
        "enrolment": cast.student.enrolments.get().pk,
        "invitation": invitations.pending(cast.course).get().pk,
        "user": cast.instructor.pk,
    }
