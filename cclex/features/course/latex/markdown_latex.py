"""The course's Markdown and figures as LaTeX, for the notes and for the slides."""

from collections.abc import Iterable
from importlib.resources import files
from string import Template

from markdown_it.tree import SyntaxTreeNode

from cclex.exports import tikz
from cclex.exports.latex_text import literal
from cclex.features.course.figures.figure_types import Choices, Step
from cclex.features.course.markdown_source import TITLE
from cclex.graph.document import Document

# What stands before and after the children of each kind of node.
_AROUND = {
    "inline": ("", ""),
    "paragraph": ("", "\n\n"),
    "link": ("", ""),  # it leads to a page of the app, which print cannot reach
    "em": ("\\textit{", "}"),
    "strong": ("\\term{", "}"),
    "sub": ("\\textsubscript{", "}"),
    "bullet_list": ("\\begin{itemize}\n", "\\end{itemize}\n"),
    "ordered_list": ("\\begin{enumerate}\n", "\\end{enumerate}\n"),
    "list_item": ("\\item ", ""),
    "dl": ("\\begin{description}\n", "\\end{description}\n"),
    "dt": ("\\item[{", "}] "),
    "dd": ("", ""),
    "thead": ("", "\\midrule\n"),
    "tbody": ("", ""),
    "th": ("\\textbf{", "}"),
    "td": ("", ""),
}


def to_latex(nodes: SyntaxTreeNode | Iterable[SyntaxTreeNode]) -> str:
    return "".join(map(_node, [nodes] if isinstance(nodes, SyntaxTreeNode) else nodes))


def _node(node: SyntaxTreeNode) -> str:
    match node.type:
        case "text":
            return literal(node.content)
        case "softbreak":
            return " "
        case "code_inline":
            return f"\\vertex{{{literal(node.content)}}}"
        case "tr":
            return " & ".join(map(_node, node.children)) + " \\\\\n"
        case "table":
            columns = "l" * len(node.children[0].children[0].children)
            rows = f"\\toprule\n{to_latex(node.children)}\\bottomrule\n"
            table = f"\\begin{{tabular}}{{@{{}}{columns}@{{}}}}{rows}\\end{{tabular}}"
            return f"\\smallskip{{\\small{table}}}\n\n"
    before, after = _AROUND[node.type]
    return before + to_latex(node.children) + after


def pictures(doc: Document, step: Step, unit: float, on_phone: bool = False) -> str:
    """The step's panels, at `unit` points to a pixel. They go on a new line if they do not fit."""
    drawn = (tikz.to_tikz(doc, panel.scene(on_phone), unit) for panel in step)
    return "\\allowbreak".join(f"\\panel{{{picture}}}" for picture in drawn)


def options(choices: Choices) -> str:
    advice = "Tick all that apply:" if choices.several else "Choose one:"
    return " ".join([advice, *(f"\\option{{{literal(option)}}}" for option in choices.options)])


def latex_document(template: str, body: Iterable[str]) -> str:
    here = files(__package__)
    parts = files("cclex.exports") / "preamble.tex", here / "course.tex"
    preamble = "".join(part.read_text("utf-8") for part in parts)
    return Template(here.joinpath(template).read_text("utf-8")).substitute(
        preamble=preamble + tikz.colours(), title=literal(TITLE), body="\n".join(body)
    )
