import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("courses", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Link",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "purpose",
                    models.CharField(
                        choices=[("first run", "First Run"), ("invitation", "Invitation"), ("password", "Password")],
                        max_length=16,
                    ),
                ),
                ("digest", models.CharField(max_length=64, unique=True)),
                (
                    "nonce",
                    models.CharField(
                        blank=True, help_text="With the site's key, it gives the secret again.", max_length=32
                    ),
                ),
                ("signer", models.CharField(help_text="Tells which key that was.", max_length=16)),
                ("expires_at", models.DateTimeField(db_index=True, null=True)),
                ("email", models.EmailField(blank=True, help_text="Where it is sent.", max_length=254)),
                (
                    "role",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("instructor", "Instructor"),
                            ("ta", "Teaching assistant"),
                            ("student", "Student"),
                            ("dropped", "Dropped"),
                        ],
                        max_length=16,
                    ),
                ),
                ("stamp", models.CharField(blank=True, help_text="Tells which password it replaces.", max_length=64)),
                (
                    "course",
                    models.ForeignKey(
                        help_text="Null if site-wide.",
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="courses.course",
                    ),
                ),
                (
                    "issuer",
                    models.ForeignKey(
                        help_text="Null if self-served.",
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "section",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to="courses.section"
                    ),
                ),
                (
                    "user",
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
            name="Letter",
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
                ("sent_at", models.DateTimeField(null=True)),
                ("error", models.TextField(blank=True)),
                (
                    "link",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="letter", to="people.link"
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
    ]
