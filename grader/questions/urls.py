from django.urls import path

from grader.questions import views

urlpatterns = [
    path("courses/<int:pk>/questions/", views.questions, name="questions"),
    path("exercises/<int:pk>/questions/", views.ask, name="question_ask"),
    path("questions/<int:pk>/", views.question, name="question"),
]
