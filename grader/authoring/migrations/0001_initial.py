import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Image",
            fields=[
                ("digest", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("content", models.BinaryField()),
                ("media_type", models.CharField(max_length=20)),
                ("size", models.PositiveIntegerField()),
                ("width", models.PositiveIntegerField()),
                ("height", models.PositiveIntegerField()),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Bank",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("title", models.CharField(max_length=200, verbose_name="title")),
                (
                    "owner",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="banks", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Preview",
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
                    "key",
                    models.CharField(
                        help_text="A hash of all that the outcome depends on.", max_length=64, unique=True
                    ),
                ),
                ("source", models.TextField()),
                ("images", models.JSONField(default=dict)),
                ("seed", models.BigIntegerField(help_text="Null asks for the check, over many seeds.", null=True)),
                ("data", models.TextField(blank=True, help_text="JSON: the variant, or the check's report.")),
                ("error", models.TextField(blank=True)),
                ("error_line", models.PositiveIntegerField(null=True)),
                (
                    "is_mishap",
                    models.BooleanField(
                        default=False, help_text="The error is the worker's, so it may be tried again."
                    ),
                ),
                ("created_at", models.DateTimeField(auto_now_add=True, db_index=True)),
                (
                    "typist",
                    models.ForeignKey(
                        help_text="Null for a saved text.",
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
        migrations.CreateModel(
            name="Template",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(help_text="Its path in an exported bank, less the .yaml.", max_length=200)),
                ("is_archived", models.BooleanField(default=False)),
                (
                    "bank",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="templates", to="authoring.bank"
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="TemplateVersion",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveIntegerField(default=1)),
                ("name", models.CharField(max_length=200)),
                ("source", models.TextField()),
                ("digest", models.CharField(max_length=64)),
                (
                    "images",
                    models.JSONField(default=dict, help_text="The digest of each image that it shows, by name."),
                ),
                ("title", models.TextField()),
                ("topics", models.JSONField(default=list)),
                ("points", models.FloatField()),
                ("varies", models.BooleanField(help_text="False where every student gets the same answers.")),
                (
                    "error",
                    models.TextField(blank=True, help_text="Why the text cannot be read. It is saved all the same."),
                ),
                ("error_line", models.PositiveIntegerField(null=True)),
                ("note", models.CharField(blank=True, max_length=200)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "author",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        help_text="Null for a built-in one.",
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="versions",
                        to="authoring.template",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="template",
            name="latest",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authoring.templateversion"
            ),
        ),
        migrations.AddField(
            model_name="template",
            name="origin",
            field=models.ForeignKey(
                help_text="What it was copied from.",
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="copies",
                to="authoring.templateversion",
            ),
        ),
        migrations.CreateModel(
            name="BankImage",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("name", models.CharField(max_length=100)),
                (
                    "bank",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="images", to="authoring.bank"
                    ),
                ),
                (
                    "image",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to="authoring.image"
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("bank", "name"), name="one_image_per_name")],
            },
        ),
        migrations.CreateModel(
            name="Share",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("can_edit", models.BooleanField(default=False, verbose_name="may edit")),
                (
                    "bank",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="shares", to="authoring.bank"
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="shares", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "constraints": [models.UniqueConstraint(fields=("bank", "user"), name="one_share_per_colleague")],
            },
        ),
        migrations.AddConstraint(
            model_name="templateversion",
            constraint=models.UniqueConstraint(
                condition=models.Q(("template", None)), fields=("name", "digest"), name="one_built_in_per_text"
            ),
        ),
        migrations.AddConstraint(
            model_name="templateversion",
            constraint=models.UniqueConstraint(fields=("template", "number"), name="one_version_per_number"),
        ),
        migrations.AddConstraint(
            model_name="template",
            constraint=models.UniqueConstraint(fields=("bank", "name"), name="one_template_per_name"),
        ),
    ]
