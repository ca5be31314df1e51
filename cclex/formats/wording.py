"""Pieces of the notes and messages."""

_SHOWN = 40


def quoted(value: object) -> str:
    """A piece of the user's file, made short and printable."""
    text = str(value)
    shown = "".join(c if c.isprintable() else " " for c in text[:_SHOWN])
    return f'"{shown}…"' if len(text) > _SHOWN else f'"{shown}"'


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {plural or noun + 's'}"
