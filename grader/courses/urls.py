from django.urls import path

from grader.courses.views import home, settings

urlpatterns = [
    path("", home.home, name="home"),
    path("courses/", home.courses, name="courses"),
    path("courses/new/", home.create, name="course_create"),
    path("courses/<int:pk>/settings/", settings.settings, name="course_settings"),
    path("courses/<int:pk>/sections/", settings.add_section, name="section_add"),
    path("courses/<int:pk>/sections/<int:section>/", settings.change_section, name="section_change"),
    path("courses/<int:pk>/staff/", settings.add_staff, name="staff_add"),
    path("courses/<int:pk>/staff/<int:enrolment>/", settings.change_staff, name="staff_change"),
    path("courses/<int:pk>/log/", settings.log, name="course_log"),
]
