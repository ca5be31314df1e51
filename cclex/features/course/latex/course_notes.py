"""The course as printable lecture notes, with a still picture for every step of every figure."""

from collections.abc import Iterator, Sequence

from cclex.exports.latex_text import literal, rich
from cclex.features.course.latex.markdown_latex import latex_document, options, pictures, to_latex
from cclex.features.course.markdown_source import (
    Block,
    CourseChapter,
    FigureBlock,
    Heading,
    Prose,
    QuestionBlock,
    ReorderBlock,
    Statement,
    course_chapters,
)

_UNIT, _PROOF_UNIT = 0.56, 0.54  # points to a pixel
_RESULTS = ("theorem", "lemma", "corollary")


def course_notes() -> str:
    chapters = course_chapters()
    body = list(_contents(chapters))
    for chapter in chapters:
        if chapter.anchor == "glossary":
            body += _answers(chapters)
        body += [_section(chapter), *map(_block, chapter.blocks)]
    return latex_document("course_notes.tex", body)


def _numbered_title(chapter: CourseChapter) -> str:
    return (f"{chapter.number}.\\enspace " if chapter.number else "") + literal(chapter.title)


def _section(chapter: CourseChapter) -> str:
    return f"\\section*{{{_numbered_title(chapter)}}}\\label{{{chapter.anchor}}}"


def _contents(chapters: Sequence[CourseChapter]) -> Iterator[str]:
    yield "\\section*{Contents}\\begin{tabular}{@{}rlr}"
    for chapter in chapters:
        if chapter.anchor == "glossary":
            yield " & Answers to the questions & \\pageof{answers} \\\\"
        page = f"\\pageof{{{chapter.anchor}}}"
        yield f"{chapter.number or ''} & {literal(chapter.title)} & {page} \\\\"
    yield "\\end{tabular}"


def _block(block: Block) -> str:
    match block:
        case Prose():
            return to_latex(block.node)
        case Heading():
            return f"\\subsection*{{{literal(block.title)}}}"
        case Statement():
            colour = "litframeFill" if block.kind in _RESULTS else "frameFill"
            name = _bold(block.name or block.title)
            name += f" ({literal(block.title)})" if block.name else ""
            return f"\\statement{{{colour}}}{{{name}}}{{{to_latex(block.body).strip()}}}"
        case FigureBlock():
            return "\n".join(_proof(block) if block.proves else _figure(block))
        case QuestionBlock():
            figure = block.choices.figure
            drawn = pictures(figure.doc, figure.steps[0], _UNIT) if figure else ""
            asked = f"{_bold(block.name)}\\enspace {to_latex(block.prompt)}"
            return f"\\question{{{asked}}}{{{{\\centering{drawn}\\par}}{options(block.choices)}}}"
        case ReorderBlock():
            doc, start, verdicts = block.reordering
            heading = f"{_bold(block.name)}\\enspace {literal(block.title)}. {to_latex(block.task)}"
            drawn = pictures(doc, [verdicts[start].panel], _UNIT)
            sentence = rich(verdicts[start].sentence, doc.short_names)
            return f"\\step{{{heading}}}{{{drawn}}}{{{sentence}}}"


def _bold(text: str) -> str:
    return f"\\textbf{{{literal(text)}}}"


def _figure(block: FigureBlock) -> Iterator[str]:
    doc, steps = block.figure
    for k, (step, caption) in enumerate(zip(steps, block.captions, strict=True), 1):
        heading = f"{_bold(block.name)}\\enspace {literal(block.title)}" if k == 1 else ""
        number = f"\\textit{{Step {k} of {len(steps)}.}} " if len(steps) > 1 else ""
        yield f"\\step{{{heading}}}{{{pictures(doc, step, _UNIT)}}}{{{number}{to_latex(caption)}}}"


def _proof(block: FigureBlock) -> Iterator[str]:
    doc, steps = block.figure
    for k, (step, sentence) in enumerate(zip(steps, block.captions, strict=True), 1):
        heading = _bold(f"Proof of {block.title}") if k == 1 else ""
        end = "\\hfill\\rule{0.5em}{0.5em}" if k == len(steps) else ""
        drawn = pictures(doc, step, _PROOF_UNIT, on_phone=True)
        layout = "sentencebeside" if len(step) == 1 else "sentenceabove"
        yield f"\\{layout}{{{heading}}}{{{k}. {to_latex(sentence)}{end}}}{{{drawn}}}"


def _answers(chapters: Sequence[CourseChapter]) -> Iterator[str]:
    yield "\\section*{Answers to the questions}\\label{answers}"
    for block in (block for chapter in chapters for block in chapter.blocks):
        if isinstance(block, QuestionBlock):
            answer = literal(f"Answer: {block.choices.answer}")
            yield f"{_bold(block.name)}\\enspace {answer} {to_latex(block.explanation)}"
        elif isinstance(block, ReorderBlock) and (order := block.reordering.solution):
            names = ", ".join(block.reordering.doc.names[u] for u in order)
            yield f"{_bold(block.name)}\\enspace One ordering that works is {literal(names)}.\n"
