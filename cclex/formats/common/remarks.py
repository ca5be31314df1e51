"""The notes, doubts and offers that the user is shown, made from the remarks of all readers."""

from collections import Counter
from collections.abc import Iterable

from cclex.formats.options import Doubt, Remark

_MOST_OF_A_CODE = 5


def notes(remarks: Iterable[Remark]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(remark.text for remark in remarks if remark.level == "note"))


def offers(remarks: Iterable[Remark]) -> tuple[Doubt, ...]:
    found = [_as_doubt(remark) for remark in remarks if remark.level == "offer"]
    return tuple(sorted(found, key=lambda offer: offer.options.kind != "poset"))


def doubts(remarks: Iterable[Remark]) -> tuple[Doubt, ...]:
    """Each code gets its first few doubts and a count of the rest, so it crowds out no other."""
    distinct: dict[tuple[str, str], Remark] = {}
    for remark in remarks:
        if remark.level == "doubt":  # Two signs that lead to one other reading are one doubt.
            key = remark.code, repr(remark.options) if remark.offer else remark.text
            distinct.setdefault(key, remark)
    totals, seen = Counter(code for code, _ in distinct), Counter[str]()
    found = []
    for remark in distinct.values():
        seen[remark.code] += 1
        if seen[remark.code] == _MOST_OF_A_CODE < totals[remark.code]:
            more = f"The file has {totals[remark.code] - _MOST_OF_A_CODE:,} more like this."
            remark = remark._replace(text=f"{remark.text} {more}")
        if seen[remark.code] <= _MOST_OF_A_CODE:
            found.append(_as_doubt(remark))
    # If the file may be a timetable, that explains the doubts about its edges.
    return tuple(sorted(found, key=lambda doubt: doubt.code != "may-be-intervals"))


def _as_doubt(remark: Remark) -> Doubt:
    return Doubt(remark.text, remark.offer, remark.options, remark.code)
