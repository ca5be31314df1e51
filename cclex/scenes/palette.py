"""The look of each role, for the screen and every export.

The hues follow Okabe and Ito's palette for colour-blind readers. Each role of a vertex also has an
outline of its own. A line or a text takes the `stroke` of its role.
"""

from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

Role: TypeAlias = Literal[
    "plain", "current", "neighbour", "counted", "pulled", "done", "alert", "ghost",
    "muted", "edge", "frame", "lit_frame",
]  # fmt: skip
Theme: TypeAlias = Literal["light", "dark"]


class Colours(NamedTuple):
    fill: str
    stroke: str


@dataclass(frozen=True)
class Style:
    light: Colours
    dark: Colours
    width: float = 1.5
    dashed: bool = False
    corner: float = 1.0  # 1 is round, 0 is square

    @property
    def line_width(self) -> float:
        return min(self.width or 1.2, 2.4)

    def colours(self, theme: Theme) -> Colours:
        return self.light if theme == "light" else self.dark


PAPER: dict[Theme, str] = {"light": "#ffffff", "dark": "#0e1117"}
INK: dict[Theme, str] = {"light": "#1b212c", "dark": "#f2f4f8"}

STYLES: dict[Role, Style] = {
    "plain": Style(Colours("#ffffff", "#2d3542"), Colours("#1a202b", "#d5dae3")),
    "current": Style(Colours("#ffd27a", "#925000"), Colours("#7a4a00", "#ffc04d"), 3, corner=0.2),
    "neighbour": Style(Colours("#bfe3fb", "#00629e"), Colours("#0d4468", "#6cc3f7"), 3),
    "counted": Style(Colours("#f9d8eb", "#9c3470"), Colours("#5c2246", "#f3a0d0"), 2.2, True),
    "pulled": Style(Colours("#b5ecd6", "#006b4d"), Colours("#0b4d3a", "#4fdcae"), 3, corner=0.6),
    "done": Style(Colours("#d7dce4", "#d7dce4"), Colours("#3b4352", "#3b4352"), 0),
    "alert": Style(Colours("#ffd5c4", "#b02e00"), Colours("#6b2410", "#ff9470"), 3, True, 0.2),
    "ghost": Style(Colours("#ffffff", "#687181"), Colours("#0e1117", "#929bab"), 1.2, True),
    "muted": Style(Colours("#ffffff", "#586170"), Colours("#0e1117", "#a6aebc"), 1.3),
    "edge": Style(Colours("#ffffff", "#8a94a4"), Colours("#0e1117", "#667083"), 1.2),
    "frame": Style(Colours("#f3f5f8", "#b4bcc8"), Colours("#161b24", "#465062"), 1),
    "lit_frame": Style(Colours("#fff6e2", "#925000"), Colours("#2b2212", "#ffc04d"), 1.8),
}
