"""What is imported before the first picture, and that nothing is lost by importing it later."""

import ast
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import cclex
from cclex import formats
from cclex.cli import main
from cclex.graph.document import Document
from cclex.graph.samples import samples
from tests.support.machine import ROOT, SAMPLES

UNUSED = (
    *("pandas", "pyarrow", "IPython", "cclex.api"),
    *("cclex.formats.reading", "cclex.formats.format_registry", "cclex.formats.syntax"),
    *("cclex.judge.programs", "cclex.judge.tasks", "cclex.judge.trace_checks", "cclex.exports"),
    *("cclex.cli.result_commands", "cclex.cli.program_test_command", "cclex.cli.graph_input"),
)
START = """
import runpy, sys
from streamlit.testing.v1 import AppTest
from streamlit.web import cli
from cclex.cli import main

cli.main = lambda words, **_: runpy.run_path(words[1])
assert main(["--no-browser"]) == 0
print(*sys.modules)
app = AppTest.from_file("app.py", default_timeout=60).run()
assert not app.exception and app.get("bidi_component")
assert not app.switch_page("pages/graph.py").run().exception
print(*sys.modules)

from pyvis.network import IFrame
assert type(IFrame("page.html", 1, 1)).__module__.startswith("IPython")
"""


def test_the_first_picture_and_the_graph_page_load_only_what_they_use():
    done = subprocess.run([sys.executable, "-c", START], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    lines = done.stdout.splitlines()
    listening, drawn = (set(line.split()) for line in lines if "cclex.cli" in line)
    assert "cclex.ui.component_route" in listening
    assert not listening & {"networkx", "numpy", "cclex.graph"}
    assert "cclex.player.payload" in drawn
    assert drawn.intersection(UNUSED) == set()


@pytest.mark.parametrize("package", [cclex, formats])
def test_each_public_name_is_the_one_that_mypy_sees(package):
    tree = ast.parse(Path(package.__file__).read_text("utf-8"))
    typed = next(node for node in tree.body if isinstance(node, ast.If)).body
    homes = {alias.name: node.module for node in typed for alias in node.names}
    assert set(homes) == set(package.__all__) <= set(dir(package))
    for name, home in homes.items():
        assert package.__getattr__(name) is getattr(import_module(home), name)
    assert not hasattr(package, "missing")


def test_a_module_is_found_as_an_attribute_of_its_package():
    assert cclex.__getattr__("formats") is formats


def test_the_samples_are_what_the_file_readers_make_of_them():
    paths = sorted(SAMPLES.glob("*.json"))
    for path, doc in zip(paths, samples().values(), strict=True):
        read = Document.from_graph(formats.read_path(path).graph)
        for field in Document.__dataclass_fields__:
            assert getattr(doc, field) == getattr(read, field), (path.name, field)


def test_the_help_lists_the_formats_kinds_and_roles(capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", "1000")
    with pytest.raises(SystemExit):
        main(["app", "--help"])
    text = capsys.readouterr().out
    for names in (formats.FORMATS, formats.KINDS, formats.ROLES):
        assert ", ".join(names) in text
