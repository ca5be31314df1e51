"""What the judge and the Debugger make of a wrong trace: its lists, its phase and its tools."""

import json
import random
import re

import pytest

from cclex.cli import app_server, main
from cclex.features.debugger.loaded_trace import SavedTrace
from cclex.features.debugger.program_trace import ProgramTraceFilm
from cclex.judge import logged_invariants, trace_verdict
from cclex.judge.linked_lists import ListCheck
from cclex.judge.small_cases import Case
from cclex.judge.step_rules import Rule
from cclex.run import trace_jsonl, trace_queries
from cclex.run.invariants import Invariant
from cclex.scenes.marked_text import vertices_in
from cclex.scenes.scene import PICTURE_ROOMS
from cclex.ui import opening
from tests.judge.test_traces import CASES, fault_of, logged, queue_run, written
from tests.support import student
from tests.support.films import all_frames, check_scene

CLIQUE = Case(4, tuple((u, v) for v in range(4) for u in range(v)))
SOUND = {0: (None, 1), 1: (0, 2), 2: (1, 3), 3: (2, None)}
HALVES = [(0, None, 1), (2, 2, 3)]


def listed(links, parts):
    nodes = [{"vertex": u, "prev": before, "next": after} for u, (before, after) in links.items()]
    sub_classes = [dict(zip("fcl", part, strict=True)) for part in parts]
    return {"event": "list", "layer": 1, "nodes": nodes, "sub_classes": sub_classes}


def film_of(case, rows):
    saved = SavedTrace(written(case, rows).encode(), "")
    return ProgramTraceFilm(saved.doc, saved.judgement)


@pytest.mark.parametrize(
    ("links", "parts"),
    [
        (SOUND, HALVES),
        (dict(reversed(SOUND.items())), HALVES[::-1]),
        (SOUND | {1: (0, -1), 2: (-1, 3)}, [*HALVES, (None, None, None)]),
    ],
)
def test_a_sound_list_passes_in_any_order_and_as_one_list_or_several(links, parts):
    assert fault_of(CLIQUE, [listed(links, parts)]) is None
    trace = trace_jsonl.loads(written(CLIQUE, [listed(links, parts)])).trace
    assert trace_jsonl.loads(trace_jsonl.dumps(trace)).trace == trace


@pytest.mark.parametrize(
    ("links", "parts", "words", "marked"),
    [
        (SOUND | {2: (0, 3)}, HALVES, "the next of 1 is 2, but the prev of 2 is 0", "l:prev2"),
        (SOUND | {3: (2, 1)}, HALVES, "cycle: the next of 3 leads back to 1", "l:next3"),
        (SOUND, [(0, 3, 1), HALVES[1]], "c of sub-class 1 is 3, which is outside", "l:c0"),
        (SOUND, [(0, None, 2), HALVES[1]], "l of sub-class 1 is 2, which is outside", "l:l0"),
        (SOUND, [(0, None, 2)], "3 cannot be reached within any sub-class", "l:l0"),
        ({0: (None, 1), 1: (0, None)}, HALVES[:1], "2 cannot be reached.", "v:2"),
    ],
)
def test_a_broken_list_is_named_and_marked(links, parts, words, marked):
    rows = [listed(SOUND, HALVES), listed(links, parts)]
    fault = fault_of(CLIQUE, rows)
    assert (fault.event, fault.phase, fault.rule) == (2, "refinement", Rule.LINKS)
    assert words in fault.cause
    scene = film_of(CLIQUE, rows).frame("step", 2).picture(PICTURE_ROOMS["wide"])
    assert marked in {mark.key for mark in scene.marks if mark.role == "alert"}


def test_any_links_at_all_can_be_drawn_and_pass_only_if_they_share_out_the_class():
    rng = random.Random(0)
    for _ in range(150):
        pick = lambda k: tuple(rng.choices([None, 0, 1, 2, 3], k=k))  # noqa: E731
        links = {u: pick(2) if rng.random() < 0.3 else SOUND[u] for u in rng.sample(range(4), 4)}
        film = film_of(CLIQUE, [listed(links, [pick(3) for _ in range(rng.randint(0, 3))])])
        check_scene(film.frame("step", 1).picture(rng.choice(list(PICTURE_ROOMS.values()))))
        walks = ListCheck(film.events[0], [1] * 4, "0123").walks
        assert film.fault or sorted(u for walk in walks for u in walk) == [0, 1, 2, 3]


def test_a_line_may_be_cut_off_anywhere():
    whole = written(CLIQUE, []).encode()
    line = json.dumps(listed(SOUND, HALVES) | {"note": "τ}"}, ensure_ascii=False).encode()
    for end in range(1, len(line)):
        loaded = trace_jsonl.loads(whole + line[:end])
        assert (loaded.trace.events, loaded.cut_off) == ((), 2)
    assert "Line 2 is cut off" in trace_verdict.describe(loaded)


@pytest.mark.parametrize("kinds", [{"class", "refine", "refined"}, {"refined"}, {"refine"}])
@pytest.mark.parametrize("words", ["has lost", "repeats", "has gained"])
def test_a_class_that_does_not_keep_its_vertices_is_a_fault_of_the_refinement(kinds, words):
    case, _ = queue_run()
    rows = [row for row in logged(case) if row["event"] in kinds]
    own = rows[-1]["vertices"]
    changed = {"has lost": own[1:], "repeats": own * 2, "has gained": own + rows[0]["vertices"]}
    fault = fault_of(case, [*rows[:-1], rows[-1] | {"vertices": changed[words]}])
    assert (fault.phase, fault.rule) == ("refinement", Rule.VERTICES) and words in fault.cause


def test_wrong_classes_are_blamed_on_the_layers_and_break_the_lemmas():
    case = CASES[-1]
    rows = logged(case, "largest")
    assert fault_of(case, [row for row in rows if row["event"] == "refined"]).phase == "layers"
    film = film_of(case, rows)
    assert film.fault.rule is Rule.CLASSES
    assert film.failures[0][:2] == (Invariant.LEMMA_2, film.fault.event)


@pytest.mark.parametrize("kinds", [{"split"}, {"pop"}, {"pop", "pull", "split", "no_split"}])
def test_the_tools_follow_a_trace_that_logs_only_some_kinds(kinds):
    case, rows, owners = CASES[-1], [], []
    for row in logged(case, "queue"):
        if row["event"] == "refine":
            i = row["layer"]
        if row["event"] in kinds:
            rows.append(row)
            owners.append((i, row["pivot"]))
    film = film_of(case, rows)
    assert film.pivot_ends == list({owner: k for k, owner in enumerate(owners, 1)}.values())
    assert film.class_ends[1:] == list({i: k for k, (i, _) in enumerate(owners, 1)}.values())
    i, pivot = owners[-1]
    in_class = [k for k, owner in enumerate(owners, 1) if owner[0] == i]
    assert film.matching(trace_queries.Condition(classes=[i]), "") == in_class
    assert film.story(pivot)[-1] == len(rows)
    assert len(list(all_frames(film))) == len(rows) + 1


def test_the_app_takes_a_trace_as_its_file(tmp_path, monkeypatch, capsys):
    case, rows = queue_run()
    (path := tmp_path / "mine.jsonl").write_text(written(case, rows)[:-9])
    opened = []
    monkeypatch.setattr(app_server, "launch", lambda offered, *_: opened.append(offered))
    monkeypatch.setattr(opening, "starting", opening.StartingFile())
    assert main(["app", str(path)]) == 0
    assert opening.starting.trace.beside == opened[0].doc.graph_key
    assert capsys.readouterr().out.startswith(f"Step {fault_of(case, rows).event}, on line")


@pytest.mark.parametrize("kinds", [{"pop", "refined"}, {"split", "done"}, {"refined"}])
@pytest.mark.parametrize("mistake", ["next-only", "queue", "top-only"])
def test_a_missing_push_or_pop_is_named_if_the_trace_logs_that_kind(mistake, kinds):
    named = set()
    for case in CASES[::3]:
        rows = [row for row in logged(case, mistake) if row["event"] in {"push", *kinds}]
        if (fault := fault_of(case, rows)) is None:
            continue
        if told := re.search(r"never pushes (\d+) on the stack of class (\d+)", fault.cause):
            pivot, i = map(int, told.groups())
            assert not any((row.get("pivot"), row.get("layer")) == (pivot, i) for row in rows)
            assert fault.rule is Rule.STACK and pivot in fault.vertices
        elif mistake == "next-only":
            assert not any(row["event"] == "push" for row in rows)
        named |= set(re.findall("never (pushes|pops)", fault.cause))
        unlogged = fault_of(case, [row for row in rows if row["event"] != "push"])
        assert not unlogged or "never pushes" not in unlogged.cause
    if mistake == "next-only":
        assert "pushes" in named
    else:
        assert named == ({"pops"} if mistake == "top-only" and "pop" in kinds else set())


@pytest.mark.parametrize("mistake", student.WRONG)
def test_the_wrong_step_marks_only_vertices_that_its_verdict_names(mistake):
    for case in CASES[-4:]:
        for kinds in ({"class", "refined"}, {"done"}, {"pop", "split"}):
            film = film_of(case, [row for row in logged(case, mistake) if row["event"] in kinds])
            if film.fault:
                marked = film.frame("step", film.fault.event).highlights.vertices
                assert set(marked.values()) == {"alert"}
                assert "more" in film.fault.cause or set(marked) <= {*vertices_in(film.fault.cause)}
                assert film.fault.rule is not Rule.ORDER or len(marked) == 2


def test_a_queue_whose_trace_stops_early_is_not_said_to_lose_a_pivot():
    case, rows = queue_run()
    assert "come off a stack" in fault_of(case, rows[: fault_of(case, rows).event]).cause


def test_a_pivot_that_is_missing_from_a_deep_stack_is_in_the_picture():
    n = 60  # 0 and 1 are the second class, and only the last pivot, 2, tells them apart
    case = Case(n, tuple((u, v) for v in range(n) for u in range(v) if (u, v) != (0, 2)))
    case = Case(n + 1, (*case.edges, *((u, n) for u in range(2, n))))
    rows = [row for row in logged(case) if row["event"] in ("push", "pop", "refined")]
    film = film_of(case, [row for row in rows if row.get("pivot") != 2])
    assert "never pushes ⟦2⟧" in film.fault.cause
    scene = film.frame("step", film.fault.event).picture(PICTURE_ROOMS["wide"])
    assert 2 in {mark.vertex for mark in scene.marks if mark.role == "alert"}
    assert "left out" not in scene.title


def test_the_wrong_line_is_quoted_as_the_program_wrote_it():
    line = '{"label": 7,  "event": "label", "vertex": 3, "mine": true}'
    text = f"{written(CLIQUE, [])}\r\n{line}\r\n"
    assert SavedTrace(text.encode("utf-16"), "").wrong_line == line


def test_the_labels_of_links_from_a_vertex_to_itself_are_clear_of_the_arrows():
    film = film_of(CLIQUE, [listed(SOUND | {0: (0, 0)}, HALVES)])
    marks = {m.key: m for m in film.frame("step", 1).picture(PICTURE_ROOMS["wide"]).marks}
    labels, loops = ([marks[f"{shape}:{side}0"] for side in ("next", "prev")] for shape in "tl")
    lowest = max(loop.y + max(0, loop.h) + 0.75 * abs(loop.bend) for loop in loops)
    assert all(label.y - label.h / 2 >= lowest for label in labels)
    assert abs(labels[0].x - labels[1].x) > 30


@pytest.mark.parametrize(
    ("invariant", "reason"),
    [
        (Invariant.SMALLEST_LABEL, "the “class” events of the trace have no “label”"),
        (Invariant.LEMMA_4, "the τ of the “done” event does not list each vertex once"),
        (Invariant.LEMMA_1, "the trace has no “label” event"),
    ],
)
def test_an_invariant_that_cannot_be_checked_says_what_the_trace_lacks(invariant, reason):
    rows = [{"event": "class", "layer": 1, "vertices": [0, 1, 2, 3]}, {"event": "done", "tau": [0]}]
    trace = film_of(CLIQUE, rows).trace
    assert invariant not in logged_invariants.checked(trace)
    assert logged_invariants.obstacle(invariant, trace) == reason
