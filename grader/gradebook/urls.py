from django.urls import path

from grader.gradebook import views

urlpatterns = [
    path("assignments/<int:pk>/scores/", views.scores, name="scores"),
]
