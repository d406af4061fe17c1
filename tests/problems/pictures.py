"""Small image files for tests."""

import io

from PIL import Image


def picture(colour="red", kind="PNG", size=(40, 30), **options):
    file = io.BytesIO()
    Image.new("RGB", size, colour).save(file, kind, **options)
    return file.getvalue()


def showing(image="![A bracket](bracket.png)", title="Bracket"):
    """A template with this on line 7."""
    return (
        f"format: 1\ntitle: {title}\ngiven:\n  P: random(2, 90, step=1) [kN]\n"
        f"statement: |\n  It carries {{{{ P }}}}.\n  {image}\nparts:\n  it: {{ask: Twice that, answer: 2 * P}}\n"
    )
