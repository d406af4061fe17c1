from django.contrib import admin

from grader.courses.models import Course, Enrolment


@admin.register(Course)
class CourseAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    list_display = ("title", "time_zone")
    search_fields = ("title",)


@admin.register(Enrolment)
class EnrolmentAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    list_display = ("user", "course", "role")
    list_filter = ("course", "role")
    search_fields = ("user__username", "user__name")
    autocomplete_fields = ("user",)
