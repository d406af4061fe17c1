from django.urls import path

from grader.exports import views

urlpatterns = [
    path("courses/<int:pk>/exports/", views.exports, name="exports"),
    path("courses/<int:pk>/exports/<slug:what>.<slug:ending>", views.file, name="export_file"),
    path("courses/<int:pk>/exports/<slug:system>/", views.upload, name="export_upload"),
    path("courses/<int:pk>/exports/<slug:system>/columns/", views.columns, name="export_columns"),
]
