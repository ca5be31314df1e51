"""A trace is judged by its meaning, and shown as it went."""

import json
import random
from itertools import combinations

import pytest

from cclex.cli import main
from cclex.features.debugger.debugged_run import DebuggedRun
from cclex.features.debugger.loaded_trace import SavedTrace
from cclex.features.debugger.program_trace import ProgramTraceFilm
from cclex.judge.small_cases import cases_exposing_mistakes, random_case
from cclex.judge.trace_checks import Judgement
from cclex.run import trace_jsonl
from cclex.run.recording import EVENT_TYPES
from cclex.scenes.marked_text import plain
from cclex.scenes.scene import PICTURE_ROOMS
from tests.support import student
from tests.support.films import all_frames, check_scene
from tests.support.machine import ROOT

RNG = random.Random(1)
CASES = [*cases_exposing_mistakes(), *(random_case(n, 0.2, RNG) for n in range(8, 20))]
STYLES = [
    set(EVENT_TYPES),
    set(EVENT_TYPES) - {"pull"},
    {"class", "refined", "done"},
    {"done"},
    *({kind} for kind in EVENT_TYPES),
    *({*pair} for pair in combinations(["push", "pop", "split", "pull", "done"], 2)),
]


def logged(case, *switches):
    rows = []
    student.lexdfs(*case, switches, lambda kind, **fields: rows.append({"event": kind, **fields}))
    return rows


def written(case, rows):
    vertices = list(range(case.n))
    header = {
        "format": "cclex-trace",
        "version": 1,
        "vertices": vertices,
        "edges": case.edges,
        "sigma": vertices,
    }
    return "".join(json.dumps(row) + "\n" for row in (header, *rows))


def fault_of(case, rows):
    return Judgement(
        trace_jsonl.loads(written(case, rows)).trace, list(map(str, range(case.n)))
    ).fault


@pytest.mark.parametrize("variant", student.RIGHT)
def test_a_right_run_is_right_in_every_style_and_wherever_it_stops(variant):
    rng = random.Random(0)
    for case in CASES[::7]:
        rows = logged(case, variant)
        for kinds in (*STYLES, rng.sample(list(EVENT_TYPES), 7)):
            kept = [row for row in rows if row["event"] in kinds]
            by_kind = sorted(kept, key=lambda row: row["event"])
            for events in (kept, by_kind, kept[: rng.randint(0, len(kept))]):
                assert fault_of(case, events) is None, (case, kinds)


@pytest.mark.parametrize("variant", ["ties-left", "ties-random", "skips-idle"])
def test_pivots_that_split_nothing_are_not_held_to_ties_that_the_trace_keeps_to_itself(variant):
    rng = random.Random(2)
    for case in [*CASES, *(random_case(20, 0.4, rng) for _ in range(40))]:
        rows = logged(case, variant)
        for kinds in ({"no_split"}, {"no_split", "split"}, {"split"}, {"pop"}):
            assert fault_of(case, [row for row in rows if row["event"] in kinds]) is None, case


@pytest.mark.parametrize("mistake", student.WRONG)
def test_a_mistake_is_caught_in_its_phase_and_no_sooner_than_it_happens(mistake):
    caught = 0
    for case in CASES:
        rows, right = logged(case, mistake), logged(case)
        if fault_of(case, rows[-1:]) is None:
            continue
        caught += 1
        for kinds in STYLES[:3]:
            kept, due = ([row for row in run if row["event"] in kinds] for run in (rows, right))
            fault = fault_of(case, kept)
            assert kept[: fault.event] != due[: fault.event]
            is_early = kept[fault.event - 1]["event"] in ("label", "bin_move", "class")
            assert (fault.phase == "layers") == is_early
    assert caught


def queue_run():
    case = next(case for case in CASES if fault_of(case, logged(case, "queue")[-1:]))
    return case, logged(case, "queue")


def test_a_queue_is_caught_at_its_first_pop_and_shown_beside_the_right_run():
    case, rows = queue_run()
    saved = SavedTrace(written(case, rows).encode(), "mine")
    wrong, film = rows[saved.fault.event - 1], saved.film()
    assert wrong["event"] == "pop" and isinstance(film, ProgramTraceFilm)
    frame = film.frame("step", saved.fault.event)
    assert frame.alert and frame.listing is None
    assert plain(frame.words.sentence, saved.doc.names).startswith(
        f"Pivot {wrong['pivot']} is popped"
    )
    used = [
        [
            m.vertex
            for m in frame.picture(PICTURE_ROOMS["wide"]).marks
            if m.shape == "vertex" and m.key.startswith(f"side{k}:0:1")
        ]
        for k in (0, 1)
    ]
    assert used[0] == [wrong["pivot"]] != used[1]
    for frame in all_frames(film):
        assert "top" not in frame.words.sentence
        for room in PICTURE_ROOMS.values():
            check_scene(frame.picture(room))


@pytest.mark.parametrize("mistake", [*student.WRONG, "unstable"])
def test_any_trace_can_be_played(mistake):
    for kinds in STYLES[:3]:
        rows = [row for row in logged(CASES[40], mistake) if row["event"] in kinds]
        for frame in all_frames(SavedTrace(written(CASES[40], rows).encode(), "").film(), "step"):
            check_scene(frame.picture(PICTURE_ROOMS["wide"]))


def test_the_engine_fills_in_a_right_trace_with_its_ties():
    rows = [row for row in logged(CASES[-1], "ties-random") if row["event"] in STYLES[2]]
    brief = [{key: row[key] for key in row if key != "label"} for row in rows]
    film = SavedTrace(written(CASES[-1], brief).encode(), "").film()
    assert isinstance(film, DebuggedRun) and film.final_state().tau == rows[-1]["tau"]


def test_the_command_gives_the_verdict_and_the_others_know_a_trace(tmp_path, capsys):
    assert main(["judge", str(ROOT / "tests/samples/trace-v1.jsonl")]) == 0
    assert capsys.readouterr().out == "Correct: 64 steps.\n"
    case, rows = queue_run()
    (path := tmp_path / "mine.jsonl").write_text(written(case, rows)[:-9])
    assert main(["judge", str(path), "--json"]) == 1
    found = json.loads(capsys.readouterr().out)
    assert (found["correct"], found["phase"], rows[found["event"] - 1]["event"]) == (
        False,
        "refinement",
        "pop",
    )
    for command in ("check", "order", "solve"):
        assert main([command, str(path)]) == 2 and "This is a trace" in capsys.readouterr().err
