"""The rules that can be broken: the changed line of each, and the reason for the rule."""

from dataclasses import dataclass

from cclex.engine.events import Line
from cclex.judge.common_mistakes import Mistake
from cclex.scenes.pseudocode import ALGORITHMS, Listing


@dataclass(frozen=True)
class BrokenRule:
    name: str  # links hold it, so it must not change
    mistake: Mistake
    title: str
    line: Line
    code: str  # what the changed line says
    change: str  # a sentence that says what this run does differently
    lesson: str  # a sentence that says what the paper's rule is for
    why: str
    rewording: tuple[tuple[str, str], ...] = ()  # the walkthrough's phrases that would be untrue
    breaks_lexdfs: bool = True  # whether the result fails the 4 point condition on some graph

    @property
    def link(self) -> str:
        return f"broken-{self.name}"

    def reworded(self, text: str) -> str:
        """`text` is marked-up text, so it holds no vertex's name that could be reworded too."""
        for phrase, replacement in self.rewording:
            text = text.replace(phrase, replacement)
        return text

    def listing(self, algorithm: int) -> Listing:
        """The pseudocode of this variant. A cross marks the changed line."""
        right = ALGORITHMS[algorithm]
        lines = tuple(
            (k, depth, f"✗ {self.code}" if (algorithm, k) == self.line else self.reworded(text))
            for k, depth, text in right.lines
        )
        note = f", line {self.line[1]} changed" if algorithm == self.line[0] else ""
        return right._replace(title=right.title + note, lines=lines)


RULES = (
    BrokenRule(
        "queue",
        Mistake.QUEUE,
        "Keep the pivots in a queue",
        (3, 4),
        "take the oldest pivot v, not the latest",
        "The pivots wait in a queue, which gives the oldest first, and not on a stack, which gives "
        "the latest first.",
        "The pivot that splits first counts most. In LexDFS the latest visit must count most, so "
        "the pivots need a stack.",
        "A pivot is a visited vertex that splits a later class, with its neighbours in front. Once "
        "two vertices are in different sub-classes, no further pivot can swap them. So the first "
        "pivot that tells two vertices apart settles their order. LexDFS wants the most recently "
        "visited one to settle it. Pivots arrive in the order of their visits, so they must leave "
        "in the opposite order, and that is what a stack does.",
        (
            ("popped from the top of the stack", "taken from the front of the queue"),
            ("pushed on the stack", "put at the back of the queue"),
            ("pushed as a pivot on their stacks", "put at the back of their queues"),
            ("push v on the stack", "put v at the back of the queue"),
            ("is pushed", "is queued"),
            ("top first", "oldest first"),
            ("stack", "queue"),
        ),
    ),
    BrokenRule(
        "out-of-place",
        Mistake.OUT_OF_PLACE,
        "Do not split in place",
        (3, 5),
        "move v’s neighbours to the front of the whole class",
        "A pivot’s neighbours go to the front of the whole class, and not just to the front of "
        "their own sub-classes.",
        "The stack gives the latest visit first. Splitting in place keeps the older pivots from "
        "undoing what the latest has settled.",
        "A pivot is a visited vertex that splits a later class, with its neighbours in front. If "
        "its neighbours may pass other sub-classes, then the pivot that is used last counts most. "
        "The stack gives the oldest visit last, but LexDFS wants the latest visit to count most. "
        "A split in place only separates vertices that are still tied.",
    ),
    BrokenRule(
        "push-order",
        Mistake.PUSHED_BY_PI,
        "Push the pivots in their unrefined order",
        (4, 1),
        "for each v of P_{j}, in its unrefined order π:",
        "The vertices of a class are pushed as pivots in the order that the class had before it "
        "was refined.",
        "The top of a stack must be the latest visit, so a class is refined first, and then pushed "
        "in its final order.",
        "The vertices of a class are visited in the order that refining gives them. A stack gives "
        "the latest visit first only if they are pushed in that very order. This is why the "
        "algorithm cannot fill all the stacks at the start, and refines and pushes in turns.",
    ),
    BrokenRule(
        "next-class",
        Mistake.NEXT_CLASS,
        "Push a pivot for the next class only",
        (4, 2),
        "only for P_{j+1}, if it has a neighbour of v:",
        "A vertex becomes a pivot for the very next class only, and not for every later class in "
        "which it has a neighbour.",
        "When the recent visits leave two vertices tied, an older visit decides. So a class needs "
        "pivots from all earlier classes.",
        "An edge can join two classes that are far apart. LexDFS compares two vertices by their "
        "latest visited neighbours, and on a tie it goes back through older visits, as far as it "
        "must. Pushing a vertex for every class that it reaches costs one step for each edge.",
        (
            ("Later classes with a neighbour", "The next class, which has a neighbour"),
            ("for later classes", "for the next class"),
            ("of an earlier class", "of the class just before it"),
            ("of earlier classes that have", "of the class just before it that have"),
        ),
    ),
    BrokenRule(
        "never-raised",
        Mistake.NEVER_RAISED,
        "Never raise a label",
        (2, 14),
        "leave #(u) as it is, and do not raise it",
        "Visiting a vertex does not raise the labels of its neighbours, so the first labels alone "
        "decide the classes.",
        "Raising the neighbours’ labels makes visited successors stop counting, so that each class "
        "is a whole layer.",
        "A successor of u comes after u in σ and is not adjacent to u. A class should be a layer: "
        "all the unvisited vertices that have no unvisited successor. The first label counts the "
        "successors. A visit that raises its neighbours adds 1 for each vertex that did not count "
        "it already, so the labels differ only by the successors that are still unvisited.",
    ),
    BrokenRule(
        "left",
        Mistake.LEFT,
        "Count the non-neighbours to the left",
        (2, 4),
        "#(v) ← how many non-neighbours come before v",
        "A first label counts the non-neighbours that come before the vertex in σ, and not those "
        "that come after it.",
        "Counting to the left runs the algorithm on σ reversed. That always gives a LexDFS "
        "ordering, but it starts from the other end of σ.",
        "The reverse of an umbrella-free ordering is umbrella-free too, so this change never "
        "breaks the 4 point condition. But the paper’s τ has every two non-adjacent vertices in "
        "the opposite order to σ (Lemma 4), as LexDFS⁺(σ) does. This run keeps them in the same "
        "order as σ.",
        (
            (
                "successors of v: the vertices that come after v in σ and are",
                "vertices that come before v in σ and are",
            ),
        ),
        breaks_lexdfs=False,
    ),
)
BY_LINK = {rule.link: rule for rule in RULES}
