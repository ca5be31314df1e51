"""Takes the sandbox's edits, in order and once each, and answers its other questions."""

import hashlib
import threading
import time
from collections.abc import Mapping

from cclex.errors import CclexError
from cclex.features.sandbox import preview, sentences
from cclex.graph import edit_requests
from cclex.graph.document import Document
from cclex.player import payload
from cclex.ui.session import Session

_OTHER_GRAPH = "The graph had been replaced in the meantime."
_REMEMBERED = 1_000  # ids of edits


def blank() -> Document:
    return Document("New graph", (), ())


class EditDesk:
    """An edit is in the workspace before it is answered, so leaving the page cannot lose it.

    Questions come on the route, outside the page's thread, so they and the page take turns.
    """

    def __init__(self, session: Session) -> None:
        self._session, self._lock = session, threading.Lock()
        self._done: list[object] = []
        self._doc = session.doc
        self._before: Document | None = None
        self._camera = self._revision = time.time()
        self._state: tuple[object, str] = (None, "")

    def state(self) -> str:
        """The JSON of what is to be shown. Of two states, the later has the higher `revision`."""
        with self._lock:
            return self._current()

    def answer(self, question: Mapping[str, object]) -> str:
        try:
            match question:
                case {"edits": list(edits), "on": str(on)}:
                    return self._commit([edit for edit in edits if isinstance(edit, dict)], on)
                case {"trial": dict(edit)} if self._session.doc.playable:
                    return payload.dumps({"view": preview.preview(self._session.doc, edit)})
                case {"picked": str(name)}:
                    return payload.dumps({"partners": preview.partners(self._session.doc, name)})
        except CclexError as error:
            return payload.dumps({"error": str(error)})
        return "{}"

    def _commit(self, edits: list[dict[str, object]], on: str) -> str:
        with self._lock:
            fresh, error = [edit for edit in edits if edit.get("id") not in self._done], ""
            self._done = [*self._done[-_REMEMBERED:], *(edit.get("id") for edit in fresh)]
            self._follow(self._session.doc, None)
            if len(fresh) == len(edits) and on != _mark(self._doc):
                fresh, error = [], _OTHER_GRAPH
            for edit in fresh:
                try:
                    self._make(edit)
                except CclexError as refusal:
                    error = str(refusal)
            return f'{{"error":{payload.dumps(error)},"state":{self._current()}}}'

    def _make(self, edit: Mapping[str, object]) -> None:
        session, before = self._session, self._session.doc
        if travel := {"undo": session.undo, "redo": session.redo}.get(str(edit.get("edit"))):
            travel()
            self._follow(session.doc, before if _is_one_drawing(before, session.doc) else None)
        elif edit.get("edit") == "new":
            if before.n or before.origin:
                session.open(blank())
            self._follow(session.doc, None)
        else:
            before.require_playable()
            changed = edit_requests.apply(before, edit)
            if session.doc is not before:
                raise CclexError(_OTHER_GRAPH)
            if changed is not before:
                session.change(changed)
            self._follow(changed, before)

    def _follow(self, doc: Document, before: Document | None) -> None:
        """Without `before`, `doc` is another graph, for which the camera starts anew."""
        if doc is not self._doc:
            self._doc, self._before = doc, before
            self._camera += before is None

    def _current(self) -> str:
        session = self._session
        self._follow(session.doc, None)
        doc, history, query = self._doc, session.history, session.url()
        is_explained = doc.playable and sentences.has_reason(doc)
        key = (doc.key, history.index, history.can_redo, self._camera, is_explained, query)
        if key != self._state[0]:
            self._revision = max(time.time(), self._revision + 0.001)
            state = {
                "revision": self._revision,
                "camera": self._camera,
                "mark": _mark(doc),
                "query": query,
                "canUndo": history.can_undo,
                "canRedo": history.can_redo,
                "view": preview.view(doc, self._before) if doc.playable else None,
            }
            self._state = key, payload.dumps(state)
        return self._state[1]


def _mark(doc: Document) -> str:
    """Names the graph that an edit is meant for. It is the same after a reload."""
    return hashlib.sha256((doc.link or doc.key).encode()).hexdigest()[:20]


def _is_one_drawing(one: Document, other: Document) -> bool:
    """Whether the two drawings differ in one vertex at most, as they do after an edit."""
    if not (one.playable and other.playable) or abs(one.n - other.n) > 1:
        return False
    if one.origin and other.origin:
        return one.title.removesuffix(" (edited)") == other.title.removesuffix(" (edited)")
    ours, theirs = (set(zip(doc.names, doc.drawing, strict=True)) for doc in (one, other))
    return len(ours - theirs) <= 1 and len(theirs - ours) <= 1
