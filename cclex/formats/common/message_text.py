"""Small changes to text: for notes and messages, and for names written with entities."""

import html
import re

_SHOWN = 40
_ENTITY = re.compile(r"&(?:#\d{1,7}|#[xX][0-9a-fA-F]{1,6}|\w{1,30});")


def quoted(value: object) -> str:
    """A piece of the user's file, made short and printable."""
    text = str(value)
    shown = "".join(c if c.isprintable() else " " for c in text[:_SHOWN])
    return f'"{shown}…"' if len(text) > _SHOWN else f'"{shown}"'


def unescaped(text: str) -> str:
    """Only entities with their semicolon are replaced, so that R&notes stays as it is."""
    return _ENTITY.sub(lambda found: html.unescape(found[0]), text)
