"""Numbers as files write them."""

import math
import re

from cclex.errors import FormatError
from cclex.formats.common.message_text import quoted

_NUMBER = re.compile(r"[-+−]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")


def is_whole(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) < 100


def whole(text: str, what: str, line: int | None = None) -> int:
    if not is_whole(text):
        raise FormatError(f"{what} must be a whole number, not {quoted(text)}.", line)
    return int(text)


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def number(value: object) -> float | None:
    """The finite number in `value`, which may have a decimal comma, or else None."""
    if isinstance(value, str) and is_number(value := value.strip()):
        result = float(value.replace(",", ".").replace("−", "-"))
    elif isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e308:
        result = float(value)
    else:
        return None
    return result if math.isfinite(result) else None
