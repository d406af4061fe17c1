from django.urls import path

from grader.insights.views import mastery, misconceptions

urlpatterns = [
    path("courses/<int:pk>/misconceptions/", misconceptions.term, name="insights"),
    path("courses/<int:pk>/misconceptions/answers/", misconceptions.students, name="misconception"),
    path("assignments/<int:pk>/misconceptions/", misconceptions.assignment, name="misconceptions"),
    path("courses/<int:pk>/mastery/", mastery.mastery, name="mastery"),
]
