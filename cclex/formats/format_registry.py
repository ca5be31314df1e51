"""The formats and the kinds. A new one is a module and a line here."""

from collections.abc import Callable
from dataclasses import dataclass

from cclex.formats.common import jsontext
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.kinds import calendar
from cclex.formats.rows import project_rows
from cclex.formats.syntax import (
    cytoscape,
    dimacs,
    dot,
    gexf,
    gml,
    graph6,
    graphml,
    mermaid,
    metis,
    mtx,
    multiline_adjlist,
    pajek,
    showg_tve_lgl,
    sif,
    tgf,
)
from cclex.formats.typed import bracket_matrix, indexed_lists, pasted_code, typed_edges, wolfram


@dataclass(frozen=True)
class Format:
    """`recognise` looks for marks in the content. Tables have none.

    A format with no `read` of its own may hold a table, and goes through `table_reading`.
    """

    title: str
    read: Callable[[InputFile], GraphBuilder] | None = None
    recognise: Callable[[InputFile], bool] | None = None
    extensions: tuple[str, ...] = ()
    is_loose: bool = False  # whether it reads almost anything, and so must be audited


def _is_json(source: InputFile) -> bool:
    """Python's dictionaries start as JSON does."""
    return jsontext.recognise(source) and (
        jsontext.is_strict(source) or not pasted_code.recognise(source)
    )


# Recognition goes down this list, so the formats with the surest marks come first.
FORMATS = {
    "xlsx": Format("Excel workbook", None, lambda source: source.is_zip, ("xlsx",), True),
    "calendar": Format("iCalendar", None, calendar.recognise),
    "project": Format("PSPLIB or Patterson project", None, project_rows.recognise),
    "graphml": Format("GraphML", graphml.read, graphml.recognise, ("graphml",)),
    "gexf": Format("GEXF", gexf.read, gexf.recognise, ("gexf",)),
    "mtx": Format("Matrix Market", mtx.read, mtx.recognise, ("mtx",)),
    "sparse6": Format("sparse6", graph6.read, graph6.recognise_sparse, ("s6", "sparse6")),
    "graph6": Format("graph6", graph6.read, graph6.recognise, ("g6", "graph6", "d6")),
    "array": Format("matrix in brackets", bracket_matrix.read, bracket_matrix.recognise),
    "wolfram": Format("Wolfram Language", wolfram.read, wolfram.recognise),
    "mermaid": Format("Mermaid", mermaid.read, mermaid.recognise, ("mmd", "mermaid")),
    "showg": Format("nauty's showg", showg_tve_lgl.read_showg, showg_tve_lgl.recognise_showg),
    "cytoscape": Format("Cytoscape JSON", cytoscape.read, cytoscape.recognise, ("cyjs",)),
    "nodelink": Format("node-link JSON", None, _is_json, ("json",)),
    "pajek": Format("Pajek", pajek.read, pajek.recognise, ("net", "paj")),
    "gml": Format("GML", gml.read, gml.recognise, ("gml",)),
    "dot": Format("DOT", dot.read, dot.recognise, ("dot", "gv")),
    "code": Format("Python or Sage code", pasted_code.read, pasted_code.recognise),
    "tagged": Format("t, v and e lines", showg_tve_lgl.read_tagged, showg_tve_lgl.recognise_tagged),
    "lgl": Format("LGL", showg_tve_lgl.read_lgl, showg_tve_lgl.recognise_lgl),
    "pace": Format("PACE", dimacs.read, dimacs.recognise_pace, ("gr",)),
    "dimacs": Format("DIMACS", dimacs.read, dimacs.recognise, ("col", "clq", "dimacs")),
    "metis": Format("METIS", metis.read, metis.recognise, ("metis",)),
    "multiline": Format(
        "multiline adjacency list", multiline_adjlist.read, multiline_adjlist.recognise
    ),
    "tgf": Format("Trivial Graph Format", tgf.read, tgf.recognise, ("tgf",)),
    "sif": Format("SIF", sif.read, sif.recognise, ("sif",)),
    "pairs": Format("typed pairs", typed_edges.read, typed_edges.recognise, is_loose=True),
    "places": Format("neighbour lists by place", indexed_lists.read),
    "edgelist": Format("edge list", is_loose=True),
    "csv-edges": Format("CSV edge table", is_loose=True),
    "csv-matrix": Format("adjacency matrix", is_loose=True),
    "adjlist": Format("adjacency list", is_loose=True),
}
TABLE_FORMATS = ("edgelist", "csv-edges", "csv-matrix", "adjlist")
KINDS = ("graph", "poset", "intervals", "permutation")
