"""Lists that are not tables: addresses from a mail program, or logins typed along one line."""

import re

from grader.rosters.reading import limits
from grader.rosters.reading.tables import Row

_BARE = r"[^\s<>,;@\"]{1,200}@[^\s<>,;@\"]{1,200}"
_NAMED = re.compile(rf"<{_BARE}>")
_ADDRESS = re.compile(rf"<{_BARE}>|(?<![^\s,;]){_BARE}(?![^\s,;])(?! *<)")


def listed(lines: list[str]) -> list[Row] | None:
    """A row of one cell for each person, or None if the lines are a table. People on one line share its number."""
    filled = [(number, line.strip()) for number, line in enumerate(lines, 1) if line.strip()]
    if len(filled) == 1 and (keys := _keys_in_a_line(filled[0][1])):
        return [Row(filled[0][0], [key]) for key in keys]
    sample = [line[:2000] for _number, line in filled[:50]]
    if sum(map(_is_addresses, sample)) <= len(sample) / 2:
        return None
    if sum(line.count("@") for line in lines) > 2 * limits.ROWS:
        raise limits.too_long()
    return [Row(number, [person]) for number, line in filled for person in _people(line)]


def _keys_in_a_line(line: str) -> list[str]:
    words = re.findall(r"[^\s,;]+", line)[: limits.ROWS + 1]
    are_alike = any(all(re.fullmatch(kind, word) for word in words) for kind in (r"\d+", r"[a-z][\w.-]*"))
    # Two words with only a space between them are more likely a name.
    return words if are_alike and len(words) > (1 if re.search("[,;]", line) else 2) else []


def _is_addresses(line: str) -> bool:
    if _NAMED.search(line):
        # Anything after the last address, or a tab before one, belongs to another column.
        last = re.split("[,;]", line.rstrip(",; "))[-1]
        return "\t" not in line and (line.count("@") > 2 or "@" in last)
    words = re.findall(r"[^\s,;]+", line)
    # One person's two addresses are two columns.
    twice = len(words) == 2 and words[0].split("@")[0] == words[1].split("@")[0]
    # A long line may have a slip in it, which is then named. A short one with other words in it is a table's row.
    enough = sum("@" in word for word in words) >= (0.8 if len(words) > 4 else 1) * len(words)
    return enough and not twice and not re.search('["|]', line)


def _people(line: str) -> list[str]:
    if not _NAMED.search(line):
        parts = re.split(r"[,;\t]", line) if "@" in line else [line]
        found = [word for part in parts for word in (part.split() if part.count("@") > 1 else [part])]
    else:
        ends = [match.end() for match in _ADDRESS.finditer(line)]
        found = [line[start:end] for start, end in zip([0, *ends], [*ends, None], strict=True)]
    return [person for piece in found if (person := piece.strip(",; \t"))]
