from importlib import import_module

from django.apps import AppConfig


class HomeworkConfig(AppConfig):
    name = "grader.homework"

    def ready(self) -> None:
        import_module("grader.homework.extending")  # it listens for changes to a class
