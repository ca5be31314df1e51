"""Escapes text for LaTeX, so that any character in a name is printed and never run as a command."""

import unicodedata
from collections.abc import Iterable, Sequence

from cclex.scenes.marked_text import spans
from cclex.vertex_names import listing

_GREEK = {
    **{
        letter: unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
        for letter in "αβγδζηθικλμνξπρστυφχψω"
    },
    **{letter: unicodedata.name(letter).split()[-1].title() for letter in "ΓΔΘΞΠΣΦΨΩ"},
    "ε": "varepsilon",
    "Λ": "Lambda",
}
_SIGNS = {"∅": "emptyset", "∈": "in", "←": "leftarrow", "→": "rightarrow", "≤": "le", "≥": "ge"}
_WRITTEN = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    # Braces keep these from joining the next sign, as -- would make a dash.
    **{sign: f"{{{sign}}}{{}}" for sign in "-<>"},
    **{sign: f"\\ensuremath{{\\{name}}}" for sign, name in (_GREEK | _SIGNS).items()},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "`": r"\textasciigrave{}",
    "'": r"\textquotesingle{}",
    '"': r"\textquotedbl{}",
    ",": ",{}",
    "[": "{[}",
    "*": "{*}",
    "−": r"\ensuremath{-}",
    "⁺": r"\textsuperscript{+}",
    "…": r"\ldots{}",
}
# What pdflatex sets from UTF-8 with the T1 encoding.
NATIVE = frozenset(map(chr, (*range(0x20, 0x7F), *range(0xA1, 0x17F)))).difference(
    "\xadĦħĸĿŀŉŦŧ"
) | set("–—‘’“”„€•")
_LONGEST_WORD = 24  # letters


def literal(text: str) -> str:
    words = unicodedata.normalize("NFC", text).split(" ")
    return " ".join(map(_word, words))


def _word(word: str) -> str:
    """The word, which may be divided at the end of a line if it could be too wide for one."""
    return (r"\penalty500{}" if len(word) > _LONGEST_WORD else "").join(map(_character, word))


def _character(sign: str) -> str:
    if sign in _WRITTEN or sign in NATIVE:
        return _WRITTEN.get(sign, sign)
    code = f"{ord(sign):04X}"
    return f"\\foreign{{{code}}}" if sign.isprintable() else f"\\codepoint{{{code}}}"


def rich(text: str, short_names: Sequence[str], names: Sequence[str] = ()) -> str:
    """Marked-up text as LaTeX. Vertex v is written `short_names[v]`, and in full `names[v]`."""
    pieces = []
    for kind, piece in spans(text):
        if kind in ("vertex", "named"):
            short = f"\\vertex{{{literal(short_names[int(piece)])}}}"
            pieces.append(f"{literal(names[int(piece)])}~({short})" if kind == "named" else short)
        else:
            pieces.append(
                f"\\textsubscript{{{literal(piece)}}}" if kind == "sub" else literal(piece)
            )
    return "".join(pieces)


def engine_note(names: Iterable[str], font_advice: str = "see \\setmainfont in the file") -> str:
    """A note that advises lualatex or xelatex, or "" if pdflatex can typeset all of `names`."""
    foreign = [name for name in names if not name.isascii() and "\\foreign" in literal(name)]
    if not foreign:
        return ""
    return (
        f"pdflatex cannot set {listing(foreign)}, and prints Unicode numbers in place of the "
        f"letters. Use lualatex or xelatex, with a font that has them: {font_advice}."
    )
