"""Guesses whether a program has mixed debugging output into its answer."""

from cclex.judge.programs import Output

_NULLS = {"none", "null", "nil", "undefined", "nan"}  # what a broken link prints as


def has_debugging_output(output: Output, n: int, has_paths: bool) -> bool:
    """Whether a malformed answer on n vertices holds text, or a whole answer and further lines.

    A vertex too many is no evidence, since a broken linked list prints that too. Nor is a further
    line of vertices, if the answer `has_paths` or is printed with one vertex on each line.

    >>> has_debugging_output(Output([2, 1, 1, 0], "2 1\\n1 0", 0), 2, False)
    True
    >>> has_debugging_output(Output([1, 0, 1], "1 0 1", 0), 2, False)
    False
    """
    texts = (word for word in output.words if isinstance(word, str))
    if any(text.lower() not in _NULLS and any(map(str.isalpha, text)) for text in texts):
        return True
    lines, vertices = output.lines, set(range(n))
    if len(lines) < 2 or not any(len(line) == n and set(line) == vertices for line in lines):
        return False
    may_all_be_answer = has_paths or all(len(line) == 1 for line in lines)
    return not (may_all_be_answer and vertices.issuperset(output.words))
