"""What a tab keeps, how it is stored, and what an address restores. No browser is needed."""

from dataclasses import dataclass, field

import networkx as nx
import pytest

from cclex.graph import editing, repairs
from cclex.graph.document import Document
from cclex.graph.raw_input import RawInput
from cclex.graph.samples import samples
from cclex.ui import browser_backup, reload_store, workspace
from cclex.ui.opening import restored
from cclex.ui.session import Session
from cclex.ui.workspace import UNDO_DEPTH, UNDO_SIZE, Cursor, TraceFile, Workspace


@dataclass
class Notes:
    number: int = 0
    words: list[str] = field(default_factory=list)


@pytest.fixture(autouse=True)
def empty_store(monkeypatch):
    monkeypatch.setattr(reload_store, "_stored", {})


def titles(session):
    return [entry.doc.title for entry in session.history.entries]


def worked_in(browser="mine"):
    """A tab that has read a hole from a file, repaired it, and typed and chosen something."""
    session = restored({}, browser)
    given = RawInput(b"a b\nb c\nc d\nd e\ne a\n", "hole.txt")
    given.read()
    session.open(given.doc, given)
    session.change(repairs.add_edges(session.doc))
    session.record(Notes).words.append("kept")
    session.record(Notes).number = 7
    session.choices.set_field("typed", "a b", "")
    session.cursor = Cursor("step", 3)
    return session


def test_a_reload_restores_the_history_the_repair_the_reading_and_the_records():
    before = worked_in()
    after = restored(before.url(), "mine")
    assert after.greeting is None and titles(after) == titles(before)
    assert after.doc.repair.added == before.doc.repair.added != ()
    assert (after.source.data, after.source.notes) == (before.source.data, before.source.notes)
    assert (after.record(Notes), after.cursor) == (Notes(7, ["kept"]), Cursor("step", 3))
    assert after.choices.fields == {"typed": "a b"}
    after.undo()
    assert after.doc.order is None and after.source.name == "hole.txt"
    after.undo()
    assert after.source is None


def test_a_duplicated_tab_goes_its_own_way():
    first = worked_in()
    second = restored(first.url(), "mine")
    second.record(Notes).words.append("only here")
    second.undo()
    assert restored(first.url(), "mine").record(Notes).words == ["kept"]


def test_someone_who_is_sent_the_address_gets_the_graph_but_no_file_or_history():
    mine = worked_in()
    theirs = restored(mine.url(), "theirs")
    assert theirs.doc.edges == mine.doc.edges and theirs.cursor == mine.cursor
    assert len(titles(theirs)) == 1 and theirs.source is None and not theirs.choices.fields


def test_a_bookmark_opens_its_own_graph_although_the_tab_has_gone_on():
    session = worked_in()
    bookmark, edges = session.url(), session.doc.edges
    session.open(samples()["figure-1"])
    later = restored(bookmark, "mine")
    assert later.doc.edges == edges
    later.undo()
    assert later.doc.title == "Figure 1 of the paper"


def test_what_the_server_no_longer_has_is_named_and_nothing_else():
    plain, worked, traced = restored({}), worked_in(), restored({})
    traced.choices.trace = TraceFile.of("t", b"", traced.doc)
    reload_store._stored.clear()
    assert restored(plain.url()).greeting is None
    assert "Undo history" in restored(worked.url()).greeting.text
    assert "trace or answer" in restored(traced.url()).greeting.text


@pytest.mark.parametrize("damage", [{"at": "x"}, {"at": "-1"}, {"detail": "x"}, {"step": "1.5"}])
def test_a_link_with_a_bad_step_opens_its_graph_and_does_not_deny_it(damage):
    session = restored({"g": samples()["figure-1"].link, "show": "matching"} | damage)
    assert (session.doc.n, session.cursor.tick, session.arrival) == (5, 0, {"show": "matching"})
    assert "could not be opened" not in session.greeting.title
    assert "The graph was opened" in session.greeting.text


def test_the_pages_backup_restores_a_restarted_server_and_admits_what_it_lacks():
    session = restored({})
    session.change(editing.toggle_edge(session.doc, 0, 1))
    session.change(editing.toggle_edge(session.doc, 0, 2))
    session.undo()
    session.record(Notes).number = 7
    with_file = worked_in()
    reload_store._stored.clear()
    after = restored(session.url(), backup=browser_backup.write(session.workspace)[0])
    assert [e.doc.edges for e in after.history.entries] == [
        e.doc.edges for e in session.history.entries
    ]
    assert (after.history.index, after.record(Notes).number, after.greeting) == (1, 7, None)
    after = restored(with_file.url(), backup=browser_backup.write(with_file.workspace)[0])
    assert "load the file again" in after.greeting.text and after.choices.fields


@pytest.mark.parametrize("backup", ["{", "[]", '{"earlier": [1]}', '{"earlier": ["1.x"]}'])
def test_a_damaged_backup_leaves_the_graph(backup):
    session = restored({"g": samples()["figure-1"].link}, backup=backup)
    assert session.doc.n == 5 and session.greeting


def test_what_a_session_keeps_is_bounded():
    session = Session(Workspace.of(Document("", (), ())))
    for n in range(3 * UNDO_DEPTH):
        session.open(Document("", tuple(range(n)), ()))
        assert session.keep("film", session.doc.key, lambda n=n: n) == n
    assert (session.history.index, len(session._kept)) == (UNDO_DEPTH, 1)
    for k in range(20):
        session.open(Document(f"{k}", tuple(range(200)), tuple(nx.complete_graph(200).edges)))
    assert sum(len(entry.doc.edges) for entry in session.history.entries[:-2]) <= UNDO_SIZE
    assert titles(session) == list(map(str, range(9, 20)))
    for k in range(2 * workspace.MOST_FIELDS):
        session.choices.set_field(f"{k}", "typed", "")
    assert len(session.choices.fields) == workspace.MOST_FIELDS


def test_the_store_drops_the_oldest_history_before_any_graph(monkeypatch):
    old, new = worked_in(), worked_in()
    old.store()
    new.store()
    sizes = [stored.size for stored in reload_store._stored.values()]
    monkeypatch.setattr(reload_store, "BUDGET", sum(sizes) - 1)
    new.store()
    trimmed = restored(old.url(), "mine")
    assert titles(trimmed) == titles(old)[-1:] and "history" in trimmed.greeting.title
    assert titles(restored(new.url(), "mine")) == titles(new)
    monkeypatch.setattr(reload_store, "BUDGET", sizes[1])
    new.store()
    assert list(reload_store._stored) == [new.tab]
