from django.urls import path

from grader.gradebook.views import categories, grades, tables

urlpatterns = [
    path("courses/<int:pk>/gradebook/", tables.gradebook, name="gradebook"),
    path("courses/<int:pk>/categories/", categories.categories, name="categories"),
    path("courses/<int:pk>/grades/", grades.own, name="grades"),
    path("courses/<int:pk>/grades/<int:student_id>/", grades.of_student, name="student_grades"),
    path("assignments/<int:pk>/scores/", tables.scores, name="scores"),
]
