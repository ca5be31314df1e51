"""Which format a file is in, and the refusal of text that is no graph at all."""

import re
from itertools import islice

from cclex.errors import FormatError
from cclex.formats.common import xmltree
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.message_text import quoted
from cclex.formats.format_registry import FORMATS
from cclex.formats.tables.delimited_text import COMMENTS

_PROGRAM = re.compile(
    r"#!/|#include\b|(?:import|from) [\w.*]+(?: import .*| as \w+|;)?\n(?=[\s\S]*[=(])"
    r"|(?:public )?class \w+\s*\{|(?:def|function|int) \w+\(.*\) *[:{]"
)


def recognise(source: InputFile) -> str | None:
    """The format whose marks the content has, or None for what can only be a table."""
    if not source.is_zip and re.search(r'"format"\s*:\s*"cclex-trace"', source.first_line()):
        raise FormatError(
            "This is a trace (the record of a run), not a graph. Open it with `cclex app TRACE`, "
            "check it with `cclex judge TRACE`, or load it on the Debugger page."
        )
    for key, candidate in FORMATS.items():
        if candidate.recognise and candidate.recognise(source):
            return key
    xmltree.refuse_markup(source)
    if _PROGRAM.match(source.text[:2000].lstrip()):
        raise FormatError(
            "The file looks like a program, and programs are never run. Paste its data alone, "
            "such as [(1, 2), (2, 3)]."
        )
    return None


def named_format(source: InputFile) -> str | None:
    """The format that the extension names, for a file that is neither recognised nor a table."""
    named = next((key for key, f in FORMATS.items() if source.extension in f.extensions), None)
    if named is None:
        return None
    widths = [len(re.split(r"[\s,;]+", line)) for _, line in islice(source.lines(COMMENTS), 50)]
    if len(widths) < 2 or min(widths) < 2 or len(set(widths[1:])) > 1:
        return named
    source.note(
        "wrong-extension",
        f"The file's name ends in {quoted(source.extension)}, but the content is a table.",
    )
    return None
