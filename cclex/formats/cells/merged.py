"""The text of a merged cell, which a workbook shows once across several rows or columns."""


class Merged(str):
    """Every place that one merged cell covers holds the same object of this class."""

    __slots__ = ()


def are_one_cell(first: str, second: str) -> bool:
    return first is second and isinstance(first, Merged)
