"""The proofs' figures. Each has the proof's own letters, and one step for each of its sentences."""

from dataclasses import replace
from functools import partial

from cclex.engine.cclexdfs import joined
from cclex.features.course.figures.example_graphs import BoxRow, example
from cclex.features.course.figures.figure_types import (
    PAGE_WIDTH,
    PHONE_WIDTH,
    Choices,
    Figure,
    Panel,
    Step,
)
from cclex.features.course.figures.letter_rows import HEIGHT, LetterRow, variables
from cclex.scenes.highlights import Highlights
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.scene import Room, Scene, Sketch, spread

_CLASS = "class P_{i}"
_ALONE = 460  # the width of a row that has no panel beside it


def _one_row(*rows: LetterRow) -> Figure:
    return variables().figure(*([row.panel(_ALONE)] for row in rows))


def _two_rows(*steps: tuple[LetterRow, LetterRow]) -> Figure:
    return variables().figure(*([row.panel() for row in rows] for rows in steps))


def theorem_1() -> Figure:
    row = partial(LetterRow, "order")
    return _one_row(
        row("x.yz", "xz", "xy", "x y z xz xy"),
        row("xwyz", "xz", "xy", "w", note="w is the deciding vertex of y and z."),
        row("xwyz", "xz wy", "xy wz", "w wy wz", note="w is the vertex that was asked for."),
        row("..yz", new="y z", note="z has a larger visit list than y."),
        row("x.yz", "xz", "xy", "x xz xy", note="x is the deciding vertex of y and z."),
        row("x.yz", "xz", "xy", "x y z", note="There is no w between x and y."),
    )


def lemma_1() -> Figure:
    row = partial(LetterRow, "σ")
    return _one_row(
        row(".uv.", "", "uv", "u v uv"),
        row(".uvw", "", "uv vw", "w vw", note="#(v) counts w."),
        row(".uvw", "", "uv vw", "w", "uw", note="This edge would be an umbrella over v."),
        row(".uvw", "", "uv vw uw", "uv uw", note="#(u) counts w and also v."),
        row(".uvz", "vz", "uv uz", "z vz uz", note="z raises v only. Where is z in σ?"),
        row("zuv.", "", "uv uz", "z", "vz", note="This edge would be an umbrella over u."),
        row(".uvz", "vz", "uv uz", "z uz", note="The first label of u counts z."),
        row(".uvz", "vz", "uv uz", "vz uv", note="z counts once in each of the two labels."),
    )


def lemma_2() -> Figure:
    row = partial(LetterRow, "σ", visited="z")
    return _one_row(
        row(".uz..", new="u", note="z is visited, and u is not."),
        row(".uz..", "uz", new="u uz", note="z has raised #(u) by 1."),
        row("zu...", "", "uz", "u uz", note="Impossible: #(z) would be larger than #(u)."),
        row(".uz..", "", "uz", "u uz", note="The first label of u counts z."),
        row(".uzs.", "", "us", "s us", note="#(u) = k + unvisited successors of u"),
        row(".uzst", "", "us", "t", note="#(t) = k + 0"),
        row(".uzst", "", "us", "t", classes={"t": "in P_{i}"}, note="#(u) > k, so u must wait."),
    )


def lemma_3() -> Figure:
    row = partial(LetterRow, "σ", "uv", classes={"uv": "both in P_{i}"})
    return _one_row(
        row(new="u v"),
        row(non_edges="uv", new="uv", note="Impossible: u would not be maximal."),
        row(edges="uv", new="uv"),
    )


def lemma_4() -> Figure:
    sigma = LetterRow("σ", "uv", non_edges="uv")
    tau = LetterRow("τ", "vu", non_edges="uv", classes={"v": "earlier", "u": "later"})
    exchanged = replace(tau, slots="uv", classes={"u": "earlier", "v": "later"}, new="u v")
    return _two_rows(
        (replace(sigma, new="u v uv", note="v is a successor of u."), LetterRow("τ", "..")),
        (sigma, replace(tau, name="", new="v", note="The classes of v and u")),
        (sigma, replace(tau, new="u v uv", note="The pair is flipped.")),
        (replace(sigma, slots="vu", new="u v", note="u is a successor of v."), exchanged),
    )


def corollary_1() -> Figure:
    tau = LetterRow("τ", "xyz", "xz", "xy yz", note="Suppose that τ has this umbrella.")
    return _two_rows(
        (replace(tau, new="y xz"), LetterRow("σ", "...")),
        (replace(tau, new="xy"), LetterRow("σ", ".yx", "", "xy", "x y xy")),
        (replace(tau, new="yz"), LetterRow("σ", "zyx", "", "xy yz", "z y yz")),
        (tau, LetterRow("σ", "zyx", "", "xy yz", "y", "xz", note="Then σ has it too.")),
    )


def same_class() -> Figure:
    g = variables()
    row = partial(LetterRow, "τ", classes={"yz": _CLASS})

    def step(tau: LetterRow, stack: str, parts: str) -> Step:
        rows: list[BoxRow] = [
            ("Stack S_{i}, top on the right", [("", g.vertices(stack))]),
            ("Sub-classes of P_{i}", [("", g.vertices(part)) for part in parts.split()]),
        ]
        highlights = g.highlights(current="".join(new for new in tau.new.split() if len(new) == 1))
        boxes = g.boxes(rows if stack else rows[1:], highlights, Room(PHONE_WIDTH - 100, HEIGHT))
        return tau.panel(PHONE_WIDTH + 100), boxes._replace(phone_height=140)

    return g.figure(
        step(row("x.yz", "xz", "xy", "x xy"), "", "yz"),
        step(row("x.yz", "xz", "xy", "x xz"), "x", "yz"),
        step(row("xwyz", "xz", "xy", "w", note="So far, w might be x itself."), "xw", "yz"),
        step(row("xwyz", "xz", "xy", "y z", note="w separates y from z for good."), "xw", "y z"),
        step(row("xwyz", "xz wy", "xy wz", "w wy wz"), "xw", "y z"),
        step(row("xwyz", "xz wy", "xy wz", "x w", note="w comes after x."), "xw", "y z"),
        step(row("xwyz", "xz wy", "xy wz", "w y", note="w comes before y."), "xw", "y z"),
    )


def later_class() -> Figure:
    early = partial(LetterRow, "τ", "x.uyz", classes={"uy": _CLASS})
    late = partial(LetterRow, "τ", classes={"yu": _CLASS})
    either_side = "u may be on either side of y."
    return _one_row(
        LetterRow("τ", "x..yz", "xz", "xy", "z", classes={"y": "P_{i}"}),
        LetterRow("τ", "x.uyz", "xz", "xy uz", "u uz", note=either_side),
        early("xz", "xy uz", "u", note=either_side),
        early("xz yz", "xy uz", "y yz", note=either_side),
        early("xz yz uy", "xy uz", "u uy", note=either_side),
        early("xz yz uy", "xy uz", "u uy uz", note="If u is before y, then u serves as w."),
        late("x.yuz", "xz yz uy xu", "xy uz", "u xu", note="Otherwise u is after y."),
        late("xwyuz", "xz yz uy xu wy", "xy uz wu", "w wy wu", note="Case 1 for x, y and u"),
        late("xwyuz", "xz yz uy xu wy", "xy uz wu wz", "w wy wz", note="w is not adjacent to z."),
    )


def flipping() -> Figure:
    g = example()
    orders = {"σ": list(range(g.doc.n)), "τ": joined(g.doc.layers)}

    def draw(highlights: Highlights, room: Room) -> Scene:
        sketch = Sketch(g.doc, highlights, room)
        arc_diagrams.tiers_for(sketch, g.doc.n, room.width - 46)
        xs, ys = spread(g.doc.n, 34, room.width - 8, sketch.cell + 34), (26, room.height - 26)
        for (name, order), y in zip(orders.items(), ys, strict=True):
            sketch.text(name, 6, y, f"{name}:", size=19, align="start")
            for u, x in zip(order, xs, strict=True):
                sketch.vertex(u, x, y, name)
        for u in highlights.vertices:
            start, end = ((xs[o.index(u)], y) for o, y in zip(orders.values(), ys, strict=True))
            rim = sketch.chip / 2 + 3
            sketch.arrow(f"move{u}", (start[0], start[1] + rim), (end[0], end[1] - rim), "current")
        return sketch.scene("Where two vertices go from σ to τ")

    room = Room(PAGE_WIDTH, 150)
    return g.figure(*([Panel(partial(draw, g.highlights(current=p)), room)] for p in ("di", "hk")))


def both_cases() -> Figure:
    g = example()

    def case(x: str, y: str, z: str, w: str) -> Step:
        pairs = f"{x}{z} {x}{y} {w}{y} {w}{z}"
        highlights = g.highlights(pairs, current=x, counted=y, neighbour=z, pulled=w)
        return [g.row(joined(g.doc.layers), highlights, "τ")]

    return g.figure(case(*"dbce"), case(*"hgfi"))


def lemma_1_question() -> Choices:
    options = ["They are adjacent.", "They are not adjacent.", "Either is possible."]
    return Choices(options, options[:1])


def lemma_2_question() -> Choices:
    return Choices(["2", "4", "5", "6", "7", "9"], ["7"])


def queue_question() -> Choices:
    options = [
        "The pivots of a class all come from earlier classes.",
        "The first pivot that separates y from z fixes their order.",
        "A pivot that is taken out before x comes after x in τ.",
        "A pivot that is taken out later never undoes a split.",
    ]
    return Choices(options, options[2:3])
