"""`cclex lesson`. The pictures are imported only when they are asked for."""

from argparse import Namespace
from pathlib import Path

from cclex.cli.output import write_file
from cclex.errors import CclexError


def lesson(args: Namespace) -> int:
    from cclex.features.course.course_html import course_file
    from cclex.features.course.latex.course_deck import course_deck
    from cclex.features.course.latex.course_notes import course_notes

    target = Path(args.output)
    extension = target.suffix.lower()
    if args.notes and extension != ".tex":
        raise CclexError("The lecture notes are LaTeX, so with --notes the name must end in .tex.")
    if extension not in (".html", ".tex"):
        raise CclexError("The output’s name must end in .html (a web page) or .tex (LaTeX).")
    latex = course_notes if args.notes else course_deck
    write_file(target, course_file() if extension == ".html" else latex())
    return 0
