"""`--all`: a line of JSON for each graph of a file, printed as soon as it is known."""

import sys
from argparse import Namespace
from collections.abc import Callable
from typing import NamedTuple

from cclex.cli.graph_input import Input, read_options
from cclex.cli.graph_stream import each_reading
from cclex.cli.output import print_json
from cclex.engine.gc_pause import gc_paused
from cclex.errors import CclexError, NotCocomparabilityError
from cclex.formats import Reading
from cclex.vertex_names import count

_MOST_NOTES = 20


class Outcome(NamedTuple):
    """What --json prints for one graph, and the exit status that goes with it."""

    data: dict[str, object]
    status: int = 0


def for_each_graph(args: Namespace, answer: Callable[[Input], Outcome]) -> int:
    """Prints each graph's answer. Returns the highest exit status that any graph gave."""
    if args.index is not None:
        raise CclexError("--all reads every graph, and --index only one. Leave one of them out.")
    status = faults = total = 0
    noted: set[str] = set()
    for index, reading in enumerate(each_reading(args.file, read_options(args))):
        outcome = _outcome(args, reading, answer)
        print_json({"index": index, **outcome.data})
        sys.stdout.flush()
        status, faults = max(status, outcome.status), faults + (outcome.status == 2)
        total += 1
        if getattr(sys.stdout, "fault", None):  # nobody is reading, and the input may never end
            return status
        if isinstance(reading, Reading):
            _note_once(index, reading, noted)
    if not total:
        raise CclexError("The input holds no graph.")
    if faults:
        lines = f"{faults:,} of {count(total, 'line')}"
        print(f'cclex: There is an "error" in place of an answer on {lines}.', file=sys.stderr)
    return status


def _outcome(
    args: Namespace, reading: Reading | CclexError, answer: Callable[[Input], Outcome]
) -> Outcome:
    if isinstance(reading, CclexError):
        return Outcome({"error": str(reading)}, 2)
    # The collector runs between the graphs, or what they leave behind would pile up.
    with gc_paused():
        source = Input(args, reading=reading)
        try:
            return answer(source)
        except NotCocomparabilityError as error:
            no = {"cocomparability": False, "witness": error.vertices, "doubts": source.doubts()}
            return Outcome(no, 1)
        except CclexError as error:
            return Outcome({"error": str(error)}, 2)


def _note_once(index: int, reading: Reading, noted: set[str]) -> None:
    """Prints the notes on how a graph was read, unless an earlier graph had them too."""
    new = [n for n in reading.notes if n not in noted]
    if new and len(noted) < _MOST_NOTES:
        noted.update(new)
        print(f"note: First at index {index}: {' '.join(new)}", file=sys.stderr)
