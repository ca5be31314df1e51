"""Reading options written as command line flags, for doubts and for the app to show."""

import csv
import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import fields

from cclex.formats import ReadOptions

_DEFAULTS = ReadOptions()


def split_columns(text: str) -> list[str]:
    """The column names in a comma-separated list. Double quotes protect a comma in a name."""
    cells = next(
        csv.reader([text.replace("\n", " ").replace("\r", " ")], skipinitialspace=True), []
    )
    return [cell.strip() for cell in cells if cell.strip()]


def _joined_columns(columns: Sequence[str]) -> str:
    line = io.StringIO()
    csv.writer(line, lineterminator="").writerow(columns)
    return line.getvalue()


def flags_for(options: ReadOptions, given: ReadOptions = _DEFAULTS) -> list[str]:
    """The command line flags for those `options` that differ from the options already `given`."""
    names = sorted(field.name for field in fields(ReadOptions))
    changed = [name for name in names if getattr(options, name) != getattr(given, name)]
    return [word for name in changed for word in _flag(name, getattr(options, name))]


def _flag(name: str, value: object) -> Iterator[str]:
    name = name.replace("_", "-")
    if isinstance(value, bool):
        yield f"--{name}" if value else f"--no-{name}"
    elif isinstance(value, Mapping):
        for role, columns in value.items():
            yield from ("--role", f"{role}={_joined_columns(columns)}")
    elif value is not None:
        text = ",".join(value) if isinstance(value, tuple) else str(value)
        yield from [f"--{name}={text}"] if text.startswith("-") else [f"--{name}", text]
