"""GraphML, with the names and coordinates of igraph, Gephi, yEd, Cytoscape and networkx."""

from cclex.errors import FormatError
from cclex.formats.common import xmltree
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile
from cclex.formats.common.numerals import number
from cclex.formats.common.xmltree import Element


def recognise(source: InputFile) -> bool:
    return xmltree.root_name(source) == "graphml"


def read(source: InputFile) -> GraphBuilder:
    root = xmltree.document(source, "graphml")
    graphs = root.below("graph")
    graph = graphs[source.pick(len(graphs))]
    if hyperedge := next(graph.within("hyperedge"), None):
        raise FormatError(
            "The file has hyperedges, which a graph cannot hold. Replace each hyperedge by edges "
            "with two ends.",
            hyperedge.line,
        )
    keys = {key.need("id"): key.get("attr.name") or key.need("id") for key in root.below("key")}
    builder = GraphBuilder(
        {"directed": True, "undirected": False}.get(graph.get("edgedefault") or "")
    )
    about = _data(graph, keys)
    builder.describe(about.get("name"), about.get("description") or about.get("desc"))
    for node in graph.within("node"):
        _add_node(builder, node, _data(node, keys))
        if node.below("graph"):
            source.note(
                "nested-groups",
                "Each group of vertices was read as one more vertex, in addition to its members.",
            )
    xmltree.add_edges(source, builder, graph, directed_by=("directed", "true"))
    return builder


def _data(element: Element, keys: dict[str, str]) -> dict[str, str]:
    found = {"desc": "".join(desc.text for desc in element.below("desc"))}
    for data in element.below("data"):
        key = data.get("key") or ""
        found[keys.get(key, key).lower()] = data.text
    return found


def _add_node(builder: GraphBuilder, node: Element, data: dict[str, str]) -> None:
    def drawn(tag: str) -> list[Element]:
        """Parts of yEd's drawing of this node, and not of the nodes inside it."""
        return [part for holder in node.below("data") for part in holder.within(tag)]

    labels = [data.get("label"), data.get("name")]
    labels += [label.text or label.get("Text") for label in drawn("NodeLabel") + drawn("Label")]
    labels += [label.text for label in drawn("Label.Text")]
    labels.append(data.get("id"))  # igraph numbers the nodes anew, and keeps their old ids so.
    v = builder.declare(node.need("id"), next(filter(None, labels), None), node.line)
    builder.place(v, data.get("x"), data.get("y"), y_up=True)
    for box in drawn("Geometry")[:1] + drawn("RectD")[:1]:
        sides = {name.lower(): number(value) for name, value in box.attributes.items()}
        if (x := sides.get("x")) is not None and (y := sides.get("y")) is not None:
            builder.place(v, x + (sides.get("width") or 0) / 2, y + (sides.get("height") or 0) / 2)
