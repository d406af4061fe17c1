"""Banks of templates. The bank is the instructor's, and is shared with the administrator to read."""

import problems
from grader.authoring import banks, cards, previews, versions
from tests.grader.cast import CHOICES, ROD
from tests.grader.permissions.roles import IN

# fmt: off
TABLE = {
    #                                                          nobody outsider classmate student ta instructor admin
    "GET /library/?q=lever":                                   (IN,   200,     403,      403,    403, 200,       200),
    "GET /library/thumbnails/?version={own}":                  (IN,   200,     403,      403,    403, 200,       200),
    "GET /versions/{built_in}/":                               (IN,   200,     403,      403,    403, 200,       200),
    "GET /versions/{own}/":                                    (IN,   404,     403,      403,    403, 200,       200),
    "GET /versions/{own}/figure.svg":                          (IN,   404,     403,      403,    403, 200,       200),
    "POST /versions/{own}/copy/":                              (IN,   404,     403,      403,    403, 302,       302),
    "GET /banks/":                                             (IN,   200,     403,      403,    403, 200,       200),
    "POST /banks/":                                            (IN,   200,     403,      403,    403, 200,       200),
    "GET /banks/{bank}/":                                      (IN,   404,     403,      403,    403, 200,       200),
    "POST /banks/{bank}/rename/":                              (IN,   404,     403,      403,    403, 200,       403),
    "POST /banks/{bank}/sharing/":                             (IN,   404,     403,      403,    403, 200,       403),
    "POST /banks/{bank}/sharing/remove/":                      (IN,   404,     403,      403,    403, 302,       403),
    "GET /banks/{bank}/export/":                               (IN,   404,     403,      403,    403, 200,       200),
    "POST /banks/{bank}/import/":                              (IN,   404,     403,      403,    403, 200,       403),
    "POST /templates/{template}/rename/":                      (IN,   404,     403,      403,    403, 200,       403),
    "POST /templates/{template}/archive/":                     (IN,   404,     403,      403,    403, 302,       403),
    "POST /templates/{template}/unarchive/":                   (IN,   404,     403,      403,    403, 302,       403),
    "GET /assignments/{draft}/problems/add/?q=lever":          (IN,   404,     404,      404,    403, 200,       404),
    "GET /assignments/{draft}/problems/add/{own}/":            (IN,   404,     404,      404,    403, 200,       404),
    "POST /assignments/{draft}/problems/add/{own}/":           (IN,   404,     404,      404,    403, 302,       404),
}
# fmt: on


def ids(cast):
    bank = banks.create(cast.instructor, "Shared to read")
    banks.share(cast.instructor, bank, "admin", can_edit=False)
    template = versions.create(cast.instructor, bank, problems.bank()["beams/simple-span-reactions"].source)
    previews.compute(previews.ask_version(template.latest, cards.SEED).pk)
    built_in = versions.pin("tests/choices", problems.parse(CHOICES))
    return {
        "bank": bank.pk,
        "template": template.pk,
        "own": template.latest_id,
        "built_in": built_in.pk,
        "draft": cast.draft(ROD).pk,
    }
