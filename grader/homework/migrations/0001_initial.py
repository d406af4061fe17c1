import django.core.validators
import django.db.models.deletion
import django.utils.timezone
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
                ("full_credit", models.BooleanField(default=False)),
            ],
            options={
                "ordering": ("position",),
            },
        ),
        migrations.CreateModel(
            name="Category",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100, verbose_name="name")),
                (
                    "weight",
                    models.FloatField(
                        validators=[
                            django.core.validators.MinValueValidator(0),
                            django.core.validators.MaxValueValidator(100),
                        ],
                        verbose_name="weight, %",
                    ),
                ),
                (
                    "drop_lowest",
                    models.PositiveSmallIntegerField(
                        default=0,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="drop the lowest",
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="categories", to="courses.course"
                    ),
                ),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="Assignment",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=200, verbose_name="title")),
                ("opens_at", models.DateTimeField(blank=True, null=True, verbose_name="opens")),
                ("due_at", models.DateTimeField(verbose_name="due")),
                ("closes_at", models.DateTimeField(blank=True, null=True, verbose_name="late work until")),
                (
                    "late_penalty",
                    models.PositiveSmallIntegerField(
                        default=10,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="late penalty, %",
                    ),
                ),
                (
                    "penalty_is_daily",
                    models.BooleanField(default=True, verbose_name="take the penalty for each day late"),
                ),
                (
                    "time_limit",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(10000),
                        ],
                        verbose_name="time limit, minutes",
                    ),
                ),
                (
                    "attempts",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(100),
                        ],
                        verbose_name="attempts for each part",
                    ),
                ),
                (
                    "attempt_cost",
                    models.PositiveSmallIntegerField(
                        default=0,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="cost of a wrong attempt, %",
                    ),
                ),
                (
                    "hint_cost",
                    models.PositiveSmallIntegerField(
                        default=0,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="cost of a hint, %",
                    ),
                ),
                (
                    "carried_credit",
                    models.PositiveSmallIntegerField(
                        default=80,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="follow-through credit, %",
                    ),
                ),
                (
                    "show_marks",
                    models.CharField(
                        choices=[
                            ("at-once", "At once"),
                            ("finished", "When the problem is finished"),
                            ("after-due", "After the due date"),
                            ("by-hand", "When released by hand"),
                        ],
                        default="at-once",
                        max_length=16,
                        verbose_name="show marks",
                    ),
                ),
                (
                    "show_solutions",
                    models.CharField(
                        choices=[
                            ("at-once", "At once"),
                            ("finished", "When the problem is finished"),
                            ("after-due", "After the due date"),
                            ("by-hand", "When released by hand"),
                        ],
                        default="finished",
                        max_length=16,
                        verbose_name="show solutions",
                    ),
                ),
                (
                    "practice",
                    models.CharField(
                        choices=[
                            ("with-solution", "Once a student has seen their own solution"),
                            ("any-time", "At any time"),
                            ("never", "Never"),
                        ],
                        default="with-solution",
                        max_length=16,
                        verbose_name="allow practice",
                    ),
                ),
                ("marks_released", models.BooleanField(default=False, help_text="By hand, whatever the rule above.")),
                (
                    "solutions_released",
                    models.BooleanField(default=False, help_text="By hand, whatever the rule above."),
                ),
                ("published_at", models.DateTimeField(blank=True, null=True)),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="assignments", to="courses.course"
                    ),
                ),
                (
                    "publisher",
                    models.ForeignKey(
                        help_text="Set while publishing waits for a check.",
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "category",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="assignments",
                        to="homework.category",
                        verbose_name="category",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Exercise",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "round",
                    models.PositiveBigIntegerField(
                        default=0, help_text="New values begin a new one. Only its work is marked."
                    ),
                ),
                ("fixed_at", models.DateTimeField(help_text="When a fix last changed its variant.", null=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("handed_in_at", models.DateTimeField(null=True)),
                ("solution_shown_at", models.DateTimeField(null=True)),
                ("score", models.FloatField(default=0, help_text="From 0 to 1, after every cost and penalty.")),
                ("started", models.BooleanField(default=False)),
                ("finished", models.BooleanField(default=False)),
                (
                    "spent",
                    models.BooleanField(default=False, help_text="Finished in a way that says nothing of the marks."),
                ),
                (
                    "late",
                    models.BooleanField(
                        default=False, help_text="What counts includes work from after their due date."
                    ),
                ),
                ("overridden", models.BooleanField(default=False)),
                ("tried", models.FloatField(default=0, help_text="Parts with a marked answer.")),
                ("first_try", models.FloatField(default=0, help_text="Parts whose first marked answer was right.")),
                ("solved", models.FloatField(default=0, help_text="Parts that were answered rightly in the end.")),
                (
                    "diagnoses",
                    models.TextField(blank=True, help_text="The ids of the mistakes made, with a space between them."),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="exercises",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Extension",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("due_at", models.DateTimeField(null=True)),
                (
                    "closes_at",
                    models.DateTimeField(help_text="Null keeps the class's allowance for late work.", null=True),
                ),
                ("extra_minutes", models.PositiveSmallIntegerField(default=0)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="extensions", to="homework.assignment"
                    ),
                ),
                (
                    "section",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="courses.section"
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Hint",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("round", models.PositiveBigIntegerField(default=0)),
                ("part", models.TextField()),
                ("number", models.PositiveSmallIntegerField()),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="hints", to="homework.exercise"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Override",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("part", models.TextField(blank=True, help_text="Empty for the whole exercise.")),
                (
                    "score",
                    models.FloatField(
                        help_text="From 0 to 1, before any late penalty. Null takes the last one back.", null=True
                    ),
                ),
                ("is_floor", models.BooleanField(default=False, help_text="A higher mark counts instead.")),
                (
                    "earned_at",
                    models.DateTimeField(help_text="When the work came in. Null waives the late penalty.", null=True),
                ),
                ("reason", models.CharField(max_length=500)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="overrides", to="homework.exercise"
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
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="Supply",
            fields=[
                (
                    "pending_since",
                    models.DateTimeField(db_index=True, help_text="Null while nothing is wanted.", null=True),
                ),
                ("claimed_until", models.DateTimeField(help_text="Until then, one worker has the job.", null=True)),
                (
                    "tries",
                    models.PositiveSmallIntegerField(
                        default=0, help_text="Tasks begun since the last that made progress."
                    ),
                ),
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
                    "is_checked",
                    models.BooleanField(default=False, help_text="No student gets the problem before this."),
                ),
                ("is_previewed", models.BooleanField(default=False, help_text="Staff want variants of a draft.")),
                ("practice_wanted", models.PositiveSmallIntegerField(default=2)),
                (
                    "repeats",
                    models.PositiveSmallIntegerField(default=0, help_text="Draws in a row that gave no new answers."),
                ),
                (
                    "twins",
                    models.PositiveSmallIntegerField(default=0, help_text="New variants in a row that were twins."),
                ),
                (
                    "exhausted",
                    models.BooleanField(default=False, help_text="The template has no more to give: classmates share."),
                ),
                ("error", models.TextField(blank=True)),
            ],
            options={
                "abstract": False,
            },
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
            name="Fix",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "pending_since",
                    models.DateTimeField(db_index=True, help_text="Null while nothing is wanted.", null=True),
                ),
                ("claimed_until", models.DateTimeField(help_text="Until then, one worker has the job.", null=True)),
                (
                    "tries",
                    models.PositiveSmallIntegerField(
                        default=0, help_text="Tasks begun since the last that made progress."
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("move", "Move to another version"),
                            ("full-credit", "Full credit for all"),
                            ("new-values", "New values"),
                        ],
                        max_length=16,
                    ),
                ),
                ("reason", models.CharField(blank=True, max_length=300)),
                ("never_lower", models.BooleanField(default=True)),
                ("renew_misfits", models.BooleanField(default=False)),
                ("is_checked", models.BooleanField(default=False)),
                ("error", models.TextField(blank=True)),
                (
                    "previewed_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, help_text="Later work may be missing from its preview."
                    ),
                ),
                ("applied_at", models.DateTimeField(help_text="Null while it is only a preview.", null=True)),
                (
                    "after",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authoring.templateversion"
                    ),
                ),
                (
                    "before",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authoring.templateversion"
                    ),
                ),
                (
                    "undoes",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="undoing",
                        to="homework.fix",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "problem",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="fixes", to="homework.problem"
                    ),
                ),
            ],
            options={
                "ordering": ("-pk",),
            },
        ),
        migrations.AddField(
            model_name="exercise",
            name="problem",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="exercises", to="homework.problem"
            ),
        ),
        migrations.CreateModel(
            name="Excusal",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("is_excused", models.BooleanField(default=True, help_text="False takes the last one back.")),
                ("reason", models.CharField(max_length=500)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="excusals", to="homework.assignment"
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "problem",
                    models.ForeignKey(
                        help_text="Null for them all.",
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="homework.problem",
                    ),
                ),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="ScoreChange",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("cause", models.TextField()),
                ("reason", models.TextField(blank=True)),
                ("before", models.FloatField(help_text="In points. Null where there was no score.", null=True)),
                ("after", models.FloatField(null=True)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="changes", to="homework.exercise"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ("pk",),
            },
        ),
        migrations.CreateModel(
            name="Shift",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "misfit",
                    models.TextField(
                        blank=True, help_text="Why their values cannot be kept. `after` then has fresh ones."
                    ),
                ),
                (
                    "changed_values",
                    models.JSONField(default=list, help_text="The name, old text and new text of each."),
                ),
                ("score_before", models.FloatField()),
                ("score_marked", models.FloatField(help_text="With nothing kept.")),
                ("score_after", models.FloatField()),
                ("is_stale", models.BooleanField(default=False, help_text="Its preview is to be worked out again.")),
                ("is_settled", models.BooleanField(default=False, help_text="Applied, or passed over as a misfit.")),
                ("applied_at", models.DateTimeField(null=True)),
                ("is_undone", models.BooleanField(default=False)),
                ("round", models.PositiveBigIntegerField(default=0)),
                ("handed_in_at", models.DateTimeField(null=True)),
                ("solution_shown_at", models.DateTimeField(null=True)),
                (
                    "exercise",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="shifts", to="homework.exercise"
                    ),
                ),
                (
                    "fix",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="shifts", to="homework.fix"
                    ),
                ),
                (
                    "reverses",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="homework.shift"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Credit",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("part", models.TextField(blank=True, help_text="Empty for the least that the whole exercise scores.")),
                ("score", models.FloatField()),
                (
                    "earned_at",
                    models.DateTimeField(
                        help_text="For a part, whose late penalty follows any later extension.", null=True
                    ),
                ),
                (
                    "shift",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="credits", to="homework.shift"
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Sitting",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("started_at", models.DateTimeField()),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="sittings", to="homework.assignment"
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Submission",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("round", models.PositiveBigIntegerField(default=0)),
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
                (
                    "kind",
                    models.CharField(
                        choices=[("automatic", "Automatic"), ("regrade", "Regrade")], default="automatic", max_length=16
                    ),
                ),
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
                ("score", models.FloatField(default=0, help_text="From 0 to 1, before any cost or penalty.")),
                ("uses_attempt", models.BooleanField(default=False)),
                ("mistake", models.TextField(blank=True)),
                (
                    "size",
                    models.FloatField(
                        help_text="See problems.likeness.size. Null for a choice, or if not marked.", null=True
                    ),
                ),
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
                    "fix",
                    models.ForeignKey(
                        help_text="Null where a change of rules caused it.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="homework.fix",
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
                ("is_practice", models.BooleanField(default=False)),
                (
                    "is_twin",
                    models.BooleanField(
                        default=False, help_text="An earlier variant's answers are within its tolerances."
                    ),
                ),
                ("fingerprint", models.CharField(help_text="A hash of the answers.", max_length=64)),
                ("signature", models.JSONField(help_text="See problems.likeness.")),
                ("parts", models.JSONField(help_text="The id, points and attempt limit of each.")),
                ("keys", models.JSONField(help_text="See problems.likeness.key_sizes.")),
                ("data", models.TextField()),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "fix",
                    models.ForeignKey(
                        help_text="The move that it was made for.",
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="variants",
                        to="homework.fix",
                    ),
                ),
                (
                    "problem",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="variants", to="homework.problem"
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
                help_text="The one that the student saw.",
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="homework.variant",
            ),
        ),
        migrations.AddField(
            model_name="shift",
            name="after",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.RESTRICT, related_name="+", to="homework.variant"
            ),
        ),
        migrations.AddField(
            model_name="shift",
            name="before",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.RESTRICT, related_name="left", to="homework.variant"
            ),
        ),
        migrations.CreateModel(
            name="Rehearsal",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveIntegerField(default=0, help_text="How often it has been started afresh.")),
                ("steps", models.JSONField(default=list, help_text="What has been done on these values, in order.")),
                (
                    "exercise",
                    models.ForeignKey(
                        help_text="One that staff view.",
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="homework.exercise",
                    ),
                ),
                (
                    "problem",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="homework.problem"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
                (
                    "variant",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to="homework.variant"
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="exercise",
            name="variant",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.RESTRICT, related_name="exercises", to="homework.variant"
            ),
        ),
        migrations.AddConstraint(
            model_name="category",
            constraint=models.UniqueConstraint(fields=("course", "name"), name="one_category_per_name"),
        ),
        migrations.AddConstraint(
            model_name="extension",
            constraint=models.UniqueConstraint(fields=("assignment", "student"), name="one_extension_per_student"),
        ),
        migrations.AddConstraint(
            model_name="extension",
            constraint=models.UniqueConstraint(fields=("assignment", "section"), name="one_extension_per_section"),
        ),
        migrations.AddConstraint(
            model_name="extension",
            constraint=models.CheckConstraint(
                condition=models.Q(("student", None), ("section", None), _connector="XOR"),
                name="for_a_student_or_a_section",
            ),
        ),
        migrations.AddConstraint(
            model_name="hint",
            constraint=models.UniqueConstraint(fields=("exercise", "round", "part", "number"), name="each_hint_once"),
        ),
        migrations.AddConstraint(
            model_name="sitting",
            constraint=models.UniqueConstraint(fields=("assignment", "student"), name="one_sitting_per_student"),
        ),
        migrations.AddConstraint(
            model_name="submission",
            constraint=models.UniqueConstraint(fields=("exercise", "key"), name="one_submission_per_key"),
        ),
        migrations.AddConstraint(
            model_name="shift",
            constraint=models.UniqueConstraint(fields=("fix", "exercise"), name="one_shift_per_exercise"),
        ),
        migrations.AddConstraint(
            model_name="rehearsal",
            constraint=models.UniqueConstraint(
                condition=models.Q(("exercise", None)), fields=("user", "problem"), name="one_practice"
            ),
        ),
        migrations.AddConstraint(
            model_name="rehearsal",
            constraint=models.UniqueConstraint(fields=("user", "exercise"), name="one_view_of_an_exercise"),
        ),
        migrations.AddConstraint(
            model_name="exercise",
            constraint=models.UniqueConstraint(fields=("problem", "student"), name="one_exercise_per_student"),
        ),
    ]
