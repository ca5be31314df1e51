"""The course as Beamer slides: its statements, figures, proofs and questions, without the prose."""

from collections.abc import Iterator

from cclex.exports.latex_text import literal, rich
from cclex.features.course.figures.figure_types import Figure
from cclex.features.course.latex.markdown_latex import latex_document, options, pictures, to_latex
from cclex.features.course.markdown_source import (
    Block,
    FigureBlock,
    QuestionBlock,
    ReorderBlock,
    Statement,
    course_chapters,
)

# In points: the most that the pictures of a slide may take.
_WIDTH, _FIGURE_HEIGHT, _PROOF_HEIGHT, _QUESTION_HEIGHT = 420, 156, 124, 96


def course_deck() -> str:
    body = []
    for chapter in course_chapters():
        body.append(f"\\section{{{literal(chapter.title)}}}")
        if chapter.number:
            title = literal(f"{chapter.number}. {chapter.title}")
            body.append(_frame("", f"\\centering\\usebeamercolor[fg]{{structure}}\\LARGE {title}"))
        body += [frame for block in chapter.blocks for frame in _frames(block)]
    return latex_document("course_deck.tex", body)


def _frame(title: str, content: str) -> str:
    return f"\\begin{{frame}}{{{literal(title)}}}\n{content}\n\\end{{frame}}\n"


def _unit(figure: Figure, height: int) -> float:
    """The scale, in points per pixel, at which every step of the figure fits on a slide."""
    steps = [[panel.scene() for panel in step] for step in figure.steps]
    widest = max(sum(scene.width for scene in step) for step in steps)
    return min(_WIDTH / widest, height / max(scene.height for step in steps for scene in step))


def _frames(block: Block) -> Iterator[str]:
    match block:
        case Statement():
            title = f"{block.name}: {block.title}" if block.name else block.title
            text = to_latex(block.body)
            size = (
                "\\small" if len(text) > 900 else "\\normalsize" if len(text) > 450 else "\\large"
            )
            yield _frame(title, f"{size}\\setlength{{\\parskip}}{{8pt}}\n{text}")
        case FigureBlock():
            yield _figure(block)
        case QuestionBlock():
            yield _question(block)
        case ReorderBlock():
            yield _reordering(block)


def _figure(block: FigureBlock) -> str:
    doc, steps = block.figure
    claim = to_latex(block.proves.body).strip() if block.proves else ""
    unit, pages = _unit(block.figure, _PROOF_HEIGHT if claim else _FIGURE_HEIGHT), []
    for k, (step, caption) in enumerate(zip(steps, block.captions, strict=True), 1):
        number = f"\\textcolor{{gray}}{{{k}/{len(steps)}}}\\enspace " if len(steps) > 1 else ""
        said = number + to_latex(caption)
        pages.append(f"\\only<{k}>{{\\step{{{claim}}}{{{pictures(doc, step, unit)}}}{{{said}}}}}%")
    return _frame(f"Proof of {block.title}" if claim else block.title, "\n".join(pages))


def _question(block: QuestionBlock) -> str:
    figure = block.choices.figure
    drawn = pictures(figure.doc, figure.steps[0], _unit(figure, _QUESTION_HEIGHT)) if figure else ""
    answer = f"\\textbf{{Answer:}} {literal(block.choices.answer)} {to_latex(block.explanation)}"
    return _frame(
        block.name,
        f"\\small {to_latex(block.prompt)}\\par{{\\centering{drawn}\\par}}\\smallskip\n"
        f"\\parbox[t][70pt]{{\\linewidth}}{{\\raggedright\\only<1>{{{options(block.choices)}}}%\n"
        f"\\only<2>{{\\footnotesize {answer}}}}}",
    )


def _reordering(block: ReorderBlock) -> str:
    """A slide for a drag-to-reorder figure: the starting order, and then a solution if any."""
    doc, start, verdicts = block.reordering
    pages = []
    for k, order in enumerate(filter(None, (start, block.reordering.solution)), 1):
        _, sentence, panel = verdicts[order]
        drawn = pictures(doc, [panel], _unit(Figure(doc, [[panel]]), _PROOF_HEIGHT))
        said = rich(sentence, doc.short_names)
        pages.append(f"\\only<{k}>{{\\step{{{to_latex(block.task)}}}{{{drawn}}}{{{said}}}}}%")
    return _frame(block.title, "\n".join(pages))
