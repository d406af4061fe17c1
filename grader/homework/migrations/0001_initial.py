import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("authoring", "0001_initial"),
        ("courses", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Problem",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("position", models.PositiveSmallIntegerField()),
                ("points", models.FloatField()),
            ],
            options={
                "ordering": ("position",),
            },
        ),
        migrations.CreateModel(
            name="Assignment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=200)),
                ("due_at", models.DateTimeField()),
                (
                    "attempts",
                    models.PositiveSmallIntegerField(
                        blank=True, help_text="For each part; null is no limit.", null=True
                    ),
                ),
                (
                    "carried_credit",
                    models.FloatField(
                        default=0.8,
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(1),
                        ],
                    ),
                ),
                ("published_at", models.DateTimeField(blank=True, null=True)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="assignments", to="courses.course"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Supply",
            fields=[
                (
                    "problem",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="supply",
                        serialize=False,
                        to="homework.problem",
                    ),
                ),
                (
                    "pending_since",
                    models.DateTimeField(db_index=True, help_text="Null while no variant is wanted.", null=True),
                ),
                ("claimed_until", models.DateTimeField(help_text="Until then, one worker has the job.", null=True)),
                (
                    "tries",
                    models.PositiveSmallIntegerField(
                        default=0, help_text="Tasks begun since the last that made progress."
                    ),
                ),
                (
                    "repeats",
                    models.PositiveSmallIntegerField(default=0, help_text="Draws in a row that gave no new answers."),
                ),
                (
                    "exhausted",
                    models.BooleanField(default=False, help_text="The template has no more to give: classmates share."),
                ),
                ("error", models.TextField(blank=True)),
            ],
        ),
        migrations.AddField(
            model_name="problem",
            name="assignment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="problems", to="homework.assignment"
            ),
        ),
        migrations.AddField(
            model_name="problem",
            name="template",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authoring.templateversion"
            ),
        ),
        migrations.CreateModel(
            name="Exercise",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "solution_shown_at",
                    models.DateTimeField(help_text="Nothing received after this earns credit.", null=True),
                ),
                ("score", models.FloatField(default=0, help_text="From 0 to 1.")),
                ("started", models.BooleanField(default=False)),
                ("finished", models.BooleanField(default=False)),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="exercises",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "problem",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="exercises", to="homework.problem"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Submission",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("key", models.CharField(help_text="The same key again is the same submission.", max_length=200)),
                ("answers", models.JSONField()),
                ("decimal_mark", models.CharField(blank=True, help_text="The course's, at the time.", max_length=1)),
                ("received_at", models.DateTimeField()),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="submissions", to="homework.exercise"
                    ),
                ),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="Grade",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("part", models.TextField()),
                ("kind", models.CharField(choices=[("automatic", "Automatic")], default="automatic", max_length=16)),
                (
                    "verdict",
                    models.CharField(
                        choices=[
                            ("correct", "Correct"),
                            ("carried", "Carried"),
                            ("incorrect", "Incorrect"),
                            ("invalid", "Not read"),
                            ("closed", "Not marked"),
                        ],
                        max_length=16,
                    ),
                ),
                ("score", models.FloatField(default=0, help_text="From 0 to 1.")),
                ("uses_attempt", models.BooleanField(default=False)),
                ("mistake", models.TextField(blank=True)),
                ("message", models.TextField(blank=True)),
                ("message_html", models.TextField(blank=True)),
                ("reading_html", models.TextField(blank=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="grades", to="homework.exercise"
                    ),
                ),
                (
                    "submission",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="grades", to="homework.submission"
                    ),
                ),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="Variant",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("seed", models.BigIntegerField()),
                ("fingerprint", models.CharField(help_text="A hash of the answers.", max_length=64)),
                ("data", models.TextField()),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "problem",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="variants", to="homework.problem"
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authoring.templateversion"
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.AddField(
            model_name="submission",
            name="variant",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.PROTECT, related_name="+", to="homework.variant"
            ),
        ),
        migrations.AddField(
            model_name="exercise",
            name="variant",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="exercises", to="homework.variant"
            ),
        ),
        migrations.CreateModel(
            name="Hint",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("part", models.TextField()),
                ("number", models.PositiveSmallIntegerField()),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="hints", to="homework.exercise"
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("exercise", "part", "number"), name="each_hint_once")],
            },
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.UniqueConstraint(fields=("exercise", "key"), name="one_submission_per_key"),
        ),
        migrations.AddConstraint(
            model_name="exercise",
            constraint=models.UniqueConstraint(fields=("problem", "student"), name="one_exercise_per_student"),
        ),
    ]
