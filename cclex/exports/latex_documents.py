"""Whole LaTeX files: a handout and Beamer slides, and the pieces that the sheets share."""

from collections.abc import Iterator, Sequence
from importlib.resources import files
from itertools import groupby, zip_longest

from cclex.engine import events as ev
from cclex.errors import CclexError
from cclex.exports import step_layout, tikz
from cclex.exports.export_notes import notes_on
from cclex.exports.latex_text import literal, rich
from cclex.graph.document import Document, chip_width
from cclex.scenes.citation import CITATION
from cclex.scenes.film import Film, Frame, Table
from cclex.scenes.graph_views import CLOSE_UP, GraphViews
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import row, separated, sub, v, with_names
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.scene import CHIPS, Room, Scene, one_line
from cclex.scenes.walkthrough.paper_tables import table_1, table_2
from cclex.scenes.walkthrough.run_step import PIVOT_WORK
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.vertex_names import count

# TeX keeps a whole picture in its fixed memory.
MAX_VERTICES = 300
MAX_EDGES = 5_000
MAX_SLIDES = 400
_KEYED = 36  # short names in one block of the key, which lists the full name of each
_PIVOTS = 24  # the most pivots whose splits get figures in a handout
_PAGE = 0.6  # points to a pixel, at which a scene's text is about as large as the page's
WIDTH = 800  # of the text on a page, in pixels at that scale
_SLIDE = 0.335  # points to a pixel, at which a slide is as wide as a laptop's screen
_CELL = 24  # the most items in a cell; the rest go in further rows, as a row cannot span pages
_ARTICLE = r"""\documentclass[a4paper, 10pt]{article}
\usepackage[margin=20mm]{geometry}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\makeatletter
\renewcommand{\@oddfoot}{\footnotesize\citedpaper\hfill\thepage}
\makeatother"""
_BEAMER = r"""\documentclass[aspectratio=169, 9pt, t]{beamer}
\setbeamersize{text margin left=12pt, text margin right=12pt}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{\hskip12pt\citedpaper\hfill\insertframenumber\quad\vskip4pt}"""


def require_page(doc: Document) -> None:
    if doc.n > MAX_VERTICES or len(doc.edges) > MAX_EDGES:
        raise CclexError(
            f"A handout or worksheet takes up to {MAX_VERTICES} vertices and {MAX_EDGES:,} edges, "
            f"and this graph has {doc.size}."
        )


def require_slides(film: Film, level: str) -> None:
    lengths = {name: len(ticks) for name, ticks in film.outline.levels.items()}
    if lengths[level] > MAX_SLIDES:
        shorter = [name for name, length in lengths.items() if length <= MAX_SLIDES]
        way = f" Choose the level of detail “{shorter[-1]}”." if shorter else ""
        raise CclexError(
            f"This export would have {lengths[level]:,} slides, and the limit is {MAX_SLIDES}.{way}"
        )


def handout(film: Walkthrough) -> str:
    opening = [
        heading(film.doc, "LexDFS in linear time"),
        *paragraphs(notes_on(film)),
        *graph(film.doc, film.outline.graph_views),
    ]
    refinement = table_2(film.final_state())
    members, stack, *rest = refinement.header
    refinement = refinement._replace(header=(members, f"{stack}, top first", *rest))
    return article([*opening, *solution(film, refinement), *_refinement(film)])


def article(body: Sequence[str]) -> str:
    return _document(_ARTICLE, body)


def slides(film: Film, level: str) -> str:
    """A Beamer file with a slide for each step at the level of detail `level`."""
    ticks = film.outline.levels[level]
    frames = zip(ticks, film.frames(level, 0, len(ticks)), strict=True)
    body = [_slide(film, tick, frame) for tick, frame in frames]
    keys = (tikz.to_tikz(film.doc, scene, 1.5 * _SLIDE) for scene in _keys(film.doc, 850))
    notes = "\n\\medskip\n".join(paragraphs(notes_on(film)))
    opening = [("About these slides", notes), *(("Short names", key) for key in keys)]
    first = [
        f"\\begin{{frame}}{{{name}}}{{}}\n{text}\n\\end{{frame}}" for name, text in opening if text
    ]
    return _document(_BEAMER, [*first, *body])


def _document(opening: str, body: Sequence[str]) -> str:
    preamble = files(__package__).joinpath("preamble.tex").read_text("utf-8")
    preamble += f"\\newcommand{{\\citedpaper}}{{{literal(f'After {CITATION}.')}}}\n"
    text = "\n\n".join(body)
    return (
        f"{opening}\n{preamble}{tikz.colours()}\n\n\\begin{{document}}\n{text}\n\\end{{document}}\n"
    )


def heading(doc: Document, title: str) -> str:
    return "\n".join([f"\\section*{{{title}}}", *paragraphs([f"{doc.title}: {doc.size}."])])


def paragraphs(texts: Sequence[str]) -> list[str]:
    return [f"{{\\raggedright {literal(one_line(text))}\\par}}" for text in texts if text]


def _fitted(doc: Document, scene: Scene, unit: float, width: int, trim: bool = False) -> str:
    """The scene as TikZ, made smaller if it is more than `width` pixels wide."""
    return tikz.to_tikz(doc, scene, unit * min(1, width / scene.width), trim)


def figure(doc: Document, *scenes: Scene) -> str:
    picture = "\n\n".join(_fitted(doc, scene, _PAGE, WIDTH, trim=True) for scene in scenes)
    return f"\\nopagebreak\\begin{{center}}\n{picture}\n\\end{{center}}"


def page_view(doc: Document, graph_views: GraphViews) -> step_layout.DrawnView | None:
    """The first view that fits a page. A close-up is passed over, since it shows only a step."""
    whole = graph_views._replace(views=[v for v in graph_views.views if v.title != CLOSE_UP])
    is_low = not graph_views.tall and all(v.title not in whole.spoilers for v in whole.views[:1])
    return step_layout.view_of(doc, whole, Highlights(), Room(WIDTH, 210 if is_low else 520))


def graph(doc: Document, graph_views: GraphViews) -> Iterator[str]:
    """A figure of the graph, and a key to its short names unless the figure has the full names."""
    if view := page_view(doc, graph_views):
        yield figure(doc, view[0])
    if not (view and view[1]):
        yield from (figure(doc, scene) for scene in _keys(doc, WIDTH))


def _keys(doc: Document, width: int) -> list[Scene]:
    by_tag = sorted(
        range(doc.n if doc.has_short_names else 0), key=lambda u: doc.short_names[u].casefold()
    )
    return [
        step_layout.key(doc, by_tag[k : k + _KEYED], width) for k in range(0, len(by_tag), _KEYED)
    ]


def solution(film: Walkthrough, refinement: Table) -> Iterator[str]:
    doc, state = film.doc, film.final_state()
    label = {e.vertex: e.label for e in film.events if isinstance(e, ev.Labelled)}
    yield f"\\subsection*{{{literal('The ordering σ and its labels')}}}"
    yield figure(doc, *arc_diagrams.whole_order(doc, state.sigma, label, WIDTH))
    for table in (table_1(state), refinement):
        yield f"\\subsection*{{{literal(table.title)}}}"
        yield long_table(doc, table)
    tau = rich(separated(f"τ = {row(state.tau, separator=' ') or '∅'}", doc), doc.names)
    yield f"{{\\raggedright {tau}\\par}}"


def _refinement(film: Walkthrough) -> Iterator[str]:
    """The three panels of Figures 4 to 6, for each pivot that splits something."""
    doc, rounds, pop = film.doc, [], 0
    numbered = enumerate(film.events, 1)
    for working, group in groupby(numbered, lambda pair: isinstance(pair[1], PIVOT_WORK)):
        steps = list(group)
        if working and any(isinstance(event, ev.Split) for _, event in steps):
            pulled = max(tick for tick, event in steps if isinstance(event, ev.Pulled))
            rounds.append((pop, pulled, steps[-1][0]))
        pop = steps[-1][0]
    yield r"\subsection*{The splits, pointer by pointer}"
    if len(rounds) > _PIVOTS:
        yield f"These are the first {_PIVOTS} of the {len(rounds)} pivots that split a sub-class."
    elif not rounds:
        yield "No pivot splits a class in this run."
    for ticks in rounds[:_PIVOTS]:
        popped = film.events[ticks[0] - 1]
        assert isinstance(popped, ev.Popped)
        pivot = f"Pivot {v(popped.pivot)} on {sub('P', popped.layer)}"
        stages = (
            "before the moves",
            f"after {count(ticks[1] - ticks[0], 'move')}",
            "the split at pointer c",
        )
        size = len(film.final_state().layer(popped.layer).members)
        pitch = max(50, chip_width(doc.widest_short_name, CHIPS[1]) + 24)
        room = Room(min(WIDTH - 30, max(250, 44 + (size + 1) * pitch)), 204)
        scenes = (film.frame("pointer", tick).picture(room) for tick in ticks)
        pictures = (_fitted(doc, scene, _PAGE, WIDTH - 30) for scene in scenes)
        panels = [
            f"\\fbox{{\\begin{{tabular}}[b]{{@{{}}c@{{}}}}\n{picture}\\\\ "
            f"({letter}) {stage}\\end{{tabular}}}}"
            for letter, stage, picture in zip("abc", stages, pictures, strict=True)
        ]
        caption = rich(with_names(pivot, doc), doc.short_names, doc.names)
        yield f"{{\\raggedright {caption}:\\par}}\\nopagebreak"
        yield "{\\centering\\lineskip=6pt\n" + "\n".join(panels) + "\\par}"


def _columns(table: Table) -> str:
    return "".join(f"L{{{share / 100}}}" for share in table.widths)


def _rows(cells: Sequence[str], names: Sequence[str]) -> str:
    """One row of a table, as a row of LaTeX for each of its lines."""

    def lines(cell: str) -> Iterator[str]:
        for line in cell.split("\n"):
            items = line.split(", ")
            for k in range(0, len(items), _CELL):
                yield ", ".join(items[k : k + _CELL]) + ("," if k + _CELL < len(items) else "")

    # The k-th lines of all cells start in the same row, so a pivot stays beside its sub-classes.
    bands = zip_longest(*(cell.split("\n") for cell in cells), fillvalue="")
    rows = (line for band in bands for line in zip_longest(*map(lines, band), fillvalue=""))
    return "\n".join(
        " & ".join(rich(cell, names).replace(")(", r")\allowbreak(") for cell in line) + r" \\"
        for line in rows
    )


def long_table(doc: Document, table: Table) -> str:
    rows = "\n\\midrule\n".join(
        _rows([separated(cell, doc) for cell in cells], doc.short_names) for cells in table.rows
    )
    return (
        f"\\begin{{longtable}}{{{_columns(table)}}}\n\\toprule\n{_rows(table.header, [])}\n"
        f"\\midrule\\endhead\n{rows}\n\\bottomrule\n\\end{{longtable}}"
    )


def _slide(film: Film, tick: int, frame: Frame) -> str:
    doc, graph_views = film.doc, film.outline.graph_views
    view = step_layout.view_of(
        doc, graph_views, frame.highlights, step_layout.view_room(graph_views)
    )
    width = 1270 - (view[0].width if view else 0)
    chapter = [title for title, start in film.outline.chapters if start <= tick][-1]
    scene = frame.picture(Room(width, 250 if graph_views.tall else 280))
    picture = _fitted(doc, scene, _SLIDE, width)
    drawing = tikz.to_tikz(doc, view[0], _SLIDE) if view else ""
    legend = tikz.to_tikz(doc, step_layout.legend(doc, film.outline.legend), _SLIDE)
    table = ""
    if frame.table and frame.table.rows:
        most = 2 if graph_views.tall else 5
        stop = max(frame.table.lit + 1, most)
        shown = (frame.table.header, *frame.table.rows[stop - most : stop])
        header, *rows = (
            _rows([separated(cell, doc) for cell in cells], doc.short_names) for cells in shown
        )
        body = "\n".join(rows)
        size = "scriptsize" if body.count("\n") < 8 and not graph_views.tall else "tiny"
        table = f"\\medskip\\{size}\\begin{{tabular}}{{{_columns(frame.table)}}}\n"
        table += f"{header}\n\\hline\n{body}\n\\end{{tabular}}"
    panels = f"{drawing}\\hfill\n{picture}\n\n{legend}\n\n{table}"
    if graph_views.tall:
        right = f"\\vspace{{0pt}}{picture}\\par{legend}\\par{table}"
        right = f"\\parbox[t]{{{width * _SLIDE:.0f}pt}}{{{right}}}"
        panels = f"\\raisebox{{-\\height}}{{{drawing}}}\\hfill\n{right}"
    sentence = rich(with_names(frame.words.sentence, doc), doc.short_names, doc.names)
    return "\n".join(
        [
            f"\\begin{{frame}}{{{literal(chapter)}}}",
            f"\\parbox[t][{34 if doc.has_short_names else 24}pt]{{\\linewidth}}"
            f"{{\\raggedright {sentence}}}\n",
            panels,
            r"\end{frame}",
        ]
    )
