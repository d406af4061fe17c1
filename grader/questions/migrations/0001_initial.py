import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("courses", "0001_initial"),
        ("homework", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Question",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "kind",
                    models.CharField(choices=[("question", "Question"), ("regrade", "Regrade request")], max_length=16),
                ),
                ("place", models.TextField(help_text="The assignment and the problem, as they were named then.")),
                ("part", models.TextField(blank=True, help_text="Empty for the whole problem.")),
                ("letter", models.CharField(blank=True, help_text="The part's, in that variant.", max_length=8)),
                (
                    "state",
                    models.CharField(
                        choices=[("waiting", "Waiting"), ("answered", "Answered"), ("closed", "Closed")],
                        default="waiting",
                        max_length=16,
                    ),
                ),
                ("since", models.DateTimeField(help_text="When it began to wait, or else its latest message.")),
                ("length", models.PositiveSmallIntegerField(default=0, help_text="How many messages it has.")),
                (
                    "is_unread",
                    models.BooleanField(
                        default=False, help_text="Staff have done something that the student has not seen."
                    ),
                ),
                (
                    "assignment",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="homework.assignment",
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="questions", to="courses.course"
                    ),
                ),
                (
                    "exercise",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="questions",
                        to="homework.exercise",
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "variant",
                    models.ForeignKey(
                        help_text="As they asked.",
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="homework.variant",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Message",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveSmallIntegerField(help_text="Its place in the thread, from 1.")),
                ("is_from_staff", models.BooleanField()),
                ("text", models.TextField(blank=True)),
                ("closes", models.BooleanField(default=False)),
                ("reopens", models.BooleanField(default=False)),
                ("key", models.CharField(help_text="The same key again is the same message.", max_length=64)),
                ("created_at", models.DateTimeField()),
                (
                    "author",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "question",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="messages", to="questions.question"
                    ),
                ),
            ],
            options={
                "ordering": ("number",),
            },
        ),
        migrations.AddIndex(
            model_name="question",
            index=models.Index(fields=["course", "state"], name="questions_by_state"),
        ),
        migrations.AddConstraint(
            model_name="message",
            constraint=models.UniqueConstraint(fields=("question", "number"), name="one_message_per_number"),
        ),
    ]
