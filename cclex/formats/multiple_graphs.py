"""Several graphs in one plain text, with blank lines or captions between them."""

import re
from itertools import islice, pairwise

from cclex.formats.common.input_file import InputFile

_CAPTION = (
    r"[#% \t]*(?:graph|test|case|test case|example|instance)[ _]?#?\d+\b[:.,]?"
    r"(?: order \d+\.)?[ \t]*$"
)
_BREAK = re.compile(rf"(?im)^(?:(?:[ \t]*+\n)|{_CAPTION}\n?|[-=*]{{3,}}[ \t]*\n)+")
_GAP = re.compile(rf"(?im)\S[ \t]*\n(?:[ \t]*\n\s*\S|{_CAPTION}|[-=*]{{3,}}$)")
_MAY_BE_GAP = re.compile(r"\n(?:[-=*#%\s]|(?i:graph|test|case|example|instance))")
_WORD = re.compile(r"[\w.]+")
_COMMENT = re.compile(r"(?m)^[ \t]*(?:[#%]|//).*\n?")
_LOOKED_AT = 200  # blocks


def choose(source: InputFile) -> tuple[str, int]:
    """One block if each is surely a graph. Else the text, and a line where it may start over."""
    text = source.text
    # The first search is much the quicker, and settles it for most files.
    if not _MAY_BE_GAP.search(text) or not _GAP.search(text):
        return text, 0
    breaks = list(_BREAK.finditer(text))
    cuts = [0, *(cut for found in breaks for cut in found.span()), len(text)]
    spans = [span for span in zip(cuts[::2], cuts[1::2], strict=True) if _lines(text, span)]
    if len(spans) < 2:
        return text, 0
    blocks = [_lines(text, span) for span in spans[:_LOOKED_AT]]
    captions = sum(bool(re.search(r"\d", found[0])) for found in islice(breaks, _LOOKED_AT + 1))
    heads = [[_first(line) for line in block] for block in blocks]
    sized = [k for k, block in enumerate(blocks) if len(block) > 1]
    falls = (k for j, k in pairwise(sized) if _restarts(blocks[j], blocks[k], heads[j], heads[k]))
    restart = next(falls, 0)
    if (
        captions >= len(blocks)
        or _are_neighbour_lists(blocks, heads)
        or all(map(_is_square, blocks))
        or (restart and source.index is not None)
    ):
        start, stop = spans[source.pick(len(spans))]
        return "\n" * text.count("\n", 0, start) + text[start:stop], 0  # on the lines that it had
    return text, restart and source.line_at(spans[restart][0])


def _are_neighbour_lists(blocks: list[list[str]], heads: list[list[str]]) -> bool:
    """Blocks of lines such as `a: b c`, where a later block starts at the same vertex again."""
    return (
        any(names[0] == heads[0][0] for names in heads[1:])
        and all(":" in line for block in blocks for line in block)
        and all(len(set(names)) == len(names) > 1 for names in heads)
    )


def _lines(text: str, span: tuple[int, int]) -> list[str]:
    lines = _COMMENT.sub("", text[span[0] : min(span[1], span[0] + 100_000)]).splitlines()
    return [line.strip() for line in lines if line.strip(' \t,;"')]


def _first(line: str) -> str:
    return found[0] if (found := _WORD.search(line)) else line


def _is_square(block: list[str]) -> bool:
    def width(line: str) -> int:
        return len(line) if re.fullmatch("[01]+", line) else len(re.findall(r"[-\d.]+", line))

    is_numeric = not re.search(r"[^-\d.\s,;]", "".join(block))
    rows = block[1:] if block[0] == str(len(block) - 1) else block
    return (
        is_numeric
        and len(rows) > 2
        and all(width(line) == len(rows) for line in rows)
        and any(re.search(r"\b0\b|^[01]+$", line) for line in rows[1:])
    )


def _restarts(before: list[str], block: list[str], earlier: list[str], heads: list[str]) -> bool:
    """A line comes again, or the first names go back to where they began."""
    if not set(before).isdisjoint(block):
        return True
    if len(set(earlier)) < 2:
        return False
    if heads[0].isdecimal() and all(map(str.isdecimal, earlier)):
        return (len(heads[0]), heads[0]) <= min((len(name), name) for name in earlier)
    return heads[0] == earlier[0]
