#!/usr/bin/env python
"""Django's commands, on the same data as `make demo` unless FREEBODY_DATA names another folder."""

import os
import sys
from pathlib import Path

from grader.folder import DataFolder

if __name__ == "__main__":
    DataFolder(os.environ.get("FREEBODY_DATA") or Path(__file__).parent / ".data").activate()
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "grader.settings")

    from django.core.management import execute_from_command_line

    execute_from_command_line(sys.argv)
