from django.urls import path

from grader.rosters import views

urlpatterns = [
    path("courses/<int:pk>/class-list/", views.roster, name="roster"),
    path("courses/<int:pk>/class-list/<int:upload_pk>/", views.preview, name="roster_preview"),
]
