"""The routes of the site, app by app."""

from allauth.account.decorators import secure_admin_login
from django.contrib import admin
from django.urls import include, path

from grader import health
from grader.api.routes import api

# The admin's own sign-in form is not throttled.
admin.site.login = secure_admin_login(admin.site.login)  # type: ignore[method-assign]
admin.site.site_header = admin.site.site_title = "Freebody"

urlpatterns = [
    path("", include("grader.accounts.urls")),
    path("", include("grader.courses.urls")),
    path("", include("grader.people.urls")),
    path("", include("grader.rosters.urls")),
    path("", include("grader.authoring.bank_urls")),
    path("", include("grader.authoring.editor_urls")),
    path("", include("grader.homework.urls")),
    path("", include("grader.homework.picking_urls")),
    path("", include("grader.gradebook.urls")),
    path("", include("grader.exports.urls")),
    path("", include("grader.questions.urls")),
    path("", include("grader.leads.urls")),
    path("", include("grader.insights.urls")),
    path("", include("grader.reports.urls")),
    path("admin/", admin.site.urls),
    path("api/v1/", api.urls),
    path("healthz", health.healthz, name="healthz"),
    path("livez", health.livez, name="livez"),
]

handler400 = "grader.errors.bad_request"
handler403 = "grader.errors.forbidden"
handler404 = "grader.errors.not_found"
handler500 = "grader.errors.server_error"
