"""Short names: a unique, recognisable abbreviation of each vertex's name. Also text widths."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import count, product, takewhile
from string import ascii_lowercase

# Character widths in hundredths of the font size, in the widest font that a browser may use.
_WIDTHS = {
    sign: width
    for signs, width in {
        " .,:;'’|!ijlI": 31,
        "ftrJ()[]{}-/": 41,
        "cszkxvyFLT": 57,
        "ABCEKPRSVXYZ": 66,
        "DGHNOQU&": 77,
        "wM#+=<>−": 86,
        "mW@%…—→←∞": 100,
    }.items()
    for sign in signs
}
_FILLERS = frozenset(["a", "an", "and", "de", "der", "for", "in", "of", "on", "the", "to", "und"])
_CODE = re.compile(r"[^\W\d_]{1,4}[ ._-]?\d{1,4}[A-Za-z]?")  # "CS 101", "MATH20A"
_CODE_EMS = 5.9  # "MATH 1010" fits
_ROW = 42  # ems; one-word names are not shortened if all of them fit in a row this wide


def ems(text: str) -> float:
    """About how wide the text is, in units of the font size. It errs on the wide side."""
    return sum(_WIDTHS.get(sign) or _width(sign) for sign in text) / 100


def _width(sign: str) -> int:
    if sign.isascii():
        return 63
    if unicodedata.category(sign) in ("Mn", "Me", "Cf"):
        return 0
    if unicodedata.east_asian_width(sign) in "WF":
        return 125 if unicodedata.category(sign) == "So" else 102
    return 80 if sign.isupper() else 68


def short_names_of(names: Sequence[str]) -> list[str]:
    """A short name for each vertex. It is not another vertex's name.

    A name that is already short is kept, as is a code such as "CS 101". An abbreviation holds no
    space.

    >>> short_names_of(["Budget planning", "Board preparation", "Calculus 2", "Logic", "x"])
    ['BuP', 'BoP', 'Ca2', 'Log', 'x']
    """
    widest = max(map(ems, names), default=0)
    if all(_is_word(name, 8) for name in names) and len(names) * (widest + 1.2) <= _ROW:
        return list(names)
    short_names = {v: name for v, name in enumerate(names) if _is_short(name)}
    options = _options({v: _words(name) for v, name in enumerate(names) if v not in short_names})
    taken = {name.casefold() for name in names}
    short_names |= _uncontested(options, taken)
    short_names |= _by_letters(
        {v: listed for v, listed in options.items() if v not in short_names}, taken
    )
    return [short_names[v] for v in range(len(names))]


def _options(words: dict[int, list[str]]) -> dict[int, list[str]]:
    """The possible short names of each vertex, best first, from the words of its name."""
    # What all the names start with, such as the path of a URL, does not tell them apart.
    alike = (len(set(column)) == 1 for column in zip(*words.values(), strict=False))
    shared = sum(takewhile(bool, alike)) if len(words) > 2 else 0
    skipped = (
        shared if all(any(w[0].isalpha() for w in ws[shared:]) for ws in words.values()) else 0
    )
    return {v: list(_candidates(ws[skipped:])) for v, ws in words.items()}


def _uncontested(options: dict[int, list[str]], taken: set[str]) -> dict[int, str]:
    """Short names by turns: in turn k, a vertex gets its k-th option if no other vertex wants it.

    Options in `taken` are skipped, and each name given is added to it. A vertex may get no name.
    """
    short_names: dict[int, str] = {}
    for turn in range(max(map(len, options.values()), default=0)):
        wishes = {
            v: own[turn] for v, own in options.items() if v not in short_names and turn < len(own)
        }
        rivals = Counter(tag.casefold() for tag in wishes.values())
        for v, tag in wishes.items():
            if rivals[tag.casefold()] == 1 and tag.casefold() not in taken:
                taken.add(tag.casefold())
                short_names[v] = tag
    return short_names


def _by_letters(options: dict[int, list[str]], taken: set[str]) -> dict[int, str]:
    """Fallback short names: an initial and a, b, c, … A number would look like part of the name."""
    short_names: dict[int, str] = {}
    spare: dict[str, Iterator[str]] = {}
    for v, own in options.items():
        initial = _letters(own[0])[0] if own else "?"
        series = spare.setdefault(initial.casefold(), _lettered(initial))
        short_names[v] = next(tag for tag in series if tag.casefold() not in taken)
        taken.add(short_names[v].casefold())
    return short_names


def _is_word(name: str, longest: int) -> bool:
    return 0 < len(name) <= longest and name.isprintable() and not re.search(r"[\s|]", name)


def _is_short(name: str) -> bool:
    if _CODE.fullmatch(name) and ems(name) <= _CODE_EMS:
        return True
    return _is_word(name, 4 if any(map(str.isalpha, name)) else 5) and ems(name) <= 3.2


def _lettered(initial: str) -> Iterator[str]:
    for length in count(1):
        yield from (initial + "".join(end) for end in product(ascii_lowercase, repeat=length))


def _letters(word: str) -> list[str]:
    """The word's letters, each with the accents or vowel signs that belong to it."""
    letters: list[str] = []
    for sign in word:
        if letters and unicodedata.category(sign).startswith("M"):
            if len(letters[-1]) < 3:
                letters[-1] += sign
        else:
            letters.append(sign)
    return letters


def _words(name: str) -> list[str]:
    kept = "".join(c if c.isalnum() or unicodedata.category(c)[0] == "M" else " " for c in name)
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=\D)(?=\d)|(?<=\d)(?=\D)", " ", kept[-400:]).split()
    meant = [word for word in parted if word not in _FILLERS] or parted
    return meant or [sign for sign in name if sign.isprintable() and not sign.isspace()][:3]


def _candidates(words: Sequence[str]) -> Iterator[str]:
    """Possible short names for a name made of `words`, best first.

    Names of the same shape get their options in the same order, so their short names look alike.
    """

    def start(word: str, length: int) -> str:
        first, *rest = _letters(word)[:length]
        return (first.upper() if len(first.upper()) == len(first) else first) + "".join(rest)

    numbers = [word for word in words if word.isdecimal()]
    text = [word for word in words if not word.isdecimal()]
    if numbers and not text:
        yield (
            ",".join(numbers[:2])
            if len(numbers) > 1 and len("".join(numbers)) < 5
            else (f"…{numbers[-1][-3:]}")
        )
        yield f"…{''.join(numbers)[-4:]}"
    elif numbers and len(number := numbers[-1].lstrip("0") or "0") <= 4:
        initials = "".join(start(word, 1) for word in text[:2])
        lead = start(text[0], 2) if len(text) == 1 else initials
        yield (lead if len(number) == 1 else start(text[0], 1)) + number
        yield lead + number
        yield start(text[-1], 2) + number
        if len(numbers) > 1 and len(numbers[0] + number) < 5:
            yield f"{start(text[0], 1)}{numbers[0]},{number}"
    elif len(text) == 1:
        letters = _letters(text[0])
        yield start(text[0], 3 if ems(start(text[0], 3)) < 2.6 else 2)
        yield from (start(text[0], 2) + letter for letter in letters[:2:-1][:3])
        yield from (start(text[0], 1) + letter for letter in letters[2:6])
    elif text:
        first, second, last = text[0], text[1], text[-1]
        yield start(first, 1) + start(second, 1)
        yield (
            start(first, 1) + start(last, 1) if len(text) > 2 else start(first, 2) + start(last, 1)
        )
        yield start(first, 1) + start(last, 2)
        yield start(first, 2) + start(second, 1)
        yield "".join(start(word, 1) for word in text[:3])
        yield from (start(first, 1) + start(last, 1) + sign for sign in _letters(last)[:1:-1][:4])
