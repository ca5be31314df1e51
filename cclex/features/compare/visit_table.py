"""The table of two searches' visits. The columns of LexDFS are those of the paper's Figure 1."""

from collections.abc import Sequence

from cclex.features.compare.moving_partition import SearchRun
from cclex.graph.document import Document
from cclex.scenes.film import Table
from cclex.scenes.marked_text import row, v

_FIGURE_1 = 5  # vertices
_NUMBERS = 4  # the most numbers of one visit list that are written out
_LISTS = 3  # the most visit lists in one cell


def latest(order: Sequence[int], limit: int, separator: str) -> str:
    """The last `limit` vertices of `order` as text, such as "7 earlier, then a b c"."""
    if len(order) <= limit:
        return row(order, separator=separator)
    return f"{len(order) - limit:,} earlier, then {row(order[-limit:], separator=separator)}"


def _entry(doc: Document, run: SearchRun, u: int, i: int) -> str:
    """The visit list of `u`. On a graph as small as that of Figure 1, it is written as there."""
    numbers = run.visit_list(u, i)
    if doc.n <= _FIGURE_1:
        return f"label({v(u)}) = {''.join(map(str, numbers))}"
    rest = ", …" if len(numbers) > _NUMBERS else ""
    return f"{v(u)}: ({', '.join(map(str, numbers[:_NUMBERS]))}{rest})"


def visit_table(doc: Document, runs: Sequence[SearchRun], visited: int, moved: int) -> Table:
    lexdfs = next((run for run in reversed(runs) if run.name == "lexdfs"), None)

    def cells(run: SearchRun, i: int) -> tuple[str, ...]:
        visit = f"τ({i}) = {v(run.order[i - 1])}"
        if lexdfs is None:
            passing = [move.vertex for move in run.moves[i - 1].passing] if i <= moved else []
            return visit, row(passing, 6)
        if run is not lexdfs:
            return (visit,)
        grown = sorted(run.moves[i - 1].raised) if i <= moved else []
        lists = ", ".join(_entry(doc, run, u, i) for u in grown[:_LISTS])
        more = f" and {len(grown) - _LISTS:,} more" if len(grown) > _LISTS else ""
        return visit, lists + more, latest(run.order[:i], 5 if i <= 5 else 3, ", ")

    columns: list[tuple[str, int]] = []
    for run in runs:
        columns.append((run.title, 14))
        if lexdfs is None:
            columns.append(("Passing moves by", 36))
        elif run is lexdfs:
            columns += [("Visit lists (labels) that grow", 47), ("τ so far", 25)]
    is_figure = lexdfs and doc.n <= _FIGURE_1
    title = "The visits" + (
        " (as in Figure 1 of the paper, 21 is the list 2, 1)" if is_figure else ""
    )
    header, widths = zip(*columns, strict=True)
    table = Table(title, header, widths, (), visited - 1, "Each visit adds a row.")
    return table.with_rows(visited, lambda k: tuple(c for run in runs for c in cells(run, k + 1)))
