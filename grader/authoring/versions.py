"""Turning a template into a stored version."""

import hashlib

import problems
from grader.authoring.models import TemplateVersion


def pin(name: str, template: problems.Template) -> TemplateVersion:
    """The version that holds exactly this text, stored now if it is new."""
    version, _ = TemplateVersion.objects.get_or_create(
        name=name,
        digest=hashlib.sha256(template.source.encode()).hexdigest(),
        defaults={
            "source": template.source,
            "title": template.title,
            "points": template.points,
            "varies": template.varies,
        },
    )
    return version
