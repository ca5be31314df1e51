"""Common misunderstandings: a name for the lecturer's marks, and a reply for the student.

A reply is shown before the second try, so it states a rule and names no vertex and no number.
"""

from typing import NamedTuple

from cclex.judge.common_mistakes import Mistake


class Misconception(NamedTuple):
    name: str
    reply: str


OF_MISTAKE = {
    Mistake.NEIGHBOURS: Misconception(
        "Labels count neighbours instead of non-neighbours",
        "You may have counted the neighbours to the right. A label counts the vertices to the "
        "right that are not adjacent.",
    ),
    Mistake.LEFT: Misconception(
        "Labels count to the left instead of the right",
        "You may have counted the non-neighbours to the left. A label counts those to the right.",
    ),
    Mistake.ALL_RIGHT: Misconception(
        "Labels count every vertex to the right",
        "You may have counted every vertex to the right. A label leaves out the neighbours.",
    ),
    Mistake.BOTH_SIDES: Misconception(
        "Labels count non-neighbours on both sides",
        "You may have counted the non-neighbours on both sides. Only those to the right count.",
    ),
    Mistake.NEVER_RAISED: Misconception(
        "Labels are not raised after a visit",
        "You may have left the labels as they were. Visiting a vertex adds one to the label of "
        "each of its unvisited neighbours.",
    ),
    Mistake.RAISED_ONCE: Misconception(
        "Labels are raised only once for a whole class",
        "You may have raised each label only once. A label goes up by one for every neighbour in "
        "the class that is visited.",
    ),
    Mistake.LARGEST: Misconception(
        "A class takes the largest label",
        "You may have taken the largest label. The next class has the smallest label.",
    ),
    Mistake.ONE_VERTEX: Misconception(
        "A class takes only one vertex",
        "You may have stopped at one vertex. A class holds every unvisited vertex that has the "
        "smallest label.",
    ),
    Mistake.LOWERED: Misconception(
        "Labels are lowered after a visit",
        "You may have lowered the labels. Visiting a vertex raises the label of each of its "
        "unvisited neighbours by one.",
    ),
    Mistake.PUSHED_BY_PI: Misconception(
        "Pivots are pushed in their order before the splits",
        "You may have pushed the pivots in the order that their classes had before they were "
        "split. Pivots are pushed in the order of τ.",
    ),
    Mistake.PUSHED_BACKWARDS: Misconception(
        "The pivots of a class are pushed backwards",
        "You may have gone through each earlier class from right to left. Pivots are pushed in "
        "the order of τ, from left to right.",
    ),
    Mistake.NEXT_CLASS: Misconception(
        "A pivot is pushed only for the very next class",
        "You may have pushed each pivot only for the class right after its own. A pivot is pushed "
        "for every later class in which it has a neighbour.",
    ),
    Mistake.FIRST_REACHED: Misconception(
        "A pivot is pushed on only one stack",
        "You may have pushed each pivot on only one stack. A pivot is pushed for every later "
        "class in which it has a neighbour.",
    ),
    Mistake.QUEUE: Misconception(
        "The stack is used as a queue",
        "You took the pivot that has waited longest, as a queue would. The pivots are on a stack.",
    ),
    Mistake.BEHIND: Misconception(
        "A pivot’s neighbours go behind instead of in front",
        "You may have put the pivot’s neighbours behind the other vertices. Its neighbours go to "
        "the front of their sub-class.",
    ),
    Mistake.OUT_OF_PLACE: Misconception(
        "A pivot’s neighbours leave their sub-class",
        "You may have moved the pivot’s neighbours to the front of the whole class. Each one "
        "moves only to the front of its own sub-class.",
    ),
    Mistake.ONE_CUT: Misconception(
        "A pivot splits only one sub-class",
        "You may have stopped after one split. A pivot splits every sub-class that holds both a "
        "neighbour and a non-neighbour of the pivot.",
    ),
}
UNCHANGED = Misconception(
    "The sub-classes are left as they were",
    "Those are the sub-classes from before this pivot. A sub-class is cut in two if it holds both "
    "a neighbour and a non-neighbour of the pivot.",
)
CUTS_DROPPED = Misconception(
    "The cuts of earlier pivots are dropped",
    "You may have dropped a cut that an earlier pivot made. Sub-classes are never joined again.",
)
