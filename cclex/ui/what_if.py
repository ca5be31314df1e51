"""'What if?' in the player: edits at a step, compared with the graph on which it was opened.

That graph and its edits are consecutive entries of the history, and showing "before" only moves
along the history. So the address, Share and the other pages always have the graph on the screen.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from cclex.errors import CclexError
from cclex.graph import edit_requests
from cclex.graph.document import Document
from cclex.scenes.walkthrough import what_differs
from cclex.scenes.walkthrough.matching_steps import Matching, Run
from cclex.scenes.walkthrough.what_differs import runs
from cclex.ui.session import Session
from cclex.ui.workspace import Cursor

_RUNS_KEPT = 3


@dataclass
class WhatIfRecord:
    """An anchor is the step that the user last chose: a document's key, a level and a tick."""

    keys: list[str] = field(default_factory=list)  # of "before" and each edit; empty while closed
    edits: list[list[Any]] = field(default_factory=list)  # for each: its kind, and the anchor then
    anchor: list[Any] = field(default_factory=list)
    landed: list[Any] = field(default_factory=list)  # the level and tick that match the anchor
    shows_before: bool = False


@dataclass
class _Scratch:
    done: list[object] = field(default_factory=list)  # the sender and number of the last command
    error: str = ""
    runs: dict[str, Run] = field(default_factory=dict)


class WhatIf:
    def __init__(self, session: Session) -> None:
        self.session = session
        self.kept = session.record(WhatIfRecord)
        self.scratch = session.keep("what if", None, _Scratch)
        if self.is_open and [doc.key for doc in self._docs] != self.kept.keys:
            self._close()  # the graph was changed somewhere else

    @property
    def is_open(self) -> bool:
        return bool(self.kept.keys)

    @property
    def before(self) -> Document:
        return self._docs[0]

    @property
    def _docs(self) -> list[Document]:
        history, count = self.session.history, len(self.kept.keys)
        start = history.index - (0 if self.kept.shows_before else count - 1)
        return [entry.doc for entry in history.entries[max(start, 0) : start + count]]

    def receive(self, call: Mapping[str, object]) -> None:
        """Carries out each command once. The browser repeats them until `data` confirms them."""
        sender, commands, scratch = call.get("sender"), call.get("commands"), self.scratch
        for command in commands if isinstance(commands, list) else ():
            number = command.get("number") if isinstance(command, dict) else None
            last = scratch.done[1] if scratch.done[:1] == [sender] else 0
            if isinstance(number, int) and isinstance(last, int) and number > last:
                scratch.done, scratch.error = [sender, number], ""
                try:
                    self.obey(command)
                except CclexError as error:
                    scratch.error = str(error)
        self.session.store()

    def obey(self, command: Mapping[str, object]) -> None:
        """`do` is open, close, edit, undo or flip. `film`, `level` and `tick` give the step."""
        kept, action = self.kept, command.get("do")
        if action == "close":
            self._close()
            return
        if not self.is_open:
            kept.keys = [self.session.doc.key]
        self._note_step(command)
        if action == "edit":
            self._edit(command)
        elif action == "undo" and kept.edits:
            self._show(before=False)
            self.session.undo()
            kept.anchor, kept.edits, kept.keys = kept.edits[-1][1:], kept.edits[:-1], kept.keys[:-1]
            self._land()
        elif action == "flip" and kept.edits:
            self._show(before=not kept.shows_before)
            self._land()

    def _close(self) -> None:
        vars(self.kept).update(vars(WhatIfRecord()))
        self.scratch.runs.clear()

    def _note_step(self, command: Mapping[str, object]) -> None:
        doc, kept = self.session.doc, self.kept
        match command:
            case {"film": doc.key, "level": str(level), "tick": int(tick)} if runs(doc):
                if [level, tick] != kept.landed:
                    kept.anchor, kept.landed = [doc.key, level, tick], [level, tick]

    def _edit(self, command: Mapping[str, object]) -> None:
        session, kept, doc = self.session, self.kept, self.session.doc
        edit = dict(command)
        if edit.get("edit") not in ("edge", "sigma"):
            raise CclexError("Only an edge or σ can be changed here.")
        match edit:
            case {"names": [str(name)], "by": int(by)} if name in doc.names:
                edit["place"] = doc.problem.sigma.index(doc.names.index(name)) + by
        changed = edit_requests.apply(doc, edit)
        if (changed.edges, changed.problem.sigma) == (doc.edges, doc.problem.sigma):
            return
        if kept.shows_before:  # a new question about the first graph
            kept.keys, kept.edits, kept.shows_before = kept.keys[:1], [], False
            kept.anchor = [doc.key, *kept.landed] if runs(doc) else []
        session.change(changed)
        # The history has a limit, so after many edits "before" is the oldest graph that it has.
        count = min(len(kept.keys), session.history.index)
        kept.keys = [*kept.keys[-count:], changed.key]
        kept.edits = [*kept.edits, [edit["edit"], *kept.anchor]][-count:]
        self._land()

    def _show(self, before: bool) -> None:
        if before != self.kept.shows_before:
            self.session.history.index += -len(self.kept.edits) if before else len(self.kept.edits)
            self.kept.shows_before = before

    def _land(self) -> None:
        """Sends the player to the step that matches the anchor."""
        session, kept = self.session, self.kept
        if not runs(session.doc):
            return
        key, level, tick = kept.anchor or ("", session.cursor.level, 0)
        source = next((doc for doc in self._docs if doc.key == key), None)
        run = self._run(session.doc)
        if source is None:  # it has left the history, and the last step shown is the best guide
            tick = min(kept.landed[1] if kept.landed else 0, len(run.events))
        elif key != session.doc.key:
            tick = Matching(self._run(source), run).tick(level, tick)
        kept.landed = [level if level in run.levels else "step", tick]
        if source is None:
            kept.anchor = [session.doc.key, *kept.landed]
        session.seek(Cursor(*kept.landed))

    def _run(self, doc: Document) -> Run:
        known = self.scratch.runs
        known[doc.key] = known.pop(doc.key) if doc.key in known else Run(doc)
        while len(known) > _RUNS_KEPT:
            del known[next(iter(known))]
        return known[doc.key]

    def data(self) -> dict[str, object]:
        """All that the browser shows of it."""
        kept, session = self.kept, self.session
        data = {"done": self.scratch.done, "error": self.scratch.error, "open": self.is_open}
        key = (session.doc.key, tuple(kept.keys), kept.shows_before)
        return data | session.keep("what if, compared", key, self._compared)

    def _compared(self) -> dict[str, object]:
        kept, shown = self.kept, self.session.doc
        before = self.before if self.is_open else shown
        data = {"sigma": shown.problem.sigma, "origin": what_differs.origin_note(before, shown)}
        if not kept.edits:
            return {**data, "side": None, "summary": "", "steps": None}
        after = self._docs[-1]
        both = (self._run(before), self._run(after)) if runs(before) and runs(after) else None
        by_hand = any(edit[0] == "sigma" for edit in kept.edits)
        matching = both and Matching(*(both if kept.shows_before else both[::-1]))
        return {
            **data,
            "side": "before" if kept.shows_before else "after",
            "summary": what_differs.summary(before, after, both, by_hand),
            "steps": matching and what_differs.step_notes(matching, kept.shows_before),
        }
