"""`cclex exercise`. The pictures are imported only when they are asked for."""

from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path

from cclex.cli.output import write_file
from cclex.errors import CclexError

_EXTENSIONS = (".json", ".html", ".tex")


def exercise(args: Namespace) -> int:
    target = Path(args.output)
    if target.suffix.lower() not in _EXTENSIONS:
        raise CclexError(f"The output’s name must end in one of {', '.join(_EXTENSIONS)}.")
    for path, text in _files(target, args.seed, args.count):
        write_file(path, text)
        print(path)
    return 0


def _files(target: Path, seed: int, count: int) -> Iterator[tuple[Path, str]]:
    from cclex.exports import player_html
    from cclex.features.homework.exercise_sheets import exercise_sheets
    from cclex.features.homework.exercises import exercises
    from cclex.features.homework.practice import Practice
    from cclex.formats import write_graph
    from cclex.scenes.citation import CITATION

    docs, extension = islice(exercises(seed), count), target.suffix.lower()
    if extension == ".tex":
        papers, keys = exercise_sheets(list(docs))
        yield target, papers
        yield target.with_stem(f"{target.stem}-key"), keys
        return
    for k, doc in enumerate(docs, 1):
        path = target.with_stem(f"{target.stem}-{k:0{len(str(count))}}") if count > 1 else target
        if extension == ".html":
            yield path, player_html.to_html(Practice(doc), ["step"])
        else:
            yield path, write_graph(replace(doc, note=f"An exercise on {CITATION}.").to_graph())
