"""How large a template may be. `docs/templates.md` states each of these."""

TEMPLATE_CHARACTERS = 64_000
YAML_DEPTH = 8
YAML_VALUES = 2000
NAMES = 150
SYMBOLS = 12
PARTS = 26
FIGURE_MODELS = 4
EXPRESSION_CHARACTERS = 8000
EXPRESSION_DEPTH = 40
LIST_ITEMS = 2000
TEX_CHARACTERS = 1500
TEX_DEPTH = 20
IMAGES = 20
IMAGE_BYTES = 8_000_000
DRAWS = 1000
OPERATIONS = 300_000  # for one draw, for all that are thrown away, and for writing the solution
