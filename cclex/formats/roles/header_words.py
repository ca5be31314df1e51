"""What a column's title says about it. Its contents say more: see `column_profiles`."""

import re

from cclex.formats.tables.edge_column_titles import plain_titles

_LISTS = {
    "needs": re.compile(
        r"(?:immediate|direct)?(?:predecessors?|preds?|precededby|precedingtasks?"
        r"|prereq(?:uisite)?s?|dependenc(?:y|ies)|deps|depends(?:on)?|requires|requirements|needs"
        r"|blockedby|parents|after|comesafter|vorgänger|voraussetzungen)"
        r"(?:ids?|tasks?|activit(?:y|ies)|courses?)?\d?"
    ),
    "after": re.compile(
        r"(?:immediate)?(?:successors?|children|blocks|blocking|unlocks|allows|enables|"
        r"followedby|requiredby)\d?"
    ),
    "beside": re.compile(
        r"neighbou?rs|adjacen(?:t|cy)(?:to|list|nodes|vertices)?|targets"
        r"|(?:conflicts|connected|connections|friends)(?:with|to)?"
    ),
}
# Parts of longer titles. The first that fits decides, as "prerequisite for" holds "prerequisite".
_STEMS = {
    "other": re.compile(
        r"^(?!.*pr[eé]r*eq).*cor+eq|^cor+eq|recommend|suggest|advisory|empf[eo]hl|anti|equiv|exclu|crosslist|incompat|(?:type|grade|count|lag|logic)$"
        r"|^(?:has|num|min)|^parent(?:task|issue|summary)"
    ),
    "after": re.compile(
        r"succ?ess?[eo]u?r|nachfolg|outward.*block|dependents|leadsto|(?:req|requisite|red)s?for$"
    ),
    "needs": re.compile(
        r"pr[eé]r*eq|preq|prq|requisit|pr[eé]d[eé]ce|pr[eé]alable|ant[eé]c[eé]d|voraussetz|vorg[aä]e?nger"
        r"|d[eé]pend(?:s|e?de|enc)|abh[aä]ngig|blockedby|inward.*block|^needs|^requires|voorkennis"
        r"|依存|先修|先行|前提|선수|предшеств|пререкв|propedeut|correlativ|wymagan"
    ),
}
ID = re.compile(r"\w*?(?:id|code|key|no|number)|wbs|c[oó]digo|sigla|nr")
NAME = re.compile(r"(?:task|activity|course|job|module)?(?:name|title)?|node|vertex|description")


def list_word(title: str) -> str | None:
    """Which list the title can only head: "needs", "after" or "beside"."""
    (plain,) = plain_titles([title])
    return next((sort for sort, words in _LISTS.items() if words.fullmatch(plain)), None)


def list_hint(title: str) -> str | None:
    """As `list_word`, but a part of the title will do. "other" is for lists that give no order."""
    joined = re.sub(r"[\W_]+", "", title[:60].lower())
    hints = (sort for sort, stems in _STEMS.items() if stems.search(joined))
    return list_word(title) or next(hints, None)
