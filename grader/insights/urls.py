from django.urls import path

from grader.insights.views import misconceptions

urlpatterns = [
    path("courses/<int:pk>/misconceptions/", misconceptions.term, name="insights"),
    path("courses/<int:pk>/misconceptions/answers/", misconceptions.students, name="misconception"),
    path("assignments/<int:pk>/misconceptions/", misconceptions.assignment, name="misconceptions"),
]
