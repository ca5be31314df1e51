"""The printed sheets of `cclex exercise`: one for each student, and their keys in another file."""

from collections.abc import Sequence

from cclex.exports import latex_documents
from cclex.exports.worksheet import PAGE_BREAK, answer_key, blank_sheet, sheet_code
from cclex.graph.document import Document
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough


def exercise_sheets(docs: Sequence[Document]) -> tuple[str, str]:
    """Two LaTeX files: a worksheet for each document, and their answer keys."""
    sheets, keys = [], []
    for number, film in enumerate(map(Walkthrough, docs), 1):
        name = f"Sheet {number}-{sheet_code(film)}"
        sheets.append(blank_sheet(film, name))
        keys += [*answer_key(film, name), PAGE_BREAK]
    return latex_documents.article(sheets), latex_documents.article(keys)
