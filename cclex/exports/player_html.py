"""A film as one HTML file, which plays from disk with no network and no Python."""

import base64
import gzip
import html
from collections.abc import Sequence
from pathlib import Path
from string import Template
from typing import NamedTuple

from cclex.engine.gc_pause import gc_paused
from cclex.graph.document import WHOLE_UP_TO
from cclex.player import assets, payload
from cclex.scenes.citation import CITATION
from cclex.scenes.film import Film

MAX_FRAMES = 20_000
_UNASKED = 2_000  # a level of detail that was not asked for is kept only within this many frames
# The most scenes in a file, for small and for large graphs, whose scenes take longer to draw.
# Beyond that, the layouts for other screens are left out.
_SCENES, _LARGE_SCENES = 16_000, 3_000
_CHUNK = 400  # frames in a chunk; long chunks repeat more, and so compress better
_STATIC = Path(__file__).parent / "static"


class Opening(NamedTuple):
    """Where an HTML file opens, unless its address says otherwise."""

    level: str = ""
    tick: int = 0
    view: int = 0


def levels_that_fit(film: Film, wanted: str = "") -> list[str]:
    """The levels of detail that an HTML file has room for, from the coarsest, which is always kept.

    Levels down to `wanted` may take MAX_FRAMES frames in all, and other levels far fewer.
    """
    known = list(film.outline.levels)
    asked = known[: known.index(film.level(wanted)) + 1]
    levels: list[str] = []
    total = 0
    for level, ticks in film.outline.levels.items():
        total += len(ticks)
        if total <= (MAX_FRAMES if wanted and level in asked else _UNASKED) or not levels:
            levels.append(level)
    return levels


def scenes_that_fit(film: Film, levels: Sequence[str], narrow: bool = False) -> list[str]:
    """The names of the layouts that an HTML file has room for: a laptop's, a phone's, then others.

    A long run gets only the first group. For a `narrow` page the phone's layouts come first, since
    they fit a panel of any width.
    """
    known = payload.painters(film)
    slim = [name for name in known if name.endswith(("phone", "slim"))]
    laptop = payload.usual_scenes(film, every_view=True)
    first = slim if narrow else laptop
    most = _SCENES if film.doc.n <= WHOLE_UP_TO else _LARGE_SCENES
    room = most // sum(len(film.outline.levels[level]) for level in levels)
    return list(dict.fromkeys([*first, *laptop, *slim, *known]))[: max(len(first), room)]


@gc_paused()
def to_html(
    film: Film,
    levels: Sequence[str],
    narrow: bool = False,
    opening: Opening = Opening(),  # noqa: B008 - immutable
    notes: Sequence[str] = (),
) -> str:
    """The film as one HTML page. Vertex names are only in its encoded data, never in the markup."""
    level = film.level(opening.level)
    outline, scenes = film.outline, scenes_that_fit(film, levels, narrow)
    chunks = {
        level: [
            _packed(payload.chunk(film, level, k, scenes, _CHUNK))
            for k in range(payload.chunk_count(film, level, _CHUNK))
        ]
        for level in levels
    }
    content = {
        "manifest": _packed({**payload.manifest(film, levels, scenes), "chunk": _CHUNK}),
        **opening._replace(level=level if level in levels else levels[-1])._asdict(),
        "notes": _packed(" ".join(notes)),
        "chunks": chunks,
    }
    return Template(assets.read(_STATIC / "standalone.html")).substitute(
        title=html.escape(f"{film.doc.title} · {outline.title}"),
        citation=html.escape(CITATION),
        styles="\n".join(map(assets.read, assets.PLAYER_STYLES)),
        player=assets.read(assets.STATIC / "player.html"),
        film=payload.dumps(content),
        script=assets.script(_STATIC / "standalone.js"),
    )


def _packed(value: object) -> str:
    return base64.b64encode(gzip.compress(payload.dumps(value).encode(), 6, mtime=0)).decode()
