"""What every kind of file is turned into: numbered rows of text."""

from dataclasses import dataclass
from typing import NamedTuple

from grader.rosters.reading.faults import excerpt


class Row(NamedTuple):
    number: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell.strip()]

    @property
    def gist(self) -> str:
        """Enough to find the row by, in a message."""
        return excerpt(", ".join(cell.strip() for cell in self.filled[:6]))


@dataclass(frozen=True)
class Table:
    rows: list[Row]  # without the empty ones
    name: str = ""  # of a workbook's sheet
    separator: str = ""  # of a text
    ends_abruptly: bool = False  # with no line end


def letter(column: int) -> str:
    """A column's name in a spreadsheet: A for 0, AA for 26."""
    before, last = divmod(column, 26)
    return (letter(before - 1) if before else "") + chr(ord("A") + last)
