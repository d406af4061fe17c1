from django.urls import path

from grader.reports.assignment.views import assignment_report, part_answers
from grader.reports.work.assignment import student_work
from grader.reports.work.problem import work

urlpatterns = [
    path("assignments/<int:pk>/report/", assignment_report, name="report"),
    path("problems/<int:pk>/parts/<slug:letter>/", part_answers, name="part_answers"),
    path("assignments/<int:pk>/students/<int:student_id>/work/", student_work, name="student_work"),
    path("exercises/<int:pk>/work/", work, name="work"),
]
