from django.urls import path

from grader.reports import views as reports

urlpatterns = [
    path("assignments/<int:pk>/scores/", reports.scores, name="scores"),
    path("exercises/<int:pk>/work/", reports.work, name="work"),
]
