"""Formats that cclex does not read. Each is refused by name, with what to export instead.

Documents, pictures, archives and pickles are refused earlier, when their bytes are decoded.
"""

import re

from cclex.errors import FormatError
from cclex.formats.common.input_file import InputFile
from cclex.formats.format_registry import FORMATS

_LOOKED_AT = 4000  # characters
_COMMENTS = re.compile(r"(?:\s++|(?:[#%!]|//).*+|<\?.*?\?>|<!--(?s:.*?)-->)*")
_LATER = r"(?s:.*?)"
_LINE = r"(?:.*\n)*?[ \t]*"
_TYPE = 'Write its edges one on each line, such as "a b"'
_EXPORT = "Export the graph as GraphML or as a CSV table of edges"
_PRINT = "Print the list of edges with {}, and paste that list"

# The name, the mark at the start of the text after any comments, and what to do instead.
_UNREAD = [
    ("a tkz-graph drawing in LaTeX", rf"(?=\\){_LATER}\\(?:Vertex|Vertices|Edges?)[\[({{]", _TYPE),
    (
        "a TikZ drawing in LaTeX",
        rf"{_LINE}\\(?:begin\{{tikz|tikz\b|(?:node|draw|path|graph|coordinate)\s*[\[({{]|foreach )",
        _TYPE,
    ),
    ("a TeX document", r"(?:\$+|\\\[)?\s*\\(?:documentclass|begin|section|usepackage|xym)", _TYPE),
    ("a draw.io diagram", r"<(?:mxfile|mxGraphModel)\b", _TYPE),
    ("an SVG picture", r"<(?:!DOCTYPE )?svg[\s/]", _EXPORT),
    ("an Excalidraw drawing", r'\{\s*"type":\s*"excalidraw', _TYPE),
    ("a Jupyter notebook", r'\{\s*"cells":\s*\[\s*\{[^{}]*"cell_type"', "Paste the data alone"),
    ("Magma code", rf"{_LINE}(?:[\w>, ]+:= *)?(?:Multi)?(?:Graph|Digraph) *<[^|]*\|", _TYPE),
    (
        "Maple code",
        rf"{_LINE}(?:> *)?(?:with\(GraphTheory|\w+ *:= *(?:GraphTheory:-|Graph\((?:\d+, *)?\{{))",
        _PRINT.format("Edges(G)"),
    ),
    (
        "GAP code",
        rf'{_LINE}(?:gap> |LoadPackage\("|\w+ *:= *(?:\w*(?:Digraph|Graph)\w*|rec)\s*\()',
        _PRINT.format("DigraphEdges, or with UndirectedEdges in GRAPE"),
    ),
    (
        "input for nauty's dreadnaut",
        r"(?:(?:[-+]?[a-zA-Z]{1,2}|\$=?\d)\s+){0,5}n *= *\d+\s+(?:(?:\$ *=? *\d|[-+]?d)\s+)*"
        r"g\s+[\d;!]",
        "Convert it to graph6 with nauty's dretog",
    ),
    ("Macaulay2 code", r'(?:needs|load)Package "', _PRINT.format("edges G")),
    ("a PlantUML diagram", r"@start(?:uml|mindmap|gantt|wbs)", _TYPE),
    (
        "a Mermaid diagram other than a flowchart",
        r"(?:sequence|class|state|er)Diagram|gantt\n|mindmap\n",
        _TYPE,
    ),
    ("a Cypher query", r"(?i:create|merge|match)\s*\(\w*\s*[:{)].*(?:-\[|--|:\w+ *[{)])", _EXPORT),
    ("SQL", r"(?:--.*\s+)*(?i:create table \S+.*\(|insert into \S+.*(?:\(|values))", _EXPORT),
    ("RDF in Turtle", r"(?i:@?prefix) +[\w-]*: *<", _EXPORT),
    ("a tree in Newick format", r"\(+[\w.]+:[\d.]+,[^;]*:[\d.]+\)\w*;", _TYPE),
    ("a TSPLIB file", rf"NAME ?:{_LINE}DIMENSION ?:", _TYPE),
    ("UCINET's DL format", r"(?i:dl[ ,\n]+n\s*=)", _EXPORT),
    ("the GDF format", r"(?i:nodedef>)", _EXPORT),
    ("the LEDA format", r"LEDA\.GRAPH", _EXPORT),
    ("the Tulip format", r"\(tlp ", _EXPORT),
    ("the VNA format", r"(?i:\*node data)", _EXPORT),
    ("YAML", r"(?:---\n)?[\w-]+:[ \t]*\n(?: *- | +[\w-]+:)", "Convert it to JSON"),
    ("a settings file", r"\[[\w .-]+\]\n[\w .-]+=", _TYPE),
]


def refuse(source: InputFile) -> None:
    """Raises `FormatError` for such a format, unless the user has said what the file is."""
    if source.options.format or source.is_zip:
        return
    start = _COMMENTS.sub("", source.text[:_LOOKED_AT], count=1)
    for name, mark, advice in _UNREAD:
        if re.match(mark, start) and not _is_read(source):
            raise FormatError(f"The file looks like {name}, which cclex does not read. {advice}.")


def _is_read(source: InputFile) -> bool:
    """A label in DOT may hold TikZ, for example."""
    # These readers go by a bracket or a word that other languages have too.
    unsure = ("pairs", "nodelink", "code")
    return any(f.recognise and f.recognise(source) for k, f in FORMATS.items() if k not in unsure)
