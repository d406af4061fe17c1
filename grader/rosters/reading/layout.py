"""Finding a table's headers, and what each column holds."""

import re
from collections import Counter
from dataclasses import dataclass

from grader.rosters.reading import cells, headers
from grader.rosters.reading.fields import KEYS, NAMES, Columns, Field
from grader.rosters.reading.tables import Row, Table

_SAMPLE = 60
_OTHERS = re.compile(r"advis|tutor|mentor|parent|guardian|emergency|\bkin\b|sponsor|instructor|teacher|supervisor")


@dataclass(frozen=True)
class Layout:
    header: Row | None
    columns: Columns
    sure: bool = True
    unused: tuple[tuple[Field, int], ...] = ()  # columns under unknown headers that look like a missing key

    @property
    def has_key(self) -> bool:
        return any(key in self.columns for key in KEYS)

    @property
    def in_order(self) -> list[tuple[Field, int]]:
        return sorted(self.columns.items(), key=lambda pair: pair[1])

    def body(self, table: Table) -> list[Row]:
        return [row for row in table.rows if not self.header or row.number > self.header.number]


def find(table: Table, header_row: int | None = None) -> Layout:
    """`header_row` is a row's number, 0 for no headers, or None to look for them."""
    if header_row is None:
        header = _known_header(table.rows) or _unknown_header(table.rows[:_SAMPLE])
    else:
        blank = Row(header_row, []) if header_row else None
        header = next((row for row in table.rows if row.number == header_row), blank)
    body = Layout(header, {}).body(table)[:_SAMPLE]
    kinds = _kinds(body)
    if header and (columns := _by_headers(header, body, kinds)):
        if Layout(header, columns).has_key:
            unknown = {at: kind for at, kind in kinds.items() if not headers.meaning(header.cell(at))}
            guessed = _by_contents(body, unknown, columns).items()
            return Layout(header, columns, unused=tuple(one for one in guessed if one[0] in set(KEYS) - set(columns)))
        return Layout(header, _by_contents(body, kinds, columns), sure=False)
    columns = _by_contents(body, kinds, {})
    # Nothing tells a first name from a last, nor an unknown header from a mistyped first student.
    is_plain = not header and len(columns) == len(kinds) and Field.FIRST_NAME not in columns
    return Layout(header, columns, is_plain and all(_kind(body[0].cell(at)) in (kinds[at], None) for at in kinds))


def _known_header(rows: list[Row]) -> Row | None:
    def score(row: Row) -> tuple[int, bool]:
        if any(_kind(cell) == Field.EMAIL for cell in row.cells[:100]):
            return 0, False
        found = {meaning.field for cell in row.cells if (meaning := headers.meaning(cell))}
        return len(found), bool(found.intersection(KEYS))

    best = max(rows[:_SAMPLE], key=score)
    count, has_key = score(best)
    # One word alone, such as Student or Section, may be a title or a role.
    return best if count > 1 or (has_key and not _is_among_logins(best, rows[:_SAMPLE])) else None


def _is_among_logins(row: Row, rows: list[Row]) -> bool:
    """Someone's login may be sid or mail."""
    if any(len(one.filled) > 1 or _kind(one.filled[0]) != Field.LOGIN for one in rows):
        return False
    return row is not rows[0] or headers.folded(row.filled[0]) in ("sid", "mail")


def _unknown_header(rows: list[Row]) -> Row | None:
    """The last of the rows at the top that have no key where the others do."""
    keys = {column: kind for column, kind in _kinds(rows[len(rows) // 2 :]).items() if kind in KEYS}
    if not keys:
        return rows[0] if headers.count(rows[0].cells) else None
    header = None
    for row in rows:
        if any(_kind(row.cell(column)) in KEYS for column in keys) and not _is_wordy(row, keys):
            return header
        if header and len(header.filled) > max(1, len(row.filled)):
            return header
        header = row
    return None


def _is_wordy(row: Row, keys: dict[int, Field]) -> bool:
    """A header in lower case passes for a login, but not above addresses or numbers."""
    others = [column for column, kind in keys.items() if kind != Field.LOGIN]
    return bool(others) and not any(re.search(r"[\d@]", row.cell(column)) for column in others)


def _by_headers(header: Row, body: list[Row], kinds: dict[int, Field | None]) -> Columns:
    words = [headers.folded(cell) for cell in header.cells]
    is_canvas = bool({"sisloginid", "sisuserid"}.intersection(words)) or any(
        headers.folded(cell) == "pointspossible" for row in body[:3] for cell in row.cells
    )
    claims = []
    for column, cell in enumerate(header.cells):
        if not (meaning := headers.meaning(cell)):
            continue
        kind = kinds.get(column)
        field = meaning.field or (kind if kind in KEYS else Field.NAME)
        if field == Field.NAME and not meaning.field and words[column].endswith("id"):
            field = Field.LOGIN
        if words[column] == "id" and is_canvas:
            field = Field.LMS_ID
        # An empty column gives way to one that has something in it.
        claims.append((column not in kinds, meaning.rank, column, field))
    columns: Columns = {}
    for _empty, _rank, column, field in sorted(claims):
        columns.setdefault(field, column)
    if columns and Field.EMAIL not in columns:
        spare = [column for column, kind in kinds.items() if kind == Field.EMAIL and column not in columns.values()]
        if len(spare) == 1 and _is_personal(body, spare[0], header):
            columns[Field.EMAIL] = spare[0]
    return _with_whole_names(columns, body)


def _is_personal(body: list[Row], column: int, header: Row) -> bool:
    """Whether a column of addresses under an unknown header is the students' own."""
    found = [row.cell(column) for row in body if row.cell(column).strip()]
    return len(set(found)) > len(found) * 0.8 and not _OTHERS.search(header.cell(column).lower())


def _with_whole_names(columns: Columns, body: list[Row]) -> Columns:
    """Beside Vorname, Name is the last name; beside Apellidos, Nombre is the first."""
    parts = [field for field in (Field.FIRST_NAME, Field.LAST_NAME) if field in columns]
    if Field.NAME in columns and len(parts) == 1:
        name, part = columns[Field.NAME], columns[parts[0]]
        if sum(row.cell(part).strip() in row.cell(name) for row in body) > len(body) / 2:
            del columns[parts[0]]
        else:
            columns[Field.LAST_NAME if parts == [Field.FIRST_NAME] else Field.FIRST_NAME] = columns.pop(Field.NAME)
    return columns


def _by_contents(body: list[Row], kinds: dict[int, Field | None], known: Columns) -> Columns:
    columns = dict(known)
    free = {column: kind for column, kind in kinds.items() if kind and column not in known.values()}
    names = [column for column, kind in free.items() if kind == Field.NAME]
    if names and sum(" " in row.cell(names[0]).strip() for row in body) > 0.8 * len(body):
        names = names[:1]  # whole names, so the other words are something else
    if not any(field in columns for field in NAMES):
        columns |= zip((Field.FIRST_NAME, Field.LAST_NAME) if len(names) > 1 else (Field.NAME,), names, strict=False)
    for column, kind in free.items():
        if kind != Field.NAME:
            columns.setdefault(kind, column)
    return columns


def _kinds(rows: list[Row]) -> dict[int, Field | None]:
    """What most cells look like, in each column that has any."""
    kinds = {}
    for column in range(max((len(row.cells) for row in rows), default=0)):
        if texts := [text for row in rows if (text := row.cell(column).strip())]:
            kind, times = Counter(map(_kind, texts)).most_common(1)[0]
            repeats = len(texts) > 2 and len(set(texts)) <= len(texts) / 2
            kinds[column] = kind if times >= len(texts) / 2 and (kind == Field.EMAIL or not repeats) else None
    return kinds


def _kind(cell: str) -> Field | None:
    text = cells.tidy(cell[:300]).lstrip("#'")
    if "@" in text:
        return Field.EMAIL
    if re.fullmatch(r"[A-Z]{0,3}\d{4,}[A-Z]?", text):
        return Field.STUDENT_ID
    if re.fullmatch(r"[a-z][a-z0-9._-]*|[A-Z][A-Za-z]*\d+[A-Za-z]*|[A-Za-z]+[._][A-Za-z]+\d*", text):
        return Field.LOGIN
    return Field.NAME if text and not re.search(r"[\d:]", text) else None
