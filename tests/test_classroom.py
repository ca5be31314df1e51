import json
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier, Event
from urllib.error import HTTPError

import networkx as nx
import pytest

from benchmarks.shapes import band
from cclex.caching import cached_property
from cclex.formats.own.link import read_link, write_link
from cclex.graph.document import Document
from cclex.player import payload
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.client import Client
from tests.support.machine import serving

CLASS = 30


@pytest.mark.long
def test_30_clients_at_once_each_get_their_own_graph_and_frames(tmp_path):
    together = Barrier(CLASS, timeout=120)

    def student(k):
        link = write_link(nx.relabel_nodes(band(40, k), f"{k}.{{}}".format))
        film = Walkthrough(Document.from_graph(read_link(link)))
        with Client(url, query=f"g={link}") as client:
            together.wait()
            opening = json.loads(client.run().data("mount")["opening"])
            together.wait()
            assert opening["manifest"]["names"] == [f"{k}.{v}" for v in range(40)]
            scenes = payload.usual_scenes(film)
            for want in (["step", 3, payload.CHUNK], ["step", 170, 1]):
                reply = client.ask(want=want, scenes=scenes, level="step", tick=k, sent=want[1])
                assert reply == payload.dumps([payload.chunk(film, *want[:2], scenes, want[2])])
            client.ask(scenes=scenes, level="step", tick=99, sent=5)  # one that was overtaken
            assert client.run().data("address")["query"]["at"] == str(k)
            with pytest.raises(HTTPError, match="410"):
                client.ask(session="another")
            return client.faults

    with serving(tmp_path) as url, ThreadPoolExecutor(CLASS) as pool:
        assert list(pool.map(student, range(CLASS))) == [[]] * CLASS


def test_a_property_is_worked_out_while_that_of_another_graph_is_busy():
    began, other_done = Event(), Event()

    class Graph:
        @cached_property
        def verdict(self):
            if began.is_set():
                return "quick"
            began.set()
            return other_done.wait(20)

    with ThreadPoolExecutor(1) as pool:
        slow = pool.submit(lambda: Graph().verdict)
        began.wait()
        assert Graph().verdict == "quick"
        other_done.set()
        assert slow.result() is True
