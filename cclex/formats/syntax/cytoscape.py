"""Cytoscape JSON: elements in one list or as nodes and edges, with or without a wrapper."""

from cclex.errors import FormatError
from cclex.formats.common import jsontext
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.jsontext import Record, field, record, vertex_id


def recognise(source: InputFile) -> bool:
    if not jsontext.recognise(source):
        return False
    if '"data"' not in source.text and '"elements"' not in source.text:
        return False
    network = _networks(source)[0]
    if "elements" in record(network):
        return True
    elements = _elements(network)
    return bool(elements) and all(
        "data" in element and "id" not in element and "source" not in element
        for element in elements
    )


def read(source: InputFile) -> GraphBuilder:
    networks = _networks(source)
    network = networks[source.pick(len(networks))]
    elements = _elements(network)
    if not elements and not isinstance(record(network).get("elements"), list | dict):
        raise FormatError(
            "The JSON holds no Cytoscape elements. Export the network again, or choose another "
            "format."
        )
    directed = record(network).get("directed")
    builder = GraphBuilder(directed if isinstance(directed, bool) else None)
    about = record(record(network).get("data"))
    builder.describe(about.get("name"), about.get("description"))
    edges = []
    for element in elements:
        data = record(element.get("data"))
        has_ends = "source" in data and "target" in data
        if element.get("group", "edges" if has_ends else "nodes") == "edges":
            edges.append(data)
            continue
        v = builder.declare(vertex_id(data.get("id")))
        if str(label := field(data, "label", "name", "shared_name")) != str(data["id"]):
            builder.label(v, label)
        position = record(element.get("position"))
        builder.place(v, position.get("x"), position.get("y"))
        if data.get("parent") is not None:
            source.note(
                "nested-groups",
                "Each group of vertices was read as one more vertex, in addition to its members.",
            )
    # Cytoscape compares ids as strings, and networkx writes "1" for a node but 1 for an end.
    keys = {str(key): key for key in builder.index}
    for data in edges:
        ends = (vertex_id(data.get(end)) for end in ("source", "target"))
        u, v = (builder.declared(keys.get(str(end), end)) for end in ends)
        builder.arc(u, v)
    return builder


def _networks(source: InputFile) -> list[object]:
    values = jsontext.documents(source)
    top = values[0] if len(values) == 1 else values
    items = list(top.values()) if isinstance(top, dict) else top
    if isinstance(items, list) and items and all("elements" in record(item) for item in items):
        return list(items)
    return [top]


def _elements(network: object) -> list[Record]:
    found = record(network).get("elements", network)
    if isinstance(found, list):
        return list(map(record, found))
    return [
        {"group": group, **record(item)}
        for group in ("nodes", "edges")
        if isinstance(items := record(found).get(group), list)
        for item in items
    ]
