"""Practice: the student makes every move, and each step shows only the moves made so far."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import chain, pairwise

from cclex.errors import CclexError
from cclex.features.homework import hand_in
from cclex.graph.document import Document
from cclex.judge import common_mistakes
from cclex.scenes.film import Chapter, Frame, Question, Slides, Table, Words
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import phrase, row, sub, v
from cclex.scenes.pictures import arc_diagrams
from cclex.scenes.scene import Picture, Room, Scene, Sketch
from cclex.scenes.walkthrough import definitions_and_reasons, wrong_answer_feedback
from cclex.scenes.walkthrough.wrong_answer_feedback import Parts

MOST = 12  # vertices
_RULES = (
    "You have two tries at each question. A right answer earns one mark at the first try and half "
    "a mark at the second. “Show me” gives up a question and shows its answer. At "
    "the last step you can download your answers."
)


class Practice(Slides):
    def __init__(self, doc: Document) -> None:
        if not 0 < doc.n <= MOST or doc.order is None or doc.umbrella:
            raise CclexError(
                f"Practice takes 1 to {MOST} vertices, in an ordering with no umbrella."
            )
        self.doc, self.sigma, self.everyone = doc, doc.problem.sigma, tuple(range(doc.n))
        self.first = common_mistakes.first_labels(doc.adjacency, self.sigma)
        # The working so far, which grows as the slides are made.
        self.classes: list[list[int]] = []
        self.stacks: dict[int, list[int]] = {}
        self.refined: list[list[int]] = []
        self.slides: list[Frame] = []
        chapters = []
        for title, part in (
            ("Labels", self._labels),
            ("Classes", self._classes),
            ("Stacks and splits", self._refinement),
        ):
            # A chapter starts at the step from which its first question is asked.
            chapters.append(Chapter(title, len(self.slides) - (title == "Classes")))
            self.slides += part()
        # A question is asked while the previous frame is shown, so that frame needs its "Why?".
        for frame, following in pairwise(self.slides):
            if following.question:
                frame.words = frame.words._replace(why=following.words.why)
        self.plan("Practice", len(self.slides), chapters, {"current": "current", "done": "done"})
        self.outline.has_questions = self.outline.guided = True
        self.outline.hand_in = hand_in.heading(doc)

    def slide(self, index: int) -> Frame:
        return self.slides[index]

    def _frame(
        self, words: Words, highlights: Highlights, picture: Picture, question: Question | None
    ) -> Frame:
        rows = tuple(
            (
                sub("P", i + 1),
                row(members),
                (row(self.stacks[i]) or "∅") if i in self.stacks else "",
                row(self.refined[i]) if i < len(self.refined) else "",
            )
            for i, members in enumerate(self.classes)
        )
        # While the player asks questions, it shows the student's own answers instead of this table.
        header = ("Class", "In the order π", "S_{i}, as pushed", "τ_{i}")
        table = Table(
            "The solution so far", header, (14, 29, 32, 25), rows, empty="No class is formed yet."
        )
        tau = " | ".join(row(part, separator=" ") for part in self.refined) or "∅"
        name = "τ" if sum(map(len, self.refined)) == self.doc.n else "τ so far"
        return Frame(words, highlights, picture, table, strip=f"{name}:  {tau}", question=question)

    def _labels(self) -> Iterator[Frame]:
        doc, label = self.doc, dict[int, int]()
        sentence = f"{doc.title}: run the algorithm by hand. Go forward (→) for each question."
        words, question = Words(sentence, _RULES, definitions_and_reasons.WHY_START), None
        for u in (*self.sigma[::-1], None):
            highlights = Highlights().light([] if u is None else [u], "current")
            picture = partial(
                _labelled, doc, highlights, dict(label), "Each line or arc is an edge."
            )
            yield self._frame(words, highlights, picture, question)
            if u is not None:
                label[u] = self.first[u]
                sentence = f"The first label of {v(u)} is {label[u]}."
                words = Words(
                    sentence, definitions_and_reasons.LABEL, definitions_and_reasons.WHY_LABEL
                )
                question = Question(
                    f"What is the first label of {v(u)}, #({v(u)})?",
                    label[u],
                    key=f"label {doc.names[u]}",
                    topic=f"Label of {v(u)}",
                )
                question = wrong_answer_feedback.of_label(question, doc, u)

    def _classes(self) -> Iterator[Frame]:
        doc, classes = self.doc, self.classes
        while len(visited := list(chain(*classes))) < doc.n:
            members = common_mistakes.next_class(
                doc.adjacency, self.first, classes, doc.problem.ties
            )
            name, now = sub("P", len(classes) + 1), wrong_answer_feedback.labels_after(doc, classes)
            prompt = f"Which vertices form the class {name}? Pick them all."
            if classes:
                prompt = f"Visit every vertex of {sub('P', len(classes))}. {prompt}"
            question = Question(
                prompt,
                vertices=tuple(sorted(members)),
                choices=self.everyone,
                key=f"class {len(classes) + 1}",
                topic=f"Class {name}",
            )
            question = wrong_answer_feedback.of_class(question, doc, classes)
            classes.append(members)
            highlights = Highlights().light(visited, "done").light(members, "current")
            label = {u: now[u] for u in self.sigma if u not in visited}
            caption = f"These are the labels before {name} is visited."
            picture = partial(_labelled, doc, highlights, label, caption)
            sentence = f"The smallest label is {now[members[0]]}, so {name} = {{{row(members)}}}."
            words = Words(
                sentence, definitions_and_reasons.CLASS, definitions_and_reasons.WHY_CLASS
            )
            yield self._frame(words, highlights, picture, question)

    def _refinement(self) -> Iterator[Frame]:
        doc, classes = self.doc, self.classes
        rule = "the reverse of its order in σ" if doc.plus else "the given tie order"
        sentence = f"Each class starts in {rule}. {sub('P', 1)} has no pivots to change that"
        self.stacks[0] = []
        self.refined.append(classes[0])
        for i in range(1, len(classes)):
            words = Words(
                f"{sentence}, so {self._latest()}.",
                definitions_and_reasons.PIVOT,
                definitions_and_reasons.WHY_PUSH,
            )
            yield self._refining_frame(words, [classes[i]], None)
            yield from self._refine(i)
            sentence = f"No remaining pivot could split {sub('P', i + 1)}"
        words = Words(
            f"{sentence}, so {self._latest()}. τ is complete.", definitions_and_reasons.RESULT
        )
        picture = partial(arc_diagrams.layered_order, doc, Highlights(), self.refined)
        yield self._frame(
            words._replace(why=definitions_and_reasons.WHY_RESULT), Highlights(), picture, None
        )

    def _latest(self) -> str:
        return f"{sub('τ', len(self.refined))} = {row(self.refined[-1], separator=' ')}"

    def _refine(self, i: int) -> Iterator[Frame]:
        stack = self.stacks[i] = common_mistakes.stack_of(
            self.doc.adjacency, self.classes, self.refined
        )
        parts = [self.classes[i]]
        if stack:
            yield self._filling(i)
        while stack and len(parts) < len(self.classes[i]):
            yield self._popping(i, parts, stack)
            *stack, pivot = stack
            after = common_mistakes.split(parts, self.doc.adjacency[pivot])
            yield self._splitting(i, parts, after, stack, pivot)
            parts = after
        self.refined.append(list(chain(*parts)))

    def _filling(self, i: int) -> Frame:
        stack, name, pile = self.stacks[i], sub("P", i + 1), sub("S", i + 1)
        asked = Question(
            f"Fill {pile}, the stack of {name}. Pick its pivots in the order in which they are "
            "pushed.",
            vertices=tuple(stack),
            choices=self.everyone,
            ordered=True,
            key=f"stack {i + 1}",
            topic=f"Stack {pile}",
        )
        asked = wrong_answer_feedback.of_stack(asked, self.doc, self.classes, self.refined)
        sentence = f"The stack {pile} receives {phrase(stack, MOST)}"
        sentence += ", in that order." if stack[1:] else "."
        words = Words(sentence, definitions_and_reasons.PIVOT, definitions_and_reasons.WHY_PUSH)
        return self._refining_frame(words, [self.classes[i]], stack, question=asked)

    def _popping(self, i: int, parts: Parts, stack: Sequence[int]) -> Frame:
        (*rest, pivot), pile = stack, sub("S", i + 1)
        words = Words(
            f"Pivot {v(pivot)} is popped from {pile}.",
            definitions_and_reasons.REFINE,
            definitions_and_reasons.WHY_POP,
        )
        if not rest:
            return self._refining_frame(words, parts, rest, pivot)
        number = len(self.stacks[i]) - len(rest)
        asked = Question(
            f"Which pivot is popped next from the stack {pile}?",
            vertices=(pivot,),
            choices=self.everyone,
            size=1,
            key=f"pop {i + 1}.{number}",
            topic=f"Pop {number} from {pile}",
        )
        return self._refining_frame(
            words, parts, rest, pivot, wrong_answer_feedback.of_pop(asked, stack)
        )

    def _splitting(
        self, i: int, before: Parts, after: Parts, stack: Sequence[int], pivot: int
    ) -> Frame:
        name, written = sub("P", i + 1), " ".join(f"({row(part)})" for part in after)
        if after == before:
            # It is not asked, because its answer would be a copy of the picture.
            sentence = f"Pivot {v(pivot)} splits no sub-class, so {name} stays as {written}."
            words = Words(
                sentence, definitions_and_reasons.SPLIT, definitions_and_reasons.WHY_WHOLE
            )
            return self._refining_frame(words, after, stack, pivot)
        asked = Question(
            f"Split {name} by pivot {v(pivot)}. Pick all of {name} in its new order. Then press "
            "“cut” in each gap where one sub-class ends and the next begins.",
            vertices=tuple(chain(*after)),
            choices=tuple(sorted(self.classes[i])),
            ordered=True,
            cuts=tuple(part[-1] for part in after[:-1]),
            key=f"split {i + 1}.{len(self.stacks[i]) - len(stack)}",
            topic=f"Split of {name} by {v(pivot)}",
        )
        asked = wrong_answer_feedback.of_split(asked, self.doc, before, pivot)
        sentence = f"Pivot {v(pivot)} splits {name} into {written}."
        words = Words(sentence, definitions_and_reasons.SPLIT, definitions_and_reasons.WHY_SPLIT)
        return self._refining_frame(words, after, stack, pivot, asked)

    def _refining_frame(
        self,
        words: Words,
        parts: Parts,
        stack: Sequence[int] | None,
        pivot: int | None = None,
        question: Question | None = None,
    ) -> Frame:
        """A frame with the current class split into `parts`. `stack` is None until it is filled."""
        i, highlights = len(self.refined), Highlights().light(chain(*self.refined), "done")
        highlights.light(chain(*parts) if pivot is None else [pivot], "current")
        caption = f"{sub('P', i + 1)} is next."
        if stack is not None:
            caption = f"The stack {sub('S', i + 1)}, in the order of pushing: {row(stack) or '∅'}"
        cut: list[Parts] = [[members] for members in (*self.refined, *self.classes[i:])]
        cut[i] = parts
        picture = partial(_boxed, self.doc, highlights, cut, i, caption)
        return self._frame(words, highlights, picture, question)


def _labelled(
    doc: Document, highlights: Highlights, label: Mapping[int, int], caption: str, room: Room
) -> Scene:
    sketch = Sketch(doc, highlights, room)
    arc_diagrams.write_under(
        sketch, arc_diagrams.arc_diagram(sketch, "σ", doc.problem.sigma, (), caption), label
    )
    return sketch.scene("σ and the labels so far")


def _boxed(
    doc: Document, highlights: Highlights, cut: Sequence[Parts], at: int, caption: str, room: Room
) -> Scene:
    """The classes in a row under their arcs, with a box for each sub-class."""
    sketch = Sketch(doc, highlights, room)
    order = [u for parts in cut for part in parts for u in part]
    spots, _, tiers = arc_diagrams.arc_diagram(sketch, "", order, (), caption)
    pad = sketch.cell / 2 + (4 if sketch.chip > 26 else 2)
    for i, parts in enumerate(cut if tiers == 1 else ()):
        for part in parts:
            (left, y), (right, _) = spots[part[0]], spots[part[-1]]
            box = (left - pad, y - sketch.chip / 2 - 5, right - left + 2 * pad, sketch.chip + 10)
            sketch.box(f"part{order.index(part[0])}", *box, lit=i == at)
        (left, y), (right, _) = spots[parts[0][0]], spots[parts[-1][-1]]
        name, y = sub("τ" if i < at else "P", i + 1), y + sketch.chip / 2 + 19
        sketch.text(f"class{i}", (left + right) / 2, y, name, "current" if i == at else "muted")
    return sketch.scene("τ so far, then the classes to come")
