"""The examples in the README and in docs/ are run, and what the pages point to is looked up."""

import doctest
import re
import shlex
import shutil

import pytest

from cclex.cli import main
from cclex.run import trace_jsonl
from cclex.run.recording import LAYOUTS, record
from tests.support.machine import ROOT, SAMPLES

PAGES = {
    path.name: path.read_text("utf-8") for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
}


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.DOTALL | re.MULTILINE)


def pages_with(language):
    return sorted(page for page in PAGES if blocks(page, language))


@pytest.fixture(autouse=True)
def beside_the_samples(tmp_path, monkeypatch):
    shutil.copytree(SAMPLES, tmp_path / SAMPLES.name)
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", pages_with("pycon"))
def test_the_python_examples_give_what_they_show(page):
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page, page, 0)
    result = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert result.attempted and not result.failed


@pytest.mark.parametrize("page", pages_with("console"))
def test_the_commands_print_what_they_show(page, capsys):
    for example in "".join(blocks(page, "console")).split("$ cclex ")[1:]:
        command, _, shown = example.partition("\n")
        assert main(shlex.split(command)) == ('"cocomparability": false' in shown)
        assert capsys.readouterr().out == shown


def test_the_example_trace_is_the_engines_and_each_event_is_documented():
    [example] = blocks("trace.md", "jsonl")
    assert trace_jsonl.dumps(record(trace_jsonl.loads(example).trace.problem)) == example
    for kind, layout in LAYOUTS.items():
        keys = " ".join(filter(None, ["|", ", ".join(f"`{key}`" for key in layout), "|"]))
        assert f"| `{kind}` {keys}" in PAGES["trace.md"]


def test_the_map_of_the_paper_names_code_that_exists():
    places = re.findall(r"`([\w/]+\.py)`: `(\w+)`", PAGES["algorithm.md"])
    assert len(places) > 10
    for path, name in places:
        assert re.search(
            rf"^(def|class) {name}\b", (ROOT / "cclex" / path).read_text("utf-8"), re.M
        )


@pytest.mark.parametrize("page", sorted(PAGES))
def test_each_link_leads_to_a_file(page):
    folder = ROOT if page == "README.md" else ROOT / "docs"
    targets = re.findall(r"\]\(([^)#]+)", PAGES[page])
    assert [target for target in targets if not (folder / target).exists()] == []


@pytest.mark.parametrize("page", sorted(PAGES))
def test_each_link_to_a_section_leads_to_a_heading(page):
    for target, anchor in re.findall(r"\]\((?:docs/|\.\./)?([\w.]*)#([^)]+)\)", PAGES[page]):
        headings = re.findall(r"^#+ (.*)", PAGES[target or page], re.MULTILINE)
        assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
