"""How the apps that build on courses hear of changes."""

from django.dispatch import Signal

# Sent with `course`, inside the transaction, after students were added, dropped, restored or moved between sections.
# `person` comes with it where only they are concerned.
class_changed = Signal()
