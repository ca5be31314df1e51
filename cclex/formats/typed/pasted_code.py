"""Python's literals, and scripts that build a graph from them. They are parsed, and never run."""

import ast
import re
import warnings
from collections.abc import Iterator
from typing import Any, cast

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common import jsontext
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.syntax import nodelink

# A syntax tree takes hundreds of bytes for each character, so code gets a share of the size limit.
_SHARE = 0.03
_ALWAYS_ALLOWED = 100_000  # characters

_GRAPHS = {"Graph": False, "MultiGraph": False, "DiGraph": True, "MultiDiGraph": True}
_DATA_OPTIONS = ("n", "edges", "data", "incoming_graph_data")
_WRAPPERS = {"set", "list", "tuple", "dict", "frozenset", "from_dict_of_lists", "from_edgelist"}
_ADDING = {
    **dict.fromkeys(["add_edge", "addEdge"], ("edges", "one")),
    **dict.fromkeys(["add_edges_from", "add_weighted_edges_from", "add_edges"], ("edges", "many")),
    **dict.fromkeys(["add_node", "add_vertex", "addVertex"], ("nodes", "one")),
    **dict.fromkeys(["add_nodes_from", "add_vertices"], ("nodes", "many")),
}
_SHOWING = re.compile(r"print|log|show|plot|draw\w*|figure|savefig")
_VERTICES = re.compile(r"(?i)v|vs|nodes|vertices|vertexes")
_COUNT = re.compile(r"(?i)n|v|num_?(?:nodes|vertices|courses)")
_MARKS = re.compile(
    r"\b(?:Di|Multi)?Graph\(|\.add_?[eE]dge|\A\s*\{\s*(?:['(\d]|[\w\"]+\s*:\s*(?:[(]|set\(|\[\s*['(]))"
    r"|^\s*(?:(?:const|let|var) )?\w+(?:: [^=\n]+)?\s*=\s*(?:\{\s*(?:[^{}\n]*:|#|\n)|defaultdict"
    r"|dict\()"
    r"|\A\s*[\w'\"]+\s*:\s*\[[^\]\n]*\]\s*,\s*[\w'\"]+\s*:\s*\[|\A\s*\w+\s*=\s*\[\s*\[",
    re.MULTILINE,
)
_ASSIGNMENT = re.compile(r"(?m)(?:^|[;,])\s*\w+\s*=\s*[\[{(\d]")


def recognise(source: InputFile) -> bool:
    start = re.sub(r"(?m)^\s*(?:#|//).*", "", source.text[:20_000])
    is_several = len(_ASSIGNMENT.findall(start)) > 1 and re.search(r"=\s*[\[{]\s*[\[{(]", start)
    return bool(is_several or _MARKS.search(start))


def read(source: InputFile) -> GraphBuilder:
    script = _Script(source)
    for statement in _parse(source):
        try:
            script.follow(statement)
        except (TypeError, RecursionError):
            raise script.refusal(statement) from None
    graphs = script.graphs()
    return nodelink.from_value(source, graphs[source.pick(len(graphs))], is_graph=True)


def _parse(source: InputFile) -> list[ast.stmt]:
    text = source.text
    if len(text) > (most := max(_ALWAYS_ALLOWED, round(_SHARE * limits.current().size))):
        raise limits.TooLargeError(
            f"The code is longer than the limit of {most:,} characters. Save the graph as an edge "
            "list instead."
        )
    if program := re.search(
        r"(?m)^[ \t]*(?:for|while|if|def|class|function)\b[^'\"\n]*[:({]", text
    ):
        raise _refusal(source, source.line_at(program.start()))
    jsontext.check_nesting(text.translate(str.maketrans("()", "[]")))
    text = re.sub(
        r"(?m)^[ \t]*(?:(?:sage:|>>>|\.\.\.+:?|const|let|var) )?|^[ \t]*//.*|(?<=[,\]]) +//.*",
        "",
        text,
    )
    text = re.sub(
        r"(?<=[}\]])\s*,\s*(?=\w+\s*=\s*[\[{])|(?<=\d)\s*,\s*(?=\w+\s*=\s*\[\s*\[)", "; ", text
    )
    is_bare = re.match(r"""\s*[\w'"]+\s*:\s*\[""", text)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about escapes in strings
            return ast.parse(f"{{{text}\n}}" if is_bare else text).body
    except SyntaxError as error:
        raise FormatError(
            f"The code cannot be read as a graph: {error.msg}. Correct the syntax on this line.",
            error.lineno,
        ) from None
    except (RecursionError, MemoryError, ValueError):
        raise FormatError(
            "The code is too deep or too long to be read as a graph. Save the graph as an edge "
            "list instead."
        ) from None


def _refusal(source: InputFile, line: int) -> FormatError:
    return FormatError(
        f"{source.quote(line)} is part of a program, and programs are never run. Run it yourself, "
        "and paste the list of edges that it makes."
    )


def _with_all_nodes(graph: dict[str, Any]) -> dict[str, Any]:
    """Lists each vertex once, including those that only a call such as `add_edge(1, 2)` names."""
    ends = (end for edge in graph["edges"] if isinstance(edge, list) for end in edge[:2])
    named = (
        node[0] if isinstance(node, list) and isinstance(node[-1], dict) else node
        for node in graph["nodes"]
    )
    return graph | {"nodes": list({jsontext.vertex_id(v): v for v in (*named, *ends)}.values())}


class _Script:
    """Each variable holds plain data. A graph object is held as node-link data."""

    def __init__(self, source: InputFile) -> None:
        self.source = source
        self.values: dict[str, object] = {}
        self.used: set[str] = set()
        self.objects: list[object] = []
        self.made = 0

    def make(self, count: int) -> None:
        """Counts the items that are not spelled out, as each short line may make a full graph."""
        self.made += max(count, 0)
        _, vertices, edges = limits.current()
        if self.made > 4 * (vertices + edges):
            raise limits.TooLargeError(
                f"The code makes more than the limit of {vertices:,} vertices and {edges:,} edges."
            )

    def refusal(self, node: ast.stmt | ast.expr) -> FormatError:
        return _refusal(self.source, node.lineno)

    def follow(self, statement: ast.stmt) -> None:
        match statement:
            case ast.Import() | ast.ImportFrom() | ast.Expr(ast.Constant()):
                pass
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(ast.Name(name), _, value) if (
                value
            ):
                self.keep(name, self.value(value))
            case ast.Expr(ast.Call(ast.Attribute(ast.Name(name), method), args)) if (
                method in _ADDING
            ):
                self.add(name, method, [self.value(arg) for arg in args], statement)
            case ast.Expr(ast.Call(ast.Name(name) | ast.Attribute(_, name))) if _SHOWING.fullmatch(
                name
            ):
                pass
            case ast.Expr(value):
                self.keep("", self.value(value))
            case _:
                raise self.refusal(statement)

    def keep(self, name: str, value: object) -> None:
        if name in self.values:
            earlier = f"{name}′{len(self.values)}"
            self.values[earlier] = self.values.pop(name)
            self.used = {earlier if used == name else used for used in self.used}
        self.values[name] = value

    def add(self, name: str, method: str, args: list[object], at: ast.stmt) -> None:
        if name not in self.values:
            self.keep(name, self.new_graph(False, None))
        graph, (key, how) = self.values[name], _ADDING[method]
        if (
            not isinstance(graph, dict)
            or not any(graph is made for made in self.objects)
            or not args
        ):
            raise self.refusal(at)
        items = args[0] if how == "many" else [args[:2] if key == "edges" and args[1:] else args[0]]
        if not isinstance(items, list):
            raise self.refusal(at)
        limits.check_edges(len(graph[key]) + len(items))
        self.make(len(items))
        graph[key] += items

    def new_graph(self, directed: bool, data: object) -> dict[str, object]:
        nodes: list[object] = []
        edges: list[object] = []
        if isinstance(data, int):
            limits.check_vertices(data)
            self.make(data)
            nodes += range(data)
        elif isinstance(data, str):
            raise FormatError(
                "The graph is given by a name or a string. Paste its edges, or its graph6 string, "
                "alone."
            )
        elif data is not None:
            builder = nodelink.from_value(self.source, data, is_graph=True)
            self.make(len(builder.index) + len(builder.tails))
            nodes += (list(name) if isinstance(name, tuple) else name for name in builder.index)
            edges += ([nodes[u], nodes[v]] for u, v in builder.arcs())
        graph: dict[str, object] = {"directed": directed, "nodes": nodes, "edges": edges}
        self.objects.append(graph)
        return graph

    def value(self, node: ast.expr | None, depth: int = 0) -> object:
        assert node is not None
        match node:
            case ast.Constant(str() | int() | float() | None as constant):
                return constant
            case ast.UnaryOp(ast.USub(), ast.Constant(int() | float() as number)):
                return -number
            case ast.Name(name) if not depth and name in self.values:
                self.used.add(name)
                return self.values[name]
            case ast.Name(name):
                # A nested name is always a vertex, so a few lines cannot multiply their data.
                return name
            case ast.List(items) | ast.Tuple(items) | ast.Set(items):
                return [self.value(item, depth + 1) for item in items]
            case ast.Dict(keys, values) if None not in keys:
                found: dict[object, object] = {}
                for key, item in zip(keys, values, strict=True):
                    vertex = jsontext.vertex_id(self.value(key, depth + 1))
                    if vertex in found:
                        raise FormatError(
                            f"The key {vertex!r} comes twice. List all its neighbours under one "
                            "key.",
                            item.lineno,
                        )
                    found[vertex] = self.value(item, depth + 1)
                return found
            case ast.Call(ast.Name("range"), [_] | [_, _] as ends) if not depth:
                span = range(*(cast(int, self.value(end)) for end in ends))
                limits.check_vertices(span.stop - span.start)
                self.make(span.stop - span.start)
                return list(span)
            case ast.Call(ast.Name(name) | ast.Attribute(_, name), args, options):
                has_data = any(option.arg in _DATA_OPTIONS for option in options)
                if name in _GRAPHS and not depth and len(args) < 2 and not has_data:
                    return self.new_graph(_GRAPHS[name], self.value(args[0]) if args else None)
                if name in (*_WRAPPERS, "defaultdict", "array") and not options:
                    return self.value(args[-1], depth) if args else []
                if name == "dict" and not args:
                    return {option.arg: self.value(option.value, depth + 1) for option in options}
        raise self.refusal(node)

    def graphs(self) -> list[object]:
        free = {name: value for name, value in self.values.items() if name not in self.used}
        listed = [
            name
            for name, value in free.items()
            if _VERTICES.fullmatch(name) and isinstance(value, list)
        ]
        nodes = free.pop(listed[0]) if listed and len(free) > 1 else None
        counts = [v for name, v in free.items() if _COUNT.fullmatch(name) and isinstance(v, int)]
        found = list(self._candidates(free, nodes, counts))
        if not found:
            raise FormatError(
                "The file looks like a program that holds no graph as plain data. Paste a list "
                "of edges, such as [(1, 2), (2, 3)]."
            )
        return found

    def _candidates(
        self, free: dict[str, object], nodes: object, counts: list[int]
    ) -> Iterator[object]:
        for name, value in free.items():
            if any(value is made for made in self.objects):
                assert isinstance(value, dict)
                self.make(len(value["nodes"]) + len(value["edges"]))
                yield _with_all_nodes(value)
            elif isinstance(value, dict) and (
                all(isinstance(v, list | dict) for v in value.values())
                or {"edges", "links"} & value.keys()
            ):
                yield value
            elif isinstance(value, list) and value and all(isinstance(v, list) for v in value):
                if nodes is None and counts and all(len(pair) in (2, 3) for pair in value):
                    limits.check_vertices(counts[0])
                    base = any(counts[0] in pair[:2] for pair in value)
                    nodes = list(range(base, base + counts[0]))
                yield value if nodes is None else {"nodes": nodes, "edges": value}
            elif isinstance(value, list | dict) and value:
                self.source.caution(
                    "unread-variable",
                    f"The variable {name or 'without a name'} was not read, because it is neither "
                    "a list of edges nor a dictionary of neighbours.",
                )
