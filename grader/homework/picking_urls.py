from django.urls import path

from grader.homework.views import picking

urlpatterns = [
    path("assignments/<int:pk>/problems/add/", picking.pick, name="problem_add"),
    path("assignments/<int:pk>/problems/add/<int:version_pk>/", picking.candidate, name="problem_candidate"),
]
