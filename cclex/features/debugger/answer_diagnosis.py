"""What is wrong with the answer that is saved with a graph, in words and in pictures."""

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, pairwise

from cclex.engine import searches
from cclex.engine.cclexdfs import cclexdfs, joined
from cclex.engine.lexdfs import lexdfs
from cclex.engine.linear_applications import path_cover
from cclex.engine.searches import find_violation
from cclex.engine.umbrella import find_umbrella
from cclex.features.debugger import saved_cause
from cclex.features.debugger.two_orders import two_covers, two_orders
from cclex.graph.document import Answer, Document
from cclex.judge.order_checks import first_difference_from_right
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import phrase, v
from cclex.scenes.scene import Picture
from cclex.scenes.verdicts import order_faults
from cclex.scenes.verdicts import order_verdicts as answer_words
from cclex.vertex_names import count

_PRINTED = 400  # characters of the answer that are quoted


@dataclass
class Diagnosis:
    title: str
    sentence: str  # marked up, so it never quotes the answer itself
    highlights: Highlights = field(default_factory=Highlights)
    is_right: bool = False
    comparison: Picture | None = None  # the answer beside a right one
    evidence: Picture | None = None  # an umbrella, or a triple that breaks the 4 point condition
    run: Document | None = None  # the graph, with the tie order of the right run to compare with
    pair: tuple[int, int] | None = None  # two vertices that the answer reverses, in the right order
    cause: str = ""  # what `cclex test` found from many graphs, as plain text
    wrong_class: saved_cause.WrongClass | None = None  # if that cause lies in forming the classes


def diagnose(doc: Document, answer: Answer, cause: str = "") -> Diagnosis:
    """What is wrong with `answer`. `cause` is the likely cause that was saved with it."""
    if answer.task not in _TASKS:
        return Diagnosis("This answer cannot be judged", "This cclex does not know its task.")
    index: dict[Hashable, int] = {name: u for u, name in enumerate(doc.names)}
    index |= {vertex: u for u, vertex in enumerate(doc.vertices)}
    lines = [[index[item] for item in line if item in index] for line in answer.lines]
    non_vertices = sum(map(len, answer.lines)) - sum(map(len, lines))
    found = _TASKS[answer.task](doc, lines, _miscounted(doc, list(chain(*lines)), non_vertices))
    return _with_cause(found, doc, lines[0] if found.pair else [], cause)


def _with_cause(found: Diagnosis, doc: Document, order: list[int], cause: str) -> Diagnosis:
    """Adds the saved cause, unless the file has been changed so that the cause no longer fits."""
    if found.is_right:
        return found
    if not (named := saved_cause.named_in(cause)):
        return replace(found, cause=cause)
    fitting = {m: ties for m in named if order and (ties := saved_cause.replayed(doc, order, m))}
    if not fitting:
        return found
    classes = [saved_cause.first_wrong_class(doc, ties, m) for m, ties in fitting.items()]
    if not classes[0] or not all(classes):
        return replace(found, cause=cause)
    # Wrong classes can give an ordering that looks like a pivot's fault. No pivot is to blame then.
    assert found.pair
    wanted, given = found.pair
    sentence = f"Your program puts {v(given)} before {v(wanted)}. {classes[0].sentence}"
    highlights = Highlights().light(found.pair, "alert")
    found = replace(
        found, sentence=sentence, highlights=highlights, cause=cause, wrong_class=classes[0]
    )
    return _compared(found, doc, order, joined((found.run or doc).layers), "The right ordering")


def printed(answer: Answer) -> str:
    """Your program’s answer as plain text."""
    text = " / ".join(" ".join(map(str, line)) for line in answer.lines)
    if not text.strip():
        return "Your program printed nothing."
    cut = f"{text[:_PRINTED].rsplit(' ', 1)[0]} …" if len(text) > _PRINTED else text
    breaks = " (“/” stands for a new line)" if len(answer.lines) > 1 else ""
    return f"Your program printed{breaks}: {cut}"


def _miscounted(doc: Document, given: Sequence[int], non_vertices: int) -> Diagnosis | None:
    """The diagnosis if `given` does not list each vertex exactly once, or else None.

    `non_vertices` counts the items in the answer that are not vertices of the graph.
    """
    times = Counter(given)
    missing = [u for u in range(doc.n) if u not in times]
    repeated = [u for u, k in times.items() if k > 1]
    faults = []
    if missing:
        faults.append(f"It leaves out {phrase(missing)}.")
    if repeated:
        faults.append(f"It lists {phrase(repeated)} more than once.")
    if non_vertices:
        items = count(non_vertices, "item that is not a vertex", "items that are not vertices")
        faults.append(f"It has {items} of the graph, which the picture leaves out.")
    if not faults:
        return None
    sentence = f"The answer must list each vertex once. {' '.join(faults)}"
    highlights = Highlights().light([*missing, *repeated], "alert")
    return Diagnosis("Your program’s answer does not list each vertex once", sentence, highlights)


def _compared(
    found: Diagnosis, doc: Document, order: Sequence[int], right: Sequence[int], name: str
) -> Diagnosis:
    return replace(found, comparison=partial(two_orders, doc, found.highlights, order, right, name))


def _umbrella(doc: Document, order: Sequence[int]) -> Diagnosis | None:
    if (triple := find_umbrella(doc.adjacency, order)) is None:
        return None
    sentence = f"The ordering has an umbrella. {answer_words.umbrella(*triple)}"
    highlights, picture = (
        order_faults.umbrella_lights(triple),
        order_faults.umbrella(doc, "", order, triple),
    )
    return Diagnosis(
        "Your program’s answer has an umbrella", sentence, highlights, evidence=picture
    )


def _violation(doc: Document, order: Sequence[int]) -> Diagnosis | None:
    if (triple := find_violation(doc.adjacency, order)) is None:
        return None
    highlights, picture = (
        order_faults.violation_lights(triple),
        order_faults.violation(doc, order, triple),
    )
    sentence = answer_words.violation(*triple)
    return Diagnosis(
        "Your program’s answer is not a LexDFS ordering", sentence, highlights, evidence=picture
    )


def _right(sentence: str) -> Diagnosis:
    return Diagnosis("Your program’s answer is right", sentence, is_right=True)


def _of_algorithm(doc: Document, lines: list[list[int]], found: Diagnosis | None) -> Diagnosis:
    order = lines[0]
    if doc.order is None or doc.umbrella:
        lack = "this graph has no such ordering" if doc.order is None else "the given σ has one"
        reason = f"The algorithm needs an ordering σ with no umbrella, and {lack}."
        found = found or Diagnosis("This answer cannot be judged", reason)
        return _compared(found, doc, order, (), "There is no right ordering.")
    found = found or _first_difference(doc, order)
    run = found.run or doc
    return _compared(replace(found, run=run), doc, order, joined(run.layers), "The right ordering")


def _first_difference(doc: Document, order: list[int]) -> Diagnosis:
    """Says where `order` first differs from what the algorithm can give, or that it is right."""
    sigma = doc.problem.sigma
    difference = first_difference_from_right(
        doc.adjacency, sigma, order, [v(u) for u in range(doc.n)], doc.plus
    )
    if difference is None:
        sentence = (
            "The algorithm gives this ordering from σ, if it breaks ties as your program does."
        )
        return replace(_right(sentence), run=doc if doc.plus else doc.with_orders(sigma, order))
    given, wanted, run = difference.given, difference.wanted, doc
    place, right = order.index(given), joined(doc.layers)
    if difference.phase == "refinement" and right[:place] != order[:place]:
        run = doc.with_orders(sigma, order)  # the saved ties would have given other pivots
    highlights = Highlights().light((given, wanted), "alert")
    apart = doc.neighbours[given] ^ doc.neighbours[wanted]
    pivot = next((u for u in reversed(order[:place]) if u in apart), None)
    if difference.phase == "refinement" and pivot is not None:
        highlights.light([pivot], "current")
    triple = _umbrella(doc, order) or _violation(doc, order)
    title = "Your program has two vertices the wrong way round"
    evidence = triple.evidence if triple else None
    return Diagnosis(
        title, difference.cause, highlights, evidence=evidence, run=run, pair=(wanted, given)
    )


def _of_lexdfs(doc: Document, lines: list[list[int]], found: Diagnosis | None) -> Diagnosis:
    order = lines[0]
    found = found or _violation(doc, order) or _right("It is a LexDFS ordering of this graph.")
    nearest = list(lexdfs(doc.adjacency, list(dict.fromkeys([*order, *range(doc.n)]))))
    return _compared(found, doc, order, nearest, "A LexDFS ordering that breaks ties as yours does")


def _lexbfs_violation(doc: Document, order: Sequence[int]) -> Diagnosis | None:
    triple = searches.find_violation(doc.adjacency, order, searches.SEARCHES["lexbfs"])
    if triple is None:
        return None
    a, b, c = map(v, triple)
    sentence = (
        f"The ordering has {a}, {b} and {c} in that order, and {a} is adjacent to {c} but not to "
        f"{b}. No vertex before {a} is adjacent to {b} but not to {c}, so LexBFS must visit {c} "
        f"before {b}."
    )
    title = "Your program’s answer is not a LexBFS ordering"
    return Diagnosis(title, sentence, order_faults.violation_lights(triple))


def _of_lexbfs(doc: Document, lines: list[list[int]], found: Diagnosis | None) -> Diagnosis:
    order = lines[0]
    found = found or _lexbfs_violation(doc, order) or _right("It is a LexBFS ordering.")
    nearest = list(searches.lexbfs(doc.adjacency, list(dict.fromkeys([*order, *range(doc.n)]))))
    return _compared(found, doc, order, nearest, "A LexBFS ordering that breaks ties as yours does")


def _of_order(doc: Document, lines: list[list[int]], found: Diagnosis | None) -> Diagnosis:
    order = lines[0]
    found = found or _umbrella(doc, order) or _right("The ordering has no umbrella.")
    if doc.order is None:
        return _compared(found, doc, order, (), "Every ordering of this graph has an umbrella.")
    return _compared(found, doc, order, doc.order, "An ordering with no umbrella")


def _of_paths(doc: Document, lines: list[list[int]], found: Diagnosis | None) -> Diagnosis:
    paths, best = [path for path in lines if path], []
    if doc.order is not None:
        best = path_cover(doc.adjacency, joined(cclexdfs(doc.adjacency, doc.order, None)))
    found = found or _not_minimum(doc, paths, best)
    return replace(found, comparison=partial(two_covers, doc, found.highlights, paths, best))


def _not_minimum(doc: Document, paths: list[list[int]], best: list[list[int]]) -> Diagnosis:
    steps = [step for path in paths for step in pairwise(path)]
    for u, w in steps:
        if w not in doc.neighbours[u]:
            sentence = f"One of your paths goes from {v(u)} to {v(w)}, but they are not adjacent."
            highlights = Highlights().light((u, w), "alert").join([(u, w)], "counted")
            return Diagnosis("Your program’s answer is not a path cover", sentence, highlights)
    highlights, size = Highlights().join(steps, "pulled"), count(len(paths), "path")
    if doc.order is None:
        sentence = f"It covers the graph with {size}, but this is not a cocomparability graph."
        return Diagnosis("Whether this cover is minimum cannot be judged", sentence, highlights)
    if len(paths) > len(best):
        sentence = f"Your cover has {size}, but the graph can be covered with {len(best):,}."
        return Diagnosis("Your program’s path cover is not minimum", sentence, highlights)
    return replace(
        _right(f"It covers the graph with {size}, and no cover has fewer."), highlights=highlights
    )


# By task. Each function takes the answer's vertices line by line, and the result of `_miscounted`.
_TASKS: dict[str, Callable[[Document, list[list[int]], Diagnosis | None], Diagnosis]] = {
    "": _of_algorithm,
    "lexdfs": _of_lexdfs,
    "lexbfs": _of_lexbfs,
    "order": _of_order,
    "paths": _of_paths,
}
