"""The notes and the deck compile, and carry the course's statements and arguments."""

import pytest

from cclex.cli import main
from tests.exports.test_export import compiled

STATEMENT = "Everytwoverticesofthesameclassareadjacent"
PROSE = "Thestoryhasthreeparts"
EXPLANATION = "whichislongerbutsmaller"


@pytest.mark.long
@pytest.mark.parametrize("flags, has_prose", [([], False), (["--notes"], True)])
def test_it_compiles_with_the_statements_the_proofs_and_the_answers(tmp_path, flags, has_prose):
    path = tmp_path / "course.tex"
    assert main(["lesson", *flags, "-o", str(path)]) == 0
    assert ("{beamer}" in path.read_text()) != has_prose
    text = "".join(compiled(path))
    assert "Overfull" not in path.with_suffix(".log").read_text(errors="replace")
    assert STATEMENT in text and EXPLANATION in text and "takesback" in text
    assert (PROSE in text) == has_prose
    assert "[U+" not in text and "loglogn" in text


@pytest.mark.parametrize(
    "words, cause",
    [(["-o", "course.pdf"], ".html"), (["--notes", "-o", "notes.html"], "must end in .tex")],
)
def test_a_name_that_does_not_fit_is_refused(tmp_path, monkeypatch, capsys, words, cause):
    monkeypatch.chdir(tmp_path)
    assert main(["lesson", *words]) == 2
    assert cause in capsys.readouterr().err and not list(tmp_path.iterdir())
