"""The exports, as the app and `cclex export` both offer them."""

from collections.abc import Callable
from typing import NamedTuple

from cclex.errors import CclexError
from cclex.exports import latex_documents, latex_text, player_html, svg, worksheet
from cclex.exports.step_layout import placed_scenes
from cclex.scenes.film import Film
from cclex.scenes.palette import Theme
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough


class ExportedStep(NamedTuple):
    """A film, stopped at one step."""

    film: Film
    level: str
    step: int
    theme: Theme = "light"

    @classmethod
    def at(cls, film: Film, level: str, step: int | None, theme: Theme) -> "ExportedStep":
        """The film at `step`, or at its last step if that is None. The step must exist."""
        last = len(film.outline.levels[level]) - 1
        if step is not None and not 0 <= step <= last:
            raise CclexError(
                f"There is no step {step}: the level of detail “{level}” has steps 0 to {last}."
            )
        return cls(film, level, last if step is None else step, theme)

    @property
    def run(self) -> Walkthrough:
        assert isinstance(self.film, Walkthrough)
        return self.film


class Export(NamedTuple):
    """A kind of file. `check` raises `CclexError` if it cannot be made, or may return a note."""

    title: str
    heading: str  # over its button in the Share menu; {step} stands for the step's number
    extension: str
    make: Callable[[ExportedStep], str | bytes]
    check: Callable[[ExportedStep], str] = lambda _: ""
    needs_run: bool = False

    def data(self, shot: ExportedStep) -> bytes:
        made = self.make(shot)
        return made if isinstance(made, bytes) else made.encode(errors="replace")


def _finest(shot: ExportedStep) -> str:
    return max(shot.level, shot.film.outline.level, key=list(shot.film.outline.levels).index)


def _html(shot: ExportedStep) -> str:
    return player_html.to_html(shot.film, player_html.levels_that_fit(shot.film, _finest(shot)))


def _check_html(shot: ExportedStep) -> str:
    kept = player_html.levels_that_fit(shot.film, _finest(shot))
    left_out = " and ".join(f"“{level}”" for level in shot.film.outline.levels if level not in kept)
    most = player_html.levels_that_fit(shot.film, list(shot.film.outline.levels)[-1])
    way = f" To include more, export at the level of detail “{most[-1]}”." if most != kept else ""
    return left_out and (
        f"The run is long, so the HTML file leaves out the level of detail {left_out}.{way}"
    )


def _svg(shot: ExportedStep) -> str:
    frame = shot.film.frame(shot.level, shot.step)
    return svg.to_svg(shot.film.doc, placed_scenes(shot.film, frame), shot.theme)


def _csv(shot: ExportedStep) -> bytes:
    from cclex.exports.csv_files import (
        tables_csv,  # pandas takes longer to load than most exports
    )

    return tables_csv(shot.film.doc, shot.run.final_state())


def _check_png(_: ExportedStep) -> str:
    svg.require_font()
    return ""


def _engine_note(shot: ExportedStep) -> str:
    return latex_text.engine_note([shot.film.doc.title, *shot.film.doc.names])


def _check_page(shot: ExportedStep) -> str:
    latex_documents.require_page(shot.film.doc)
    return _engine_note(shot)


def _check_slides(shot: ExportedStep) -> str:
    latex_documents.require_slides(shot.film, shot.level)
    return _engine_note(shot)


_OFFLINE = "A web page that plays without a network"
_PICTURE = "Step {step} as a picture"
_LATEX = "LaTeX files. The slides use the player’s level of detail."

# An extension with no style flag chooses the first export that has that extension.
EXPORTS = {
    "html": Export("The player as one HTML file", _OFFLINE, ".html", _html, _check_html),
    "svg": Export("SVG", _PICTURE, ".svg", _svg),
    "png": Export("PNG", _PICTURE, ".png", lambda shot: svg.to_png(_svg(shot)), _check_png),
    "handout": Export(
        "Handout", _LATEX, ".tex", lambda s: latex_documents.handout(s.run), _check_page, True
    ),
    "worksheet": Export(
        "Worksheet", _LATEX, ".tex", lambda s: worksheet.worksheet(s.run), _check_page, True
    ),
    "beamer": Export(
        "Slides", _LATEX, ".tex", lambda s: latex_documents.slides(s.film, s.level), _check_slides
    ),
    "csv": Export("Tables 1 and 2 as CSV", "For a spreadsheet", ".csv", _csv, needs_run=True),
}


def choose(extension: str, style: str | None) -> Export:
    fitting = {name: kind for name, kind in EXPORTS.items() if kind.extension == extension.lower()}
    if not fitting:
        known = ", ".join(dict.fromkeys(kind.extension for kind in EXPORTS.values()))
        raise CclexError(f"The output’s name must end in one of {known}.")
    if style and style not in fitting:
        raise CclexError(f"--{style} writes LaTeX, so the output’s name must end in .tex.")
    return fitting[style or next(iter(fitting))]
