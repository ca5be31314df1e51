"""The exports, as the app and `cclex export` both offer them."""

from collections.abc import Callable
from copy import copy
from dataclasses import replace
from typing import NamedTuple

from cclex.errors import CclexError
from cclex.exports import latex_documents, latex_text, player_html, svg, tikz, worksheet
from cclex.exports.export_notes import notes_on, tau_text
from cclex.exports.panel_layout import Panel, placed_panel
from cclex.exports.step_layout import DrawnView, Placed, placed_scenes, view_of, view_room
from cclex.scenes.film import Film
from cclex.scenes.highlights import Highlights
from cclex.scenes.palette import Theme
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.vertex_names import listing


class ExportedStep(NamedTuple):
    """A film, stopped at one step, with the number of the graph's view that is shown."""

    film: Film
    level: str
    step: int
    theme: Theme = "light"
    view: int = 0
    panel: Panel | None = None  # the one panel that a picture shows, or None for the whole step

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
    def shown(self) -> Film:
        """The film with the shown view first, as a picture has room for only one view."""
        film, outline = copy(self.film), self.film.outline
        film.outline = replace(outline, graph_views=outline.graph_views.starting_with(self.view))
        return film

    @property
    def run(self) -> Walkthrough:
        film = self.shown
        assert isinstance(film, Walkthrough)
        return film


class Export(NamedTuple):
    """A kind of file. `check` raises `CclexError` if it cannot be made, or may return a note."""

    title: str
    heading: str  # over its button in the Share menu; {step} stands for the step's number
    extension: str
    make: Callable[[ExportedStep], str | bytes]
    check: Callable[[ExportedStep], str] = lambda _: ""
    needs_run: bool = False

    @property
    def takes_panel(self) -> bool:
        return self.heading == _PICTURE

    def data(self, shot: ExportedStep) -> bytes:
        made = self.make(shot)
        return made if isinstance(made, bytes) else made.encode(errors="replace")


def _finest(shot: ExportedStep) -> str:
    return max(shot.level, shot.film.outline.level, key=list(shot.film.outline.levels).index)


def _html(shot: ExportedStep) -> str:
    film = shot.film
    # An exercise opens at its start, since a later step shows the answers so far.
    tick = 0 if film.outline.guided else film.outline.levels[shot.level][shot.step]
    return player_html.to_html(
        film,
        player_html.levels_that_fit(film, _finest(shot)),
        opening=player_html.Opening(shot.level, tick, shot.view),
        notes=notes_on(film),
    )


def _check_html(shot: ExportedStep) -> str:
    kept = player_html.levels_that_fit(shot.film, _finest(shot))
    left_out = " and ".join(f"“{level}”" for level in shot.film.outline.levels if level not in kept)
    most = player_html.levels_that_fit(shot.film, list(shot.film.outline.levels)[-1])
    way = f" To include more, export at the level of detail “{most[-1]}”." if most != kept else ""
    return left_out and (
        f"The run is long, so the HTML file leaves out the level of detail {left_out}.{way}"
    )


def _placed(shot: ExportedStep) -> list[Placed]:
    film, frame = shot.shown, shot.film.frame(shot.level, shot.step)
    return placed_panel(film, frame, shot.panel) if shot.panel else placed_scenes(film, frame)


def _svg(shot: ExportedStep) -> str:
    return svg.to_svg(shot.film.doc, _placed(shot), shot.theme)


def _check_panel(shot: ExportedStep) -> str:
    if shot.panel:
        _placed(shot)
    return ""


def _tikz(shot: ExportedStep) -> str:
    return tikz.to_figure(shot.film.doc, _placed(shot), shot.theme, notes_on(shot.film))


def _check_tikz(shot: ExportedStep) -> str:
    tikz.require_figure(_placed(shot))
    return latex_text.engine_note(_names(shot), "name it with \\setsansfont in your document")


def _csv(shot: ExportedStep) -> bytes:
    from cclex.exports.csv_files import (
        tables_csv,  # pandas takes longer to load than most exports
    )

    return tables_csv(shot.film.doc, shot.run.final_state(), notes_on(shot.film))


def _tau(shot: ExportedStep) -> str:
    return tau_text(shot.film.doc, shot.run.final_state().tau)


def _names(shot: ExportedStep) -> list[str]:
    """The graph's names, with those of any vertices that a repair left out."""
    doc = shot.film.doc
    return doc.repair.original.names if doc.repair else doc.names


def _check_png(shot: ExportedStep) -> str:
    _check_panel(shot)
    svg.require_font()
    missing = svg.missing_letters([*_names(shot), *notes_on(shot.film)])
    if not (missing := missing and missing.intersection(_svg(shot))):
        return ""
    names = [name for name in _names(shot) if missing.intersection(name)] or sorted(missing)
    return (
        f"No font on the machine that runs cclex has all the letters of {listing(names)}, so the "
        "PNG shows empty boxes in their place. Install a font that has them, or export SVG."
    )


def _engine_note(shot: ExportedStep) -> str:
    return latex_text.engine_note([shot.film.doc.title, *_names(shot)])


def _view_note(shot: ExportedStep, drawn: DrawnView | None) -> str:
    """Says so if a LaTeX file has the view `drawn` in place of the one that was chosen."""
    views = shot.film.outline.graph_views.views
    if not (drawn and shot.view) or drawn.title == views[shot.view].title:
        return ""
    return (
        f"The view “{views[shot.view].title}” does not suit every LaTeX file. Where it does not, "
        f"the view “{drawn.title}” is shown. "
    )


def _check_page(shot: ExportedStep) -> str:
    latex_documents.require_page(shot.film.doc)
    drawn = latex_documents.page_view(shot.film.doc, shot.shown.outline.graph_views)
    return (_view_note(shot, drawn) + _engine_note(shot)).strip()


def _check_slides(shot: ExportedStep) -> str:
    latex_documents.require_slides(shot.film, shot.level)
    views = shot.shown.outline.graph_views
    drawn = view_of(shot.film.doc, views, Highlights(), view_room(views))
    return (_view_note(shot, drawn) + _engine_note(shot)).strip()


_OFFLINE = "A web page that plays without a network"
_RESULT = "The finished run"
_PICTURE = "Step {step} as a picture"
_LATEX = "LaTeX files. The slides use the player’s level of detail."

# An extension with no style flag chooses the first export that has that extension.
EXPORTS = {
    "html": Export("The player as one HTML file", _OFFLINE, ".html", _html, _check_html),
    "svg": Export("SVG", _PICTURE, ".svg", _svg, _check_panel),
    "png": Export("PNG", _PICTURE, ".png", lambda shot: svg.to_png(_svg(shot)), _check_png),
    "handout": Export(
        "Handout", _LATEX, ".tex", lambda s: latex_documents.handout(s.run), _check_page, True
    ),
    "worksheet": Export(
        "Worksheet", _LATEX, ".tex", lambda s: worksheet.worksheet(s.run), _check_page, True
    ),
    "beamer": Export(
        "Slides", _LATEX, ".tex", lambda s: latex_documents.slides(s.shown, s.level), _check_slides
    ),
    "csv": Export("Tables 1 and 2 as CSV", _RESULT, ".csv", _csv, needs_run=True),
    "tau": Export("τ as text", _RESULT, ".txt", _tau, needs_run=True),
    "tikz": Export("TikZ", _PICTURE, ".tikz", _tikz, _check_tikz),
}


def choose(extension: str, style: str | None, panel: Panel | None = None) -> Export:
    fitting = {name: kind for name, kind in EXPORTS.items() if kind.extension == extension.lower()}
    if not fitting:
        known = ", ".join(dict.fromkeys(kind.extension for kind in EXPORTS.values()))
        raise CclexError(f"The output’s name must end in one of {known}.")
    if style and style not in fitting:
        raise CclexError(f"--{style} writes LaTeX, so the output’s name must end in .tex.")
    chosen = fitting[style or next(iter(fitting))]
    if panel and not chosen.takes_panel:
        known = ", ".join(kind.extension for kind in EXPORTS.values() if kind.takes_panel)
        raise CclexError(f"With --panel, the output’s name must end in one of {known}.")
    return chosen
