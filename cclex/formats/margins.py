"""A title above the data, or a note below it, that a blank line sets apart."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import islice, pairwise

from cclex.formats.common.input_file import InputFile
from cclex.formats.common.source import Source
from cclex.formats.tables.delimited_text import COMMENTS

Line = tuple[int, str]

_MOST_LINES = 4  # of a title or a note
_LOOKED_AT = 20_000  # lines
_MARK = re.compile(r"[,;|\t:<>→–-]")
_CODE = re.compile(r"\w\(|[;{}\[\]]$|^(?:import|from) \S+(?:$| import | as )")


def find(source: Source) -> list[list[Line]]:
    """The blocks at the top and at the bottom that are words, and unlike the lines between."""
    rows = ((line, "\t".join(cells)) for line, cells in source.grid or ())
    numbered = rows if source.grid else enumerate(source.raw_lines(), 1)
    lines = [(n, bare) for n, text in islice(numbered, _LOOKED_AT) if (bare := text.strip(" \t,;"))]
    cuts = [k for k, (above, line) in enumerate(pairwise(lines), 1) if line[0] > above[0] + 1]
    blocks = [lines[start:stop] for start, stop in pairwise([0, *cuts, len(lines)])]
    blocks = [[line for line in block if not line[1].startswith(COMMENTS)] for block in blocks]
    body = [text for _, text in max(reversed(blocks), key=len)]
    if len(body) < 3:
        return []
    is_whole = len(source.grid or ()) + source.text.count("\n") < _LOOKED_AT
    margins = []
    for side in (blocks, blocks[::-1]) if is_whole else (blocks,):
        margin: list[Line] = []
        for block in side:
            if len(margin + block) > _MOST_LINES or not _is_foreign(block, body):
                break
            margin += block
        margins.append(sorted(margin))
    return list(filter(None, margins))


def _is_foreign(block: list[Line], body: list[str]) -> bool:
    """Each line lacks a mark that most of the body has, or is longer, or is words among numbers."""
    marks = Counter(mark for text in body for mark in set(_MARK.findall(text)))
    usual = {mark for mark, lines in marks.items() if 2 * lines > len(body)}
    is_numeric = not any(re.search(r"[^\W\d]", text) for text in body[1:])
    longest = max(len(text.split()) for text in body)
    is_worded = any(re.search(r"[^\W\d](?:\w{3}|.* )", text) for _, text in block)
    return (is_worded or not block) and all(
        text not in body
        and not _CODE.search(text)
        and (
            not usual.issubset(text)
            or len(text.split()) > longest
            or (is_numeric and not usual)
            or not re.search(r"\w", text)
        )
        for _, text in block
    )


def without(source: InputFile, margins: Sequence[list[Line]]) -> Source:
    """The other lines keep their numbers."""
    for (line, text), *more in margins:
        extent = f", up to line {more[-1][0]}" if more else ""
        source.caution(
            "set-apart",
            f"{source.quote(line, [text])} stands apart from the data and is unlike it, so it was "
            f"taken for a title or a note. It was left out{extent}. If it is data, write it "
            "like the other lines.",
        )
    gone = {line for margin in margins for line, _ in margin}
    if source.grid:
        return InputFile(source, grid=[row for row in source.grid if row[0] not in gone])
    lines = ("" if n in gone else text for n, text in enumerate(source.raw_lines(), 1))
    return InputFile(source, text="\n".join(lines))
