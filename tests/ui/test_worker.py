import os
import pickle
import re
import signal
from functools import partial

import networkx as nx
import pytest

from benchmarks.shapes import band
from cclex.errors import CclexError
from cclex.features.applications.page import FILMS
from cclex.features.compare.two_searches import TwoSearches
from cclex.features.debugger.debugged_run import DebuggedRun
from cclex.graph.document import Document
from cclex.player import payload
from cclex.scenes.verdicts.why_no_run import WhyNot
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from cclex.ui import worker, worker_tasks
from cclex.ui.worker import Job
from tests.support.endless_task import endless


def begun(job):
    while job.stage != "begun":
        assert not job.wait(0.05)
    return job


def test_a_worker_gives_the_value_or_the_error():
    hole = Document.from_graph(nx.cycle_graph(7))
    good = Job("", partial(worker_tasks.facts, hole, ["witness"]))
    assert good.wait(60) and good.result() == {"witness": list(range(7))}
    # Only now: a job that nobody waits for is stopped, as it would be during a slow `good`.
    bad = Job("", partial(worker_tasks.generate, "interval", 2000, 1.0, 0))
    with pytest.raises(CclexError, match="1,999,000 edges"):
        assert bad.wait(60) and bad.result()


def test_the_progress_of_a_core_keeps_its_numbers_apart():
    lines = []
    worker_tasks.keep_subgraph(Document.from_graph(nx.cycle_graph(7)), lines.append)
    assert lines and not any(re.search(r"\d, \d", line) for line in lines)


def test_a_job_that_nobody_waits_for_is_killed(monkeypatch):
    job = begun(Job("", endless))
    monkeypatch.setattr(worker, "PATIENCE", 0)
    assert job.process.wait(60) and job.stopped


def test_a_worker_that_dies_leaves_a_message():
    job = begun(Job("", endless))
    os.kill(job.process.pid, signal.SIGTERM)
    with pytest.raises(CclexError, match="no result"):
        assert job.wait(60) and job.result()


def test_each_film_that_can_be_long_reaches_a_worker_unchanged():
    doc, hole = Document.from_graph(band(50)), Document.from_graph(nx.cycle_graph(50))
    makers = (
        Walkthrough,
        DebuggedRun,
        TwoSearches,
        *(f for _, f in FILMS.values()),
    )
    for film in (*(make(doc) for make in makers), WhyNot(hole)):
        first, second = (
            payload.chunk(one, film.outline.level, 0, payload.usual_scenes(film))
            for one in (film, pickle.loads(pickle.dumps(film)))
        )
        assert first == second
