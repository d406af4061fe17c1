import pytest
from django.core.management import call_command

from grader.authoring.models import TemplateVersion
from grader.homework.models import Grade, Submission, Variant
from tests.grader.cast import submit


@pytest.mark.parametrize("model", [TemplateVersion, Variant, Submission, Grade])
def test_a_record_is_never_changed_or_deleted(cast, model):
    submit(cast.exercise(), A="1")
    record = model.objects.first()
    for change in (record.save, record.delete, model.objects.all().delete, lambda: model.objects.update(id=99)):
        with pytest.raises(TypeError, match="never changed or deleted"):
            change()


def test_the_migrations_match_the_models(db, capsys):
    call_command("makemigrations", "--check", "--dry-run")
    assert "No changes detected" in capsys.readouterr().out
