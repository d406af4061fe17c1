from django.urls import path

from grader.homework.views import assignments, courses, exercises

urlpatterns = [
    path("courses/<int:pk>/", courses.course, name="course"),
    path("courses/<int:pk>/assignments/new/", assignments.create, name="assignment_create"),
    path("assignments/<int:pk>/", assignments.assignment, name="assignment"),
    path("assignments/<int:pk>/edit/", assignments.edit, name="assignment_edit"),
    path("assignments/<int:pk>/publish/", assignments.publish, name="assignment_publish"),
    path("assignments/<int:pk>/delete/", assignments.delete, name="assignment_delete"),
    path("exercises/<int:pk>/", exercises.exercise, name="exercise"),
    path("exercises/<int:pk>/reading/", exercises.reading, name="reading"),
    path("exercises/<int:pk>/hints/", exercises.hint, name="hint"),
    path("guide/", exercises.guide, name="guide"),
]
