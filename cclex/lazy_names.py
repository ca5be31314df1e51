"""Lets a package import the module behind one of its names when the name is first used."""

import sys
from collections.abc import Callable, Mapping, Sequence
from importlib import import_module
from importlib.util import find_spec


def lazy_names(
    package: str, homes: Mapping[str, Sequence[str]]
) -> tuple[Callable[[str], object], Callable[[], Sequence[str]]]:
    """The package's `__getattr__` and `__dir__`.

    `homes` has the names that each of its modules provides. Any other name is tried as a module.
    """
    names = vars(sys.modules[package])
    home_of = {name: home for home, provided in homes.items() for name in provided}

    def find(name: str) -> object:
        if name in home_of:
            names[name] = getattr(import_module(f"{package}.{home_of[name]}"), name)
            return names[name]
        if name.isidentifier() and not name.startswith("_") and find_spec(f"{package}.{name}"):
            return import_module(f"{package}.{name}")
        raise AttributeError(f"module {package!r} has no attribute {name!r}")

    return find, lambda: sorted({*names, *home_of})
