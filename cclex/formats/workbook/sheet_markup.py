"""What a sheet's XML says beside its values. openpyxl drops this when it streams a workbook."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.parsers import expat

#: A row counted from 1, and a column counted from 0.
Place = tuple[int, int]
_MOST_COLUMNS = 1 << 14
_ANY_MARKUP = re.compile(rb"mergeCell|hidden=.[1t]|outlineLevel=.[1-9]|[<:]f[ >/]")


class Area(NamedTuple):
    lines: range
    columns: range


@dataclass
class Markup:
    merged: list[Area] = field(default_factory=list)
    hidden_lines: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    grouped_lines: set[int] = field(default_factory=set)
    formulas: list[Place] = field(default_factory=list)  # but not those whose result is a text


def read(xml: bytes) -> Markup:
    """The XML must have passed openpyxl, which refuses entities."""
    from openpyxl.utils.cell import coordinate_to_tuple

    markup, line, column, is_text, next_column = Markup(), 0, 0, False, 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal line, column, is_text, next_column
        tag = tag.rpartition(":")[2]
        is_hidden = attributes.get("hidden") in ("1", "true")
        if tag == "c":
            column = coordinate_to_tuple(attributes["r"])[1] if "r" in attributes else column + 1
            is_text = attributes.get("t") == "str"
        elif tag == "f" and column and not is_text:
            markup.formulas.append((line, column - 1))
        elif tag == "row":
            line, column = int(float(attributes.get("r", line + 1))), 0
            if is_hidden:
                markup.hidden_lines.add(line)
            if attributes.get("outlineLevel", "0") != "0":
                markup.grouped_lines.add(line)
        elif tag == "col" and is_hidden:
            first = max(int(attributes["min"]) - 1, next_column)
            next_column = max(first, min(int(attributes["max"]), _MOST_COLUMNS))
            markup.hidden_columns.update(range(first, next_column))
        elif tag == "mergeCell" and ":" in attributes["ref"]:
            (top, left), (bottom, right) = map(coordinate_to_tuple, attributes["ref"].split(":"))
            markup.merged.append(Area(range(top, bottom + 1), range(left - 1, right)))
        elif tag == "extLst":  # Its rules of validation have formulas that belong to no cell.
            column = 0

    if _ANY_MARKUP.search(xml):
        parser = expat.ParserCreate()
        parser.StartElementHandler = start
        parser.Parse(xml, True)
    return markup
