from django.urls import path

from grader.authoring.editor import history_views, image_views, reference_views, views

urlpatterns = [
    path("templates/new/", views.new, name="template_new"),
    path("templates/<int:pk>/edit/", views.edit, name="template_edit"),
    path("templates/<int:pk>/history/", history_views.history, name="template_history"),
    path("templates/<int:pk>/history/<int:number>/restore/", history_views.restore, name="template_restore"),
    path("banks/<int:pk>/draft/", views.preview, name="draft_preview"),
    path("images/<slug:digest>", image_views.image, name="image"),
    path("reference/", reference_views.look_up, name="reference"),
    path("reference/<path:name>/", reference_views.look_up, name="reference_page"),
]
