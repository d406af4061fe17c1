"""A base for rows that are written once and never changed or deleted."""

from typing import Any, NoReturn, Self, TypeVar

from django.db import models

_R = TypeVar("_R", bound=models.Model)


def _refuse(model: type[models.Model]) -> NoReturn:
    raise TypeError(f"A {model._meta.verbose_name} is never changed or deleted. Add a new one.")


class RecordQuerySet(models.QuerySet[_R]):
    def update(self, **kwargs: Any) -> NoReturn:
        _refuse(self.model)

    def delete(self) -> NoReturn:
        _refuse(self.model)


class Record(models.Model):
    objects: models.Manager[Self] = RecordQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, **kwargs: Any) -> None:
        if not self._state.adding:
            _refuse(type(self))
        super().save(**{**kwargs, "force_insert": True})

    def delete(self, *args: Any, **kwargs: Any) -> NoReturn:
        _refuse(type(self))
