"""The player's files, joined into single texts. There is no build step."""

import re
from functools import cache
from importlib.resources import files
from pathlib import Path

STATIC = Path(__file__).parent / "static"
PLAYER_STYLES = tuple(STATIC / f"{name}.css" for name in ("marks", "player", "panels", "finder"))
_IMPORT = re.compile(r'^import \{[^}]*\} from "([^"]+)";\n', re.MULTILINE)


def read(path: Path) -> str:
    return path.read_text(encoding="utf-8")


@cache
def script(entry: Path) -> str:
    """`entry` with the modules that it imports put in front, as one module.

    Inline scripts cannot import each other. The modules share one scope here, so their top-level
    names must differ.
    """
    texts: dict[Path, str] = {}

    def add(path: Path) -> None:
        if path.name == "vis.js":
            texts[path] = read(path).replace("/* vis-network */", _vis_network())
        elif path not in texts:
            text = read(path)
            for name in _IMPORT.findall(text):
                add((path.parent / name).resolve())
            texts[path] = _IMPORT.sub("", text)

    add(entry)
    return "\n".join(texts.values())


@cache
def _vis_network() -> str:
    """The copy that pyvis ships. Its own page template would load files from the internet."""
    library = files("pyvis").joinpath("lib/vis-9.1.2/vis-network.min.js").read_text("utf-8")
    return re.sub(r"//# sourceMappingURL=\S+", "", library)
