"""The kinds of part. Each has a `Question`, which is what the author wrote, and a `Part`, which is stored and marks."""

from problems.parts.choice import ChoicePart, ChoiceQuestion
from problems.parts.formula import FormulaPart, FormulaQuestion
from problems.parts.number import NumberPart, NumberQuestion
from problems.parts.part import Part
from problems.parts.question import Question

QUESTIONS: dict[str, type[Question]] = {"number": NumberQuestion, "formula": FormulaQuestion, "choice": ChoiceQuestion}
PARTS: dict[str, type[Part]] = {"number": NumberPart, "formula": FormulaPart, "choice": ChoicePart}
