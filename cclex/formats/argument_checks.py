"""Checks the types of the library's arguments, so that a wrong one is named and never misread."""

import os
from collections.abc import Collection, Mapping
from numbers import Integral

from cclex.errors import CclexError
from cclex.formats.options import ReadOptions


def _require(holds: bool, name: str, value: object, wanted: str) -> None:
    if not holds:
        raise CclexError(f"{name} must be {wanted}, not {value!r:.60}.")


def require_flag(name: str, value: object) -> None:
    """Refuses a value such as "no", which would count as true."""
    is_flag = getattr(value, "ndim", 0) == 0 and value in (None, False, True)
    _require(is_flag, name, value, "True or False")


def _are_all(values: object, kinds: tuple[type, ...]) -> bool:
    return isinstance(values, Collection) and all(isinstance(value, kinds) for value in values)


def require_reading(path: object, options: ReadOptions) -> None:
    """Checks the arguments of `read_graph`."""
    is_path = isinstance(path, str | os.PathLike) and isinstance(os.fspath(path), str)
    _require(is_path, "path", path, "a file’s name")
    for name in ("header", "touching", "day_first"):
        require_flag(name, getattr(options, name))
    for name in ("format", "kind", "delimiter", "encoding", "absent"):
        value = getattr(options, name)
        is_number = name == "absent" and isinstance(value, int | float)
        _require(isinstance(value, str | None) or is_number, name, value, "a string")
    index: object = options.index
    _require(isinstance(index, Integral | None), "index", index, "a whole number")
    if (columns := options.columns) is not None:
        is_pair = _are_all(columns, (str,)) and len(columns) == 2
        _require(is_pair, "columns", columns, 'two strings, such as ("from", "to") or ("1", "2")')
    if (roles := options.roles) is not None:
        are_columns = isinstance(roles, Mapping) and all(
            isinstance(given, int) or _are_all(given, (str, Integral)) for given in roles.values()
        )
        _require(are_columns, "roles", roles, 'a dict such as {"name": ["Course"]}')
