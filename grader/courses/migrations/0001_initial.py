import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models

import grader.courses.models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Course",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=200, verbose_name="title")),
                (
                    "time_zone",
                    models.CharField(
                        choices=grader.courses.models.time_zones,
                        default="UTC",
                        help_text="Due dates are in this zone.",
                        max_length=64,
                        verbose_name="time zone",
                    ),
                ),
                (
                    "decimal_mark",
                    models.CharField(
                        blank=True,
                        choices=[(".", "Point: 1,234 is over a thousand"), (",", "Comma: 1,234 is a little over one")],
                        help_text="With none declared, a student who types 1,234 is asked which is meant.",
                        max_length=1,
                        verbose_name="decimal mark",
                    ),
                ),
                (
                    "join_code",
                    models.CharField(
                        blank=True, editable=False, help_text="Null while off.", max_length=16, null=True, unique=True
                    ),
                ),
                ("is_sample", models.BooleanField(default=False, editable=False)),
            ],
        ),
        migrations.CreateModel(
            name="Entry",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("text", models.TextField()),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="log", to="courses.course"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ("-pk",),
            },
        ),
        migrations.CreateModel(
            name="Section",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=200, verbose_name="name")),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="sections", to="courses.course"
                    ),
                ),
            ],
            options={
                "ordering": ("name",),
            },
        ),
        migrations.CreateModel(
            name="Enrolment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "role",
                    models.CharField(
                        choices=[
                            ("instructor", "Instructor"),
                            ("ta", "Teaching assistant"),
                            ("student", "Student"),
                            ("dropped", "Dropped"),
                        ],
                        default="student",
                        max_length=16,
                        verbose_name="role",
                    ),
                ),
                ("student_id", models.CharField(blank=True, max_length=100, verbose_name="student ID")),
                ("lms_id", models.CharField(blank=True, max_length=100, verbose_name="LMS ID")),
                ("lms_login", models.CharField(blank=True, max_length=254, verbose_name="LMS login")),
                (
                    "extra_time",
                    models.PositiveSmallIntegerField(default=0, help_text="Per cent added to every time limit."),
                ),
                (
                    "is_limited",
                    models.BooleanField(default=False, help_text="A TA who sees only the students of `own_sections`."),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="enrolments", to="courses.course"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="enrolments",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                ("own_sections", models.ManyToManyField(blank=True, related_name="assistants", to="courses.section")),
                (
                    "section",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="enrolments",
                        to="courses.section",
                    ),
                ),
            ],
        ),
        migrations.AddConstraint(
            model_name="section",
            constraint=models.UniqueConstraint(fields=("course", "name"), name="one_section_per_name"),
        ),
        migrations.AddConstraint(
            model_name="enrolment",
            constraint=models.UniqueConstraint(fields=("course", "user"), name="one_role_per_course"),
        ),
    ]
