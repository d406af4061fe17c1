from django.urls import path

from grader.authoring.editor import image_views

urlpatterns = [
    path("images/<slug:digest>", image_views.image, name="image"),
]
