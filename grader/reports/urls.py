from django.urls import path

from grader.reports import views as reports

urlpatterns = [
    path("exercises/<int:pk>/work/", reports.work, name="work"),
]
