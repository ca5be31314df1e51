"""Answering the player's questions in a browser."""

from cclex.scenes.film import CUT
from tests.support.driving import button, part


def ask(tab, step):
    part(tab, "scrubber").fill(str(step - 1))
    button(tab, "Forward").click()


def choice(tab, v):
    return tab.locator(f'[data-choice="{v}"]')


def type_answer(tab, question, given, names):
    """By keyboard alone, for a graph whose names are single letters."""
    keys = ("|" if u == CUT else names[u] for u in given)
    tab.keyboard.type(f"{given[0]}\n" if question.number is not None else "".join(keys) + "\n")
