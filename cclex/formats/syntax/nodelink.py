"""Node-link JSON, as networkx, d3, vis.js, graphology and JSON Graph Format write it.

Also the plainer shapes: a list of edges, and an object that maps vertices to their neighbours.
"""

from collections.abc import Hashable

from cclex.errors import FormatError
from cclex.formats import limits
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.jsontext import Record, field, record, vertex_id
from cclex.formats.common.message_text import quoted
from cclex.formats.own import saved_graph
from cclex.formats.typed import indexed_lists
from cclex.vertex_names import count

ENDS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"), ("start", "end"))
_LABELS = ("label", "name")
_NODES = ("nodes", "vertices")
_EDGES = ("edges", "links", "arcs")
_NEIGHBOURS = ("neighbours", "neighbors", "adjacent", "adjacencies", "connections")
_NO_GRAPH = 'The JSON holds no graph. Expected the lists "nodes" and "edges" or "links".'


def from_value(source: InputFile, *values: object, is_graph: bool = False) -> GraphBuilder:
    """With `is_graph` the one value is known to be meant as a graph."""
    if len(values) == 1 and (lists := _lists_by_place(source, values[0])):
        return indexed_lists.from_lists(source, lists)
    graphs = _graphs(list(values))
    document = graphs[0 if is_graph else source.pick(len(graphs))]
    if field(document, *_NODES, *_EDGES) is None:
        return _neighbour_lists(source, document, is_graph)
    about = record(document.get("graph"))
    is_saved = saved_graph.is_saved(about)
    directed = document.get("directed")
    builder = GraphBuilder(directed if isinstance(directed, bool) else None)
    for place in (document, record(document.get("attributes")), about):
        builder.describe(field(place, "name", "label"), place.get("description"))
    nodes = _nodes(field(document, *_NODES))
    for v, node in enumerate(nodes):
        _add_node(builder, v, node, labelled=not is_saved)
    _add_edges(source, builder, _edges(document, builder, nodes), nodes)
    if is_saved:
        saved_graph.read_extras(about, builder)
        source.note("saved-graph", "It is a graph saved by cclex.")
    return builder


def _graphs(values: list[object]) -> list[Record]:
    top = values[0] if len(values) == 1 else values
    top = _rows_of_frame(record(top)) or top
    if isinstance(top, dict) and field(top, *_NODES, *_EDGES) is None:
        inner = field(top, "graphs", "graph", "data", "network")
        if (
            isinstance(inner, dict)
            or (isinstance(inner, list) and inner and record(inner[0]))
            or (len(top) == 1 and _is_pairs(inner := next(iter(top.values()))))
        ):
            top = inner
    if isinstance(top, dict):
        return [top]
    if not isinstance(top, list) or not top:
        raise FormatError(_NO_GRAPH)
    if isinstance(field(record(top[0]), *_NODES, *_EDGES), list | dict):
        return [record(item) for item in top]
    return [_from_list(top)]


def _from_list(items: list[object]) -> Record:
    """Edges, unless it is Sage's `[vertices, edges]` or a map's items such as `[1, [2, 3]]`."""
    match items:
        case [list() as nodes, [list(), *_] as edges] if all(
            end in nodes for end in _listed(_listed(edges)[0])[:2]
        ):
            return {"nodes": nodes, "edges": edges}
    lists: dict[str, object] = {}
    for item in items:
        match item:
            case [str() | int() as key, list() as neighbours] if str(key) not in lists:
                lists[str(key)] = neighbours
            case _:
                return {"edges": items}
    return lists


def _is_pairs(value: object) -> bool:
    """Edges under a key of any name. One vertex's neighbours with weights would share no end."""
    pairs = value if isinstance(value, list) else []
    if not all(isinstance(pair, list) and len(pair) in (2, 3) for pair in pairs):
        return False
    return not {str(pair[0]) for pair in pairs}.isdisjoint(str(pair[1]) for pair in pairs)


def _rows_of_frame(frame: Record) -> list[object]:
    """A table of edges as pandas writes it, by columns or split, turned into one object a row."""
    titles, rows = frame.get("columns"), frame.get("data")
    if isinstance(titles, list) and isinstance(rows, list):
        return [dict(zip(map(str, titles), _listed(row), strict=False)) for row in rows]
    for tail, head in ENDS[:3]:
        columns = field(frame, tail), field(frame, head)
        if all(isinstance(column, list | dict) for column in columns):
            tails, heads = map(_listed, columns)
            # In a flow network, source and target are vertices, and other vertices list them.
            lists = [ends for ends in frame.values() if isinstance(ends, list | dict)]
            if len(tails) == len(heads) and not any(head in ends for ends in lists):
                limits.check_edges(len(tails))
                return [{tail: u, head: v} for u, v in zip(tails, heads, strict=True)]
    return []


def _lists_by_place(source: InputFile, rows: object) -> list[list[int]]:
    """The rows, if they are likelier to list each vertex's neighbours than to be edges."""
    if not isinstance(rows, list) or not all(isinstance(row, list) for row in rows):
        return []
    if any(type(v) is not int for row in rows for v in row) or not any(rows):
        return []
    if len(rows) > limits.current().vertices:
        limits.check_edges(len(rows))
    if any(len(row) < 2 for row in rows) and all(0 <= v <= len(rows) for row in rows for v in row):
        return rows
    if not indexed_lists.are_mutual(rows):
        return []
    if any(len(row) != 2 for row in rows):
        return rows
    if len(rows) > 3 and source.options.format is None:
        source.doubt(
            "may-be-edges",
            f"The rows, from {quoted(rows[0])} on, list the neighbours of each vertex in turn, and "
            "agree with each other. They may be edges all the same.",
            "Read as edges",
            format="nodelink",
        )
        return rows
    return []


def _nodes(nodes: object) -> list[Record]:
    limits.check_vertices(len(nodes) if isinstance(nodes, dict | list) else 0)
    if isinstance(nodes, dict):
        return [{**record(node), "id": key} for key, node in nodes.items()]
    if isinstance(nodes, list):
        return [node if isinstance(node, dict) else {"id": node} for node in nodes]
    if nodes is not None:
        raise FormatError('In the JSON, "nodes" must be a list, such as ["a", "b"].')
    return []


def _add_node(builder: GraphBuilder, place: int, node: Record, *, labelled: bool) -> None:
    node = {**record(node.get("attributes")), **node}
    key = field(node, "id", "key")
    label = field(node, *_LABELS)
    if not labelled or str(label) == str(key):
        label = None
    v = builder.declare(place if key is None else vertex_id(key), label)
    position = node.get("pos")
    if isinstance(position, list) and len(position) >= 2:  # A layout of networkx.
        builder.place(v, position[0], position[1], y_up=True)
    point = record(node.get("position")) or node
    builder.place(v, point.get("x"), point.get("y"), y_up="attributes" in node and "key" in node)


def _edges(
    document: Record, builder: GraphBuilder, nodes: list[Record]
) -> list[tuple[Hashable, Hashable]]:
    adjacency = document.get("adjacency")
    if isinstance(adjacency, list) and len(adjacency) == len(builder.index):
        return [
            (key, vertex_id(record(end).get("id")))
            for key, ends in zip(builder.index, adjacency, strict=True)
            for end in _listed(ends)
        ]
    lists = [found for key in _EDGES if (found := field(document, key)) is not None]
    # A graph may leave out an empty list, but not have its edges under a key that is unknown.
    others = [key for key, value in document.items() if isinstance(value, list) and value]
    if not lists and any(str(key).lower() not in _NODES for key in others):
        raise FormatError(
            'The JSON has "nodes", but no list called "edges" or "links". Give the list of edges '
            "one of those names."
        )
    if not lists:
        return [
            (key, _end(end))
            for key, node in zip(builder.index, nodes, strict=True)
            for end in _listed(field(node, *_EDGES, *_NEIGHBOURS) or [])
        ]
    edges = [edge for found in lists for edge in _listed(found)]
    if _is_matrix(edges):
        raise FormatError("The JSON looks like a matrix. Give a matrix as rows of plain text.")
    return [_ends(edge, place) for place, edge in enumerate(edges, 1)]


def _is_matrix(rows: list[object]) -> bool:
    """Whether the supposed edges form a square, such as [[0, 1, 1], [1, 0, 0], [1, 0, 0]]."""
    if len(rows) < 3 or not all(isinstance(row, list) and len(row) == len(rows) for row in rows):
        return False
    return len(rows) > 3 or all(cell in (0, 1) for row in rows for cell in _listed(row))


def _listed(value: object) -> list[object]:
    if isinstance(value, dict):
        return list(value.values())
    if not isinstance(value, list):
        raise FormatError(
            'In the JSON, the edges must be a list, such as [["a", "b"], ["b", "c"]].'
        )
    return value


def _ends(edge: object, place: int) -> tuple[Hashable, Hashable]:
    if isinstance(edge, list) and len(edge) in (2, 3):
        return vertex_id(edge[0]), vertex_id(edge[1])
    for tail, head in ENDS:
        u, v = field(record(edge), tail), field(record(edge), head)
        if u is not None and v is not None:
            return _end(u), _end(v)
    raise FormatError(
        f'Edge {place:,} in the JSON does not have a "source" and a "target". Add both, or write '
        "the edge as a pair of vertices."
    )


def _end(value: object) -> Hashable:
    """A d3 simulation replaces each end by its whole node."""
    return vertex_id(field(value, "id", "index", "name") if isinstance(value, dict) else value)


def _add_edges(
    source: InputFile,
    builder: GraphBuilder,
    edges: list[tuple[Hashable, Hashable]],
    nodes: list[Record],
) -> None:
    """An end may be an id, an id of another type, a name or a position. All must be of one sort."""
    ends = dict.fromkeys(end for edge in edges for end in edge)
    by_name = {
        str(name): v for v, n in enumerate(nodes) if (name := field(n, *_LABELS)) is not None
    }
    named = {end: by_name[str(end)] for end in ends if str(end) in by_name}
    is_unique = len(by_name) >= len(builder.labels)
    has_ids = any(field(node, "id", "key") is not None for node in nodes)
    ways: list[tuple[str, dict[Hashable, int]]] = [
        ("", builder.index),
        ("ids of another type", _retyped(builder, ends) if has_ids else {}),
        ("positions in the list of nodes", {v: v for v in range(len(nodes))}),
        ("names", named if is_unique else {}),
        ("positions in the list of nodes", {str(v): v for v in range(len(nodes))}),
    ]
    for sort, lookup in ways:
        if all(end in lookup for end in ends):
            if sort:
                source.note("edge-ends", f"The ends of the edges are {sort}.")
            break
    else:
        if nodes:
            builder.declared(next(end for end in ends if end not in builder.index))
        lookup = {end: builder.vertex(end) for end in ends}
        source.note(
            "vertices-from-edges",
            f"The file lists no vertices, so the {count(len(ends), 'vertex', 'vertices')} came "
            "from the edges.",
        )
    for u, v in edges:
        builder.arc(lookup[u], lookup[v])


def _retyped(builder: GraphBuilder, ends: dict[Hashable, None]) -> dict[Hashable, int]:
    as_text = {str(key): v for key, v in builder.index.items()}
    return {end: as_text[str(end)] for end in ends if str(end) in as_text} | builder.index


def _present(ends: list[object] | dict[str, object]) -> list[object]:
    """The neighbours. In a matrix that pandas writes as objects, 0 and null stand for no edge."""
    if isinstance(ends, list):
        return ends
    return [end for end, weight in ends.items() if weight not in (0, None)]


def _neighbour_lists(source: InputFile, document: Record, is_graph: bool) -> GraphBuilder:
    lists = {key: _present(ends) for key, ends in document.items() if isinstance(ends, list | dict)}
    keys = {str(key): key for key in lists}

    def neighbour(end: object) -> Hashable:
        """With a weight, it is the one of the pair that is a key, and else the first."""
        if isinstance(end, dict):
            end = field(end, "node", "to", "target", "vertex", "id", "name")
        if end is None or isinstance(end, bool):
            raise FormatError(_NO_GRAPH)
        if isinstance(end, list) and len(end) == 2 and str(vertex_id(end)) not in keys:
            source.note("weights", "Each neighbour comes with a weight, which was ignored.")
            end = end[side]
        return keys.get(str(found := vertex_id(end)), found if is_graph else str(found))

    pairs = [end for ends in lists.values() for end in ends if isinstance(end, list) and end[1:]]
    known = [sum(str(pair[k]) in keys for pair in pairs) for k in (0, 1)]
    side = 1 if known[1] > known[0] else 0
    if len(lists) < len(document):
        raise FormatError(_NO_GRAPH)
    limits.check_parts(sum(map(len, lists.values())), "neighbours")
    ends = {key: list(map(neighbour, found)) for key, found in lists.items()}
    # Any JSON object might have this shape. In a graph, some neighbour has a list of its own.
    if not is_graph and not any(end in lists for found in ends.values() for end in found):
        raise FormatError(_NO_GRAPH)
    if len(lists) > 2 and all(
        len(found) == len(lists) > len(set(found)) for found in ends.values()
    ):
        raise FormatError("Each key has a row of a matrix. Give a matrix as rows of plain text.")
    builder = GraphBuilder()
    for key in lists:
        builder.vertex(key)
    for key, found in ends.items():
        for end in found:
            builder.arc(builder.vertex(key), builder.vertex(end))
    source.note("neighbour-lists", "Each key is a vertex, and its value lists the neighbours.")
    builder.has_arrows = True
    return builder
