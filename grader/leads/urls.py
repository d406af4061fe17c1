from django.urls import path

from grader.leads import views

urlpatterns = [path("assignments/<int:pk>/leads/", views.leads, name="leads")]
