"""The drills. Each question has two frames: one poses it, and the next shows the solution."""

from abc import abstractmethod
from collections.abc import Callable, Mapping
from functools import partial
from itertools import combinations

from cclex.features.homework import drill_pictures, drills
from cclex.features.homework import drill_words as words
from cclex.features.homework.drills import DrillTask, TaskSet, Triple
from cclex.scenes import pyvis_networks
from cclex.scenes.film import Chapter, Frame, Question, Slides, Words
from cclex.scenes.graph_views import GraphViews
from cclex.scenes.highlights import Highlights
from cclex.scenes.marked_text import phrase
from cclex.scenes.palette import Role


class Drill(Slides):
    def __init__(self, title: str, task_set: TaskSet, legend: Mapping[Role, str]) -> None:
        self.doc, self.tasks = task_set
        chapters = [Chapter(f"Question {k + 1}", 2 * k) for k in range(len(self.tasks))]
        views = GraphViews([pyvis_networks.drawn(self.doc)])
        self.plan(title, 2 * len(self.tasks), chapters, legend, views=views)
        self.outline.has_questions = self.outline.guided = True

    def slide(self, index: int) -> Frame:
        task = self.tasks[index // 2]
        return self.solved(task) if index % 2 else self.posed(task)

    @abstractmethod
    def posed(self, task: DrillTask) -> Frame:
        """The frame that poses the task. It stays up during the question, so has the definition."""

    @abstractmethod
    def solved(self, task: DrillTask) -> Frame: ...


class NextVertexDrill(Drill):
    def __init__(self, seed: int) -> None:
        legend: dict[Role, str] = {"done": "visited", "current": "may be visited next"}
        super().__init__("Drill: the next vertex", drills.next_vertex_tasks(seed), legend)

    def posed(self, task: DrillTask) -> Frame:
        highlights = Highlights().light(task.order, "done")
        picture = partial(drill_pictures.search_so_far, self.doc, highlights, task.order, {})
        sentence = f"{self._premise(task)} Which vertices may it visit next?"
        return Frame(Words(sentence, words.GO_ON, words.LEXDFS), highlights, picture)

    def solved(self, task: DrillTask) -> Frame:
        doc, (visited, answer) = self.doc, task
        label = drills.labels(doc, visited)
        highlights = Highlights().light(visited, "done").light(answer, "current")
        highlights.join(
            ((u, w) for u in answer for w in visited if w in doc.neighbours[u]), "current"
        )
        under = {u: words.written(numbers) for u, numbers in label.items()}
        picture = partial(drill_pictures.search_so_far, doc, highlights, visited, under)
        prompt = f"{self._premise(task)} {words.ASK_NEXT}"
        notes = tuple(((u,), words.next_vertex_fault(label, visited, u)) for u in label)
        question = Question(
            prompt, None, answer, tuple(label), notes=notes, reminder=words.COMPARING
        )
        said = Words(words.next_vertex_solution(label, answer), why=words.LEXDFS)
        return Frame(said, highlights, picture, question=question)

    @staticmethod
    def _premise(task: DrillTask) -> str:
        return f"LexDFS has visited {phrase(task.order)}, in that order."


class TripleDrill(Drill):
    """A drill whose answer is three vertices of an ordering."""

    def _posed(self, task: DrillTask, sentence: str, definition: str) -> Frame:
        picture = partial(drill_pictures.ordering, self.doc, Highlights(), task.order, ())
        return Frame(Words(sentence, words.GO_ON, definition), Highlights(), picture)

    def _solved(
        self, task: DrillTask, said: Words, prompt: str, fault: Callable[[Triple], str]
    ) -> Frame:
        order, (x, y, z) = task
        apart = [(u, w) for u, w in ((x, y), (y, z)) if w not in self.doc.neighbours[u]]
        highlights = Highlights().light((x, z), "current").light([y], "alert")
        highlights.join([(x, z)], "current").join(apart, "counted")
        wrong = (triple for triple in combinations(order, 3) if triple != task.answer)
        hints = tuple((tuple(sorted(triple)), fault(triple)) for triple in wrong)
        notes = (((), words.PICK_THREE),)
        question = Question(
            prompt,
            None,
            tuple(sorted(task.answer)),
            order,
            hints,
            notes,
            reminder=words.TRY_EACH_EDGE,
            size=3,
        )
        picture = partial(drill_pictures.ordering, self.doc, highlights, order, task.answer)
        return Frame(said, highlights, picture, question=question)


_TRIPLE_LEGEND: dict[Role, str] = {"current": "x and z", "alert": "y"}


class UmbrellaDrill(TripleDrill):
    def __init__(self, seed: int) -> None:
        super().__init__("Drill: find the umbrella", drills.umbrella_tasks(seed), _TRIPLE_LEGEND)

    def posed(self, task: DrillTask) -> Frame:
        return self._posed(task, "This ordering has exactly one umbrella. Find it.", words.UMBRELLA)

    def solved(self, task: DrillTask) -> Frame:
        said = Words(words.umbrella_solution(task.answer), why=words.UMBRELLA)
        return self._solved(task, said, words.ASK_UMBRELLA, partial(words.umbrella_fault, self.doc))


class FourPointDrill(TripleDrill):
    def __init__(self, seed: int) -> None:
        tasks = drills.four_point_tasks(seed)
        super().__init__("Drill: the 4 point condition", tasks, _TRIPLE_LEGEND)

    def posed(self, task: DrillTask) -> Frame:
        sentence = "In this ordering, exactly one triple breaks the 4 point condition. Find it."
        return self._posed(task, sentence, words.FOUR_POINT)

    def solved(self, task: DrillTask) -> Frame:
        why = f"{words.NEEDS_W} {words.no_fourth_point(self.doc, *task)}"
        said = Words(words.four_point_solution(task.answer), why=why)
        fault = partial(words.four_point_fault, self.doc, task.order)
        return self._solved(task, said, words.ASK_FOUR_POINT, fault)
