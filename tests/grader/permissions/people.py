"""Accounts, courses and their people."""

from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor admin
    "GET /accounts/login/":                                    (200,  302,     302,      302,    302, 302,       302),
    "GET /accounts/logout/":                                   (IN,   200,     200,      200,    200, 200,       200),
    "GET /accounts/inactive/":                                 (200,  200,     200,      200,    200, 200,       200),
    "GET /accounts/password/change/":                          (IN,   200,     200,      200,    200, 200,       200),
    "GET /admin/login/":                                       (IN,   403,     403,      403,    403, 403,       302),
    "GET /admin/accounts/user/":                               (302,  302,     302,      302,    302, 302,       200),
}
# fmt: on


def ids(cast):
    return {}
