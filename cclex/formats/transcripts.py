"""The lines that hold the data in a console session or a whole program. They keep their numbers."""

import re

from cclex.errors import FormatError
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.source import Source
from cclex.formats.typed.code_literals import STRING, without_comments

_LONGEST = 3_000_000  # characters
_PROMPT = re.compile(r"\s*(?:>>>|sage:|julia>|>>?|In \[\d+\]:)(?: |$)")
_MORE = re.compile(r"\s*(?:\.\.\.+:?|\+)(?: |$)")
_HOLDS_DATA = re.compile(r"add_?[eE]dge|[\[{(]\s*[\[{(]|\{.*:|=\s*\[|\bc\(|Graph\([rb]?[\"']")
_SHOWS_GRAPH = re.compile(r"(?:print\()?\w+\)?|\w+\.(?:edges|adj|adjacency_matrix)(?:\(\))?")

_NOT_PYTHON = re.compile(r"(?m)\) *\{|^\s*\{\s*$|Graph\S* \w+ ?[(;]|new \w*Graph|def add_?[eE]dge")
_VALUE = rf"\s*(?:-?[\d.]+|{STRING})\s*"
_ADDING = re.compile(
    r"(?:(?P<owner>\w+)(?:\.|->))?add_?(?P<what>[eE]dge|[vV]ertex|[nN]ode) ?\("
    r"(?:&?(?P<given>[^\W\d]\w*),)?(?P<values>.*)\)"
)
_IS_GRAPH = re.compile(r"\w*Graph\S* +\w|.*= *(?:new \w*)?Graph")
_MAKING = re.compile(r"(?:\w*Graph\S* +)?(\w+)(?: *= *(?:new )?\w*Graph(?:<.*>)?)?(?: ?\((\d*)\))?")
_FRAME = re.compile(r"[{}\s]*|(?:using|import|return) .*|.*\bmain ?\(.*|[\w.]*(?:print|show).*")


def printed_or_typed(source: InputFile) -> Source:
    """The commands of a session if they spell out the data, and else its longest output."""
    if not _PROMPT.match(source.first_line()) or len(source.text) > _LONGEST:
        return source
    commands: dict[int, str] = {}
    outputs: dict[int, dict[int, str]] = {}  # by the line of their command
    latest = depth = 0
    for line, text in source.lines():
        if prompt := _PROMPT.match(text):
            latest, depth = line, 0
        if (mark := prompt or _MORE.match(text)) or depth > 0:
            commands[line] = text[mark.end() if mark else 0 :]
            depth += sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))
        else:  # R numbers the rows of a matrix as [1,] and its columns as [,1].
            text = re.sub(r"^Out\[\d+\]:|\[(\d+),\]|\[,(\d+)\]", r"\1\2", text)
            outputs.setdefault(latest, {})[line] = text
    # An email quotes lines such as `> a b` with the mark that R has for its prompt.
    if not outputs or all(re.fullmatch(r"\w+[ ,-]+\w+|", text) for text in commands.values()):
        return source
    typed = {n: text for n, text in commands.items() if _HOLDS_DATA.search(text)}
    if typed:
        kept = {n: text for n, text in commands.items() if n in typed or n not in outputs}
    else:
        asked = max(outputs, key=lambda line: sum(map(len, outputs[line].values())))
        kept = outputs.pop(asked)
        text = f"{source.quote(asked)} is a command. What it printed was read as the data."
        if _SHOWS_GRAPH.fullmatch(commands[asked]):
            source.note("console-output", text)
        else:
            source.caution("code-not-run", f"{text} Check that it prints the whole graph.")
        outputs |= {n: {} for n, text in commands.items() if n > asked and text}
    for line in sorted(outputs)[:1]:
        source.caution(
            "other-command",
            f"{source.quote(line)} is a command that was skipped, with anything that it printed. "
            "If that is the data, paste it alone.",
        )
    return _with_lines(source, kept)


def adding_calls(source: InputFile) -> Source:
    """A program's calls such as `g.addEdge(0, 1);`, as the script that `pasted_code` reads."""
    text = source.text if len(source.text) <= _LONGEST else ""
    if not re.search(r"add_?[eE]dge ?\(", text) or not _NOT_PYTHON.search(text):
        return source
    kept: dict[int, str] = {}
    skipped, has_calls = [], False
    for line, code in enumerate(without_comments(text).split("\n"), 1):
        for statement in map(str.strip, re.findall(rf"(?:{STRING}|[^;{{}}])+", code)):
            step = ""
            if call := _ADDING.fullmatch(statement):
                if not re.fullmatch(rf"{_VALUE}(?:,{_VALUE})*", call["values"]):
                    raise FormatError(
                        f"{source.quote(line)} adds something that must be computed, and programs "
                        "are never run. Run it yourself, and paste the list of edges that it makes."
                    )
                name, has_calls = call["owner"] or call["given"] or "g", True
                step = f"{name}.add_{call['what'].lower()}({call['values']});"
            elif _IS_GRAPH.match(statement) and (made := _MAKING.fullmatch(statement)):
                step = f"{made[1]} = Graph({made[2] or ''});"
            elif not _FRAME.fullmatch(statement):
                skipped.append(line)
            kept[line] = kept.get(line, "") + step
    if not has_calls:
        return source
    source.note("inside-code", "The calls that add vertices and edges were read. No code was run.")
    for line in skipped[:1]:
        source.caution(
            "code-not-run",
            f"{source.quote(line)} was skipped, like all code that does not add a vertex or an "
            "edge. If that code changes the graph, run it yourself and paste the result.",
        )
    return _with_lines(source, kept)


def _with_lines(source: InputFile, kept: dict[int, str]) -> Source:
    return InputFile(source, text="\n".join(kept.get(n, "") for n in range(1, max(kept) + 1)))
