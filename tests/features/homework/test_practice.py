"""Practice, the questions of Predict, and the sheets: true replies, and no answer given away."""

import re
from itertools import chain, combinations, pairwise

import pytest

from cclex.exports import worksheet as worksheets
from cclex.features.homework.exercises import NEEDED, exercise
from cclex.features.homework.practice import Practice
from cclex.graph.samples import samples
from cclex.judge import common_mistakes
from cclex.judge.common_mistakes import Mistake
from cclex.player import payload, quiz_data
from cclex.scenes.film import CUT, with_cuts
from cclex.scenes.marked_text import vertices_in
from cclex.scenes.walkthrough.misconceptions import CUTS_DROPPED, OF_MISTAKE, UNCHANGED
from cclex.scenes.walkthrough.walkthrough_film import Walkthrough
from tests.support.films import DOCS, WIDE, all_frames, check_scene, scenes

EXERCISES = [exercise(seed) for seed in range(25)]
NAMED = {known.reply: mistake for mistake, known in OF_MISTAKE.items()}
NAMED |= {known.reply: known for known in (UNCHANGED, CUTS_DROPPED)}


def moves(doc):
    """Each move of the engine's run, as the answers that a student with a mistake could give."""
    state, edges, ties = Walkthrough(doc).final_state(), doc.adjacency, doc.problem.ties
    classes = [layer.ordered for layer in state.layers]
    first = common_mistakes.first_labels(edges, state.sigma)

    def next_class(i, mistake):
        for start in (0, max(i - 1, 0)):
            done = set(chain(*classes[:start]))
            labels = [first[u] + len(done & set(edges[u])) for u in range(doc.n)]
            left = [u for u in ties if u not in done]
            yield sorted(common_mistakes.next_class(edges, labels, classes[start:i], left, mistake))

    def splits(parts, near, mistake):
        if mistake is UNCHANGED:
            return [parts]
        joined = common_mistakes.split([list(chain(*parts))], near)
        if mistake is CUTS_DROPPED:
            order = list(chain(*common_mistakes.split(parts, near)))
            places = [k for k, u in enumerate(order[1:], 1) if u not in near]
            new = [k for k in places if any({*order[k - 1 : k + 1]} <= {*p} for p in parts)]
            cuts = [0, *(k for k in new if order[k - 1] in near), len(order)]
            return [joined, [order[a:b] for a, b in pairwise(cuts)]]
        return [
            common_mistakes.split(parts, near, mistake),
            *([joined] if mistake is Mistake.OUT_OF_PLACE else []),
        ]

    for u in state.sigma[::-1]:
        yield [first[u]], lambda s, u=u: [[common_mistakes.first_labels(edges, state.sigma, s)[u]]]
    for i, members in enumerate(classes):
        yield sorted(members), lambda s, i=i: list(next_class(i, s))
    for i, layer in enumerate(state.layers[1:], 1):
        stack, parts = [r.entry.pivot for r in layer.rounds][::-1], [layer.ordered]
        yield stack[:], lambda s, i=i: [common_mistakes.stack_of(edges, classes, doc.layers[:i], s)]
        for entry, after in layer.rounds:
            if len(parts) == len(layer.members):
                break
            if stack[1:]:
                yield [entry.pivot], lambda s, oldest=stack[:1]: [oldest] * (s is Mistake.QUEUE)
            if len(after) > len(parts):
                yield (
                    [*with_cuts([part.vertices for part in after])],
                    lambda s, p=parts, e=entry: [
                        [*with_cuts(given)] for given in splits(p, e.neighbours, s)
                    ],
                )
            stack, parts = stack[:-1], [part.vertices for part in after]


def answer(question):
    return list(question.answer)


def test_practice_asks_for_the_engines_moves_and_each_named_mistake_gives_that_answer():
    for doc in EXERCISES:
        named = set()
        asked = [frame.question for frame in Practice(doc).slides if frame.question]
        for question, (right, mistaken) in zip(asked, moves(doc), strict=True):
            assert answer(question) == right
            for given, text in question.hints:
                assert list(given) != right and list(given) in mistaken(NAMED[text])
                assert question.number is not None or set(given) <= {*question.choices, CUT}
                named.add(NAMED[text])
        assert named >= set(NEEDED)


def test_every_other_wrong_answer_has_a_note():
    for question in (f.question for doc in EXERCISES for f in Practice(doc).slides if f.question):
        keys = {key for key, _ in question.notes}
        pairs = combinations(question.vertices if question.ordered else (), 2)
        if question.cuts is None:
            assert () in keys or keys == {*((u,) for u in question.choices), *pairs}
        else:
            assert keys == {*pairs, *((u, CUT) for u in question.vertices[:-1])}


def test_copying_the_picture_never_answers_a_split():
    asked = same_order = 0
    for doc in EXERCISES:
        for before, frame in pairwise(Practice(doc).slides):
            if not frame.question or not frame.question.key.startswith("split"):
                continue
            marks = before.picture(WIDE).marks
            chips = sorted((m.x, m.vertex) for m in marks if m.shape == "vertex")
            boxes = sorted((m.x, m.x + m.w) for m in marks if m.role == "lit_frame")
            shown = [[u for x, u in chips if left < x < right] for left, right in boxes]
            order = tuple(chain(*shown))
            assert sorted(order) == list(frame.question.choices)
            assert frame.question.answer not in (order, with_cuts(shown))
            asked += 1
            same_order += order == frame.question.vertices
    assert asked > 80 and same_order > 20


def test_the_reply_to_a_first_try_names_no_vertex_and_no_number():
    for doc in EXERCISES[:8]:
        frames = [*Practice(doc).slides, *all_frames(Walkthrough(doc), "step")]
        for question in (frame.question for frame in frames if frame.question):
            sent = quiz_data.question_data(question, doc)
            for reply in (sent["reminder"], *(text for _, text in sent["firstHints"])):
                assert reply and not re.search(r"\d", reply)


def test_each_set_of_questions_has_its_own_saved_answers_and_its_total():
    films = [*map(Practice, EXERCISES[:3]), Walkthrough(EXERCISES[0])]
    films.append(Practice(EXERCISES[0].with_orders(EXERCISES[0].sigma, range(10))))
    quizzes = [payload.manifest(film)["quiz"] for film in films]
    assert len({quiz["id"] for quiz in quizzes}) == len(films)
    assert payload.manifest(Practice(exercise(0)), ["step"])["quiz"]["id"] == quizzes[0]["id"]
    assert payload.manifest(Walkthrough(samples()["figure-2"]))["quiz"]["totals"]["step"] == 22


@pytest.mark.parametrize("doc", [*EXERCISES[:3], samples()["figure-2"]], ids=lambda d: d.title)
def test_practice_fits_every_room_and_shows_no_answer_early(doc):
    film = Practice(doc)
    labels = classes = stacks = 0
    for frame in film.slides:
        prompt = frame.question.prompt if frame.question else ""
        labels, classes = labels + ("label" in prompt), classes + ("form the class" in prompt)
        stacks += "Fill" in prompt
        for scene in scenes(film, frame).values():
            check_scene(scene)
        written = [m for m in frame.picture(WIDE).marks if m.key[:3] == "t:#" and m.key[3:]]
        assert len(frame.table.rows) == classes and (classes or len(written) == labels)
        assert sum(bool(vertices_in(row[2])) for row in frame.table.rows) == stacks
    assert vertices_in(film.slides[-1].strip) == list(chain(*doc.layers))
    assert [view.title for view in film.outline.graph_views.views] == ["drawn", "matrix"]


def test_predict_asks_for_the_vertices_that_a_pivot_really_splits_off():
    outcomes = set()
    for doc in [samples()["figure-2"], samples()["many-splits"], *EXERCISES[:8]]:
        film = Walkthrough(doc)
        ticks = film.outline.levels["step"]
        for step, frame in enumerate(all_frames(film, "step")):
            if not (question := frame.question) or not question.may_be_none:
                continue
            before = film.replay.state_at(ticks[step - 1])
            near = doc.neighbours[before.entry.pivot]
            parts = [set(part.vertices) for part in before.parts]
            moved = {u for part in parts if part - near for u in part & near}
            assert set(question.answer) == moved
            for (u,), note in question.notes:
                assert ("split off to the front" in note) == (u in moved)
                assert ("stays as it is" in note) == (u in near - moved)
            outcomes.add((bool(moved), any(part <= near for part in parts)))
    assert outcomes == {(True, False), (True, True), (False, True)}


def test_predict_asks_for_a_class_only_while_no_bin_shows_it():
    asked = 0
    for doc in EXERCISES:
        film = Walkthrough(doc)
        ticks, classes = film.outline.levels["step"], [sorted(layer) for layer in doc.layers]
        for step, frame in enumerate(all_frames(film, "step")):
            if frame.question and "form" in frame.question.prompt:
                before = film.replay.state_at(ticks[step - 1])
                assert answer(frame.question) == classes[len(before.layers)]
                assert answer(frame.question) not in map(sorted, before.bins.values())
                asked += bool(before.bins)
        assert not any(frame.question for frame in all_frames(film, "pointer"))
    assert asked > 10


def test_a_sheets_ties_give_the_keys_order_and_do_not_list_the_classes():
    for doc in EXERCISES:
        film = Walkthrough(doc.with_orders(doc.sigma, list(chain(*doc.layers))))
        ties = vertices_in(worksheets.tie_rule(film))
        assert ties != list(chain(*doc.layers))
        assert not ties or doc.with_orders(doc.sigma, ties).layers == doc.layers


def test_a_posets_sheet_has_no_bands_and_its_key_has():
    doc = next(doc for doc in DOCS.values() if type(doc.origin).__name__ == "Poset")
    sheet, key = worksheets.worksheet(Walkthrough(doc)).split("Answer key")
    band = r"P\textsubscript{1}"
    assert band not in sheet and band in key.split("subsection")[0]
