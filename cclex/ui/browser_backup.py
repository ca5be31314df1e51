"""A copy of the workspace that the open page holds, for a server that is restarted under it.

The copy is small, so it leaves out files, traces and graphs that are too large for a link.
"""

import json
from typing import Any

from cclex.errors import CclexError
from cclex.formats import within
from cclex.formats.own.link import read_link
from cclex.graph.document import Document
from cclex.ui import worker_tasks
from cclex.ui.workspace import UNDO_DEPTH, Choices, Cursor, History, HistoryEntry, Workspace

_LONGEST_FIELD = 20_000  # characters
_LINKED_UP_TO = 2_000  # vertices and edges; a link for a larger graph takes too long to write


def _link(doc: Document) -> str | None:
    is_cheap = doc.has_computed("link") or doc.n + len(doc.edges) <= _LINKED_UP_TO
    return doc.link if is_cheap else None


def write(workspace: Workspace) -> tuple[str, bool]:
    """The copy as JSON, and whether it holds the whole workspace."""
    entries, choices = workspace.history.entries, workspace.choices
    links = [_link(entry.doc) for entry in entries]
    fields = {k: value for k, value in choices.fields.items() if len(str(value)) <= _LONGEST_FIELD}
    is_whole = (
        all(links)
        and not any(entry.source or entry.doc.repair or entry.doc.answer for entry in entries)
        and not choices.trace
        and len(fields) == len(choices.fields)
    )
    content = {
        "earlier": list(filter(None, links[: workspace.history.index])),
        "later": list(filter(None, links[workspace.history.index + 1 :])),
        "fields": fields,
        "records": choices.records,
        "cursors": choices.cursors,
        "accepted": choices.accepted,
        "whole": is_whole,
    }
    return json.dumps(content), is_whole


def read(backup: str, doc: Document) -> tuple[Workspace, bool]:
    """The workspace around `doc`, and whether it is whole. A damaged copy gives `doc` alone."""
    try:
        content = json.loads(backup)
        earlier, later = _entries(content["earlier"]), _entries(content["later"])
        choices = Choices(
            cursors={
                slot: (film, Cursor(str(level), int(tick)))
                for slot, (film, (level, tick)) in content["cursors"].items()
            },
            records={name: dict(record) for name, record in content["records"].items()},
            accepted=list(map(str, content["accepted"])),
        )
        for key, value in content["fields"].items():
            choices.set_field(key, value, object())
        history = History([*earlier, HistoryEntry(doc), *later], len(earlier))
        return Workspace(history, choices), content["whole"] is True
    except (CclexError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
        return Workspace.of(doc), False


def _entries(links: Any) -> list[HistoryEntry]:
    return [HistoryEntry(linked_document(link)) for link in links[-UNDO_DEPTH:]]


def linked_document(link: str) -> Document:
    with within(worker_tasks.QUICK._replace(size=worker_tasks.APP.size)):
        return Document.from_graph(read_link(link))
