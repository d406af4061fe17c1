from django.urls import path

from grader.authoring.bank_views import browsing, keeping, moving

urlpatterns = [
    path("library/", browsing.browse, name="library"),
    path("library/thumbnails/", browsing.thumbnails, name="thumbnails"),
    path("versions/<int:pk>/", browsing.version, name="version"),
    path("versions/<int:pk>/figure.svg", browsing.figure, name="version_figure"),
    path("versions/<int:pk>/copy/", browsing.copy, name="version_copy"),
    path("banks/", keeping.index, name="banks"),
    path("banks/<int:pk>/", keeping.bank, name="bank"),
    path("banks/<int:pk>/rename/", keeping.retitle, name="bank_rename"),
    path("banks/<int:pk>/sharing/", keeping.sharing, name="bank_sharing"),
    path("banks/<int:pk>/sharing/remove/", keeping.unshare, name="bank_unshare"),
    path("banks/<int:pk>/export/", moving.export, name="bank_export"),
    path("banks/<int:pk>/import/", moving.take_in, name="bank_import"),
    path("templates/<int:pk>/rename/", keeping.rename, name="template_rename"),
    path("templates/<int:pk>/archive/", keeping.archive, {"is_archived": True}, name="template_archive"),
    path("templates/<int:pk>/unarchive/", keeping.archive, {"is_archived": False}, name="template_unarchive"),
]
