"""Every route of the site."""

from allauth.account import views as account
from allauth.account.decorators import secure_admin_login
from django.contrib import admin
from django.urls import path

from grader import health
from grader.api.routes import api
from grader.homework.views import assignments, courses, exercises
from grader.reports import views as reports

# The admin's own sign-in form is not throttled.
admin.site.login = secure_admin_login(admin.site.login)  # type: ignore[method-assign]
admin.site.site_header = admin.site.site_title = "Freebody"

urlpatterns = [
    path("", courses.home, name="home"),
    path("courses/<int:pk>/", courses.course, name="course"),
    path("courses/<int:pk>/assignments/new/", assignments.create, name="assignment_create"),
    path("assignments/<int:pk>/", assignments.assignment, name="assignment"),
    path("assignments/<int:pk>/edit/", assignments.edit, name="assignment_edit"),
    path("assignments/<int:pk>/publish/", assignments.publish, name="assignment_publish"),
    path("assignments/<int:pk>/delete/", assignments.delete, name="assignment_delete"),
    path("assignments/<int:pk>/scores/", reports.scores, name="scores"),
    path("exercises/<int:pk>/", exercises.exercise, name="exercise"),
    path("exercises/<int:pk>/reading/", exercises.reading, name="reading"),
    path("exercises/<int:pk>/hints/", exercises.hint, name="hint"),
    path("exercises/<int:pk>/work/", reports.work, name="work"),
    path("guide/", exercises.guide, name="guide"),
    # allauth's other pages are left out: there is no open sign-up, and the site sends no email.
    path("accounts/login/", account.login, name="account_login"),
    path("accounts/logout/", account.logout, name="account_logout"),
    path("accounts/inactive/", account.account_inactive, name="account_inactive"),
    path("accounts/password/change/", account.password_change, name="account_change_password"),
    path("admin/", admin.site.urls),
    path("api/v1/", api.urls),
    path("healthz", health.healthz, name="healthz"),
    path("livez", health.livez, name="livez"),
]

handler400 = "grader.errors.bad_request"
handler403 = "grader.errors.forbidden"
handler404 = "grader.errors.not_found"
handler500 = "grader.errors.server_error"
