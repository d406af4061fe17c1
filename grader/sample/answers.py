"""A variant's stored answers, and how a person would type them."""

from dataclasses import dataclass
from decimal import Decimal

import problems


@dataclass(frozen=True)
class Key:
    type: str
    answer: str
    mistakes: dict[str, str]
    needs_unit: bool

    @classmethod
    def all_of(cls, variant: problems.Variant) -> dict[str, "Key"]:
        stored = variant.to_json()["parts"]
        return {
            name: cls(part.type, part.answer, stored[name]["mistakes"], needs_unit=not part.unit_html)
            for name, part in variant.parts.items()
        }

    def written(self, answer: str, figures: int, with_unit: bool) -> str:
        """A number is rounded, and may leave out the unit that the box shows. Other answers stay as they are."""
        if self.type != "number":
            return answer
        number, _, unit = answer.partition(" ")
        text = f"{float(number):.{figures}g}"
        if "e" in text:
            text = f"{Decimal(text):f}" if 1e-4 <= abs(float(text)) < 1e6 else text.replace("e+0", "e").replace("+", "")
        return f"{text} {unit}" if unit and (with_unit or self.needs_unit) else text


def scaled(answer: str, ratio: float) -> str:
    number, space, unit = answer.partition(" ")
    return f"{float(number) * ratio}{space}{unit}"
