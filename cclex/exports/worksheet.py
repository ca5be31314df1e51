"""Sheets to fill in, and their keys. Nothing on a sheet tells the answer to one of its tasks.

A sheet never has the graph's title, which may hold the seed that generates the key. A code that is
printed on both says which key belongs to which sheet. The sheet's words are in worksheet.tex.
"""

import hashlib
import math
from collections.abc import Iterator, Sequence
from importlib.resources import files
from string import Template

from cclex.exports import latex_documents
from cclex.exports.export_notes import notes_on
from cclex.exports.latex_text import literal, rich
from cclex.graph.document import Document
from cclex.run.replay import Layer, State
from cclex.scenes.marked_text import row, separated, v
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.verdicts.graph_changes import provenance
from cclex.scenes.walkthrough.paper_tables import table_2
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough

PAGE_BREAK = r"\newpage"
_CODE_LETTERS = "BCDFGHJKLMNPQRSTVWXZ"  # no vowels, so that a code spells no word
_STACK = "S_{i}, as pushed (top last)"
_LINE = 8  # millimetres, for one line of handwriting
_FEWEST_ROWS = 15  # for the refinement
_PER_LINE = 8  # vertices with narrow short names that can be written on one line of a cell


class _Form(Template):
    delimiter = "@"  # LaTeX needs the dollar sign


def worksheet(film: Walkthrough) -> str:
    name, drawing = (
        f"Sheet {sheet_code(film)}",
        latex_documents.graph(film.doc, film.outline.graph_views),
    )
    key = answer_key(film, name, *latex_documents.paragraphs(notes_on(film)), *drawing)
    return latex_documents.article([blank_sheet(film, name), *key])


def tie_rule(film: Walkthrough) -> str:
    """A phrase that gives the order π within each class. Printing π would reveal the classes."""
    doc, state = film.doc, film.final_state()
    layers, names = [layer.ordered for layer in state.layers], doc.names
    rules = {
        "in the reverse of their order in σ": state.sigma[::-1],
        "in the same order as in σ": state.sigma,
        "in alphabetical order": tuple(sorted(state.sigma, key=names.__getitem__)),
    }
    if not all(len(name) == 1 and "a" <= name <= "z" for name in names):
        del rules["in alphabetical order"]
    for rule, order in rules.items():
        if all(layer == tuple(sorted(layer, key=order.index)) for layer in layers):
            return rule
    # Each class keeps the places that it has in sigma.
    waiting = [iter(layer) for layer in layers]
    ties = [next(waiting[state.layer_of[u] - 1]) for u in state.sigma]
    return f"in the order in which they appear in {separated(row(ties, separator=' '), doc)}"


def sheet_code(film: Walkthrough) -> str:
    """Four letters that match a sheet to its key. They hash only what the sheet already shows."""
    shown = (film.doc.names, film.doc.edges, film.final_state().sigma, tie_rule(film))
    digest = hashlib.sha256(ascii(shown).encode()).digest()
    return "".join(_CODE_LETTERS[byte % len(_CODE_LETTERS)] for byte in digest[:4])


def blank_sheet(film: Walkthrough, name: str) -> str:
    doc, state = film.doc, film.final_state()
    diagram = arc_diagrams.paper_diagram(doc, state.sigma, None, latex_documents.WIDTH)
    result_lines = math.ceil(_lines(doc, doc.n) / 3)  # a line of the page is three cells wide
    form = _Form(files(__package__).joinpath("worksheet.tex").read_text("utf-8"))
    return form.substitute(
        name=name,
        size=literal(doc.size),
        changes="".join(latex_documents.paragraphs([provenance(doc)])),
        graph="\n\n".join(latex_documents.graph(doc, film.outline.graph_views.without_spoilers())),
        has_diagram=1 if diagram else 0,
        diagram=latex_documents.figure(doc, diagram) if diagram else "",
        labels=_label_row(doc, state.sigma) if diagram else _neighbour_table(doc, state.sigma),
        classes=_class_table(doc, state),
        ties=rich(tie_rule(film), doc.short_names),
        refinement=_refinement_table(doc, state),
        result_depth=min(100, 6 + 11 * result_lines),
        more_lines="\\answerline\n" * (result_lines - 1),
    )


def answer_key(film: Walkthrough, name: str, *drawing: str) -> Iterator[str]:
    state = film.final_state()
    table = table_2(state)
    rows = tuple(
        (members, row(_as_pushed(layer)) or "∅", *rest)
        for layer, (members, _, *rest) in zip(state.layers, table.rows, strict=True)
    )
    header = (table.header[0], _STACK, *table.header[2:])
    yield latex_documents.heading(film.doc, f"Answer key: {name}")
    yield from drawing
    yield from latex_documents.solution(film, table._replace(header=header, rows=rows))


def _as_pushed(layer: Layer) -> list[int]:
    """The stack before its first pop, from the bottom up, as Practice writes it."""
    popped = [done.entry.pivot for done in layer.rounds]
    return [entry.pivot for entry in layer.stack] + popped[::-1]


def _label_row(doc: Document, sigma: Sequence[int]) -> str:
    share = 88 / len(sigma)
    header, widths = ("v", *map(v, sigma)), (12, *[share] * len(sigma))
    return _ruled(doc, header, widths, [("#(v)",)], 10)


def _neighbour_table(doc: Document, sigma: Sequence[int]) -> str:
    place = {u: k for k, u in enumerate(sigma)}
    rows = [
        (str(k), v(u), row(sorted(doc.adjacency[u], key=place.__getitem__)) or "none")
        for k, u in enumerate(sigma, 1)
    ]
    return _ruled(doc, ("Place in σ", "v", "Neighbours of v", "#(v)"), (13, 10, 65, 12), rows, 7)


def _class_table(doc: Document, state: State) -> str:
    header = ("Class", "Smallest label", "Vertices of the class", "New labels after the visit")
    longest = max((len(layer.members) for layer in state.layers), default=0)
    depth = min(42, 2 + _LINE * max(_lines(doc, longest), math.ceil(doc.n / 12)))
    return _ruled(doc, header, (8, 17, 28, 47), [()] * _rounded_up(len(state.layers), 6), depth)


def _refinement_table(doc: Document, state: State) -> str:
    header = (
        "P_{i} in its tie order",
        _STACK,
        "Pivot",
        "Sub-classes after the split",
        "τ_{i}",
    )
    needed = sum(_rows_for(doc, layer) for layer in state.layers)
    rows = [()] * max(_FEWEST_ROWS, _rounded_up(needed, 5))
    return _ruled(doc, header, (23, 24, 8, 28, 17), rows, _LINE)


def _rows_for(doc: Document, layer: Layer) -> int:
    """The table rows that a class needs, for its stack and its splits down to single vertices."""
    unfinished = sum(len(done.parts) < len(layer.members) for done in layer.rounds)
    splits = max(1, min(unfinished + 1, len(layer.rounds)))
    return max(splits * _lines(doc, len(layer.members)), _lines(doc, len(layer.rounds)))


def _lines(doc: Document, vertices: int) -> int:
    return max(1, math.ceil(vertices * max(1, doc.widest_short_name) / _PER_LINE))


def _rounded_up(rows: int, step: int) -> int:
    """`rows` rounded up to a multiple of `step`, to hide the number of classes or pivots."""
    return step * max(1, math.ceil(rows / step))


def _ruled(
    doc: Document,
    header: Sequence[str],
    widths: Sequence[float],
    rows: Sequence[Sequence[str]],
    depth: int,
) -> str:
    """A grid to write in. Each row is at least `depth` millimetres deep, and may lack cells."""

    def line(cells: Sequence[str]) -> str:
        filled = [*cells, *[""] * (len(header) - len(cells))]
        return " & ".join(rich(cell, doc.short_names) for cell in filled) + r" \\ \hline"

    # The shares add up to a little less than 1, which leaves room for the rules.
    columns = "|".join(f"L{{{share / 101.5:.4f}}}" for share in widths)
    body = "\n".join(f"\\writingroom{{{depth}mm}}{line(cells)}" for cells in rows)
    return (
        f"\\begin{{longtable}}{{|{columns}|}}\n\\hline\n\\writingroom{{6mm}}{line(header)}\n"
        f"\\endhead\n{body}\n\\end{{longtable}}"
    )
