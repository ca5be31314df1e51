"""GEXF, Gephi's format, in any version."""

from cclex.formats.common import xmltree
from cclex.formats.common.graph_builder import GraphBuilder
from cclex.formats.common.input_file import InputFile


def recognise(source: InputFile) -> bool:
    return xmltree.root_name(source) == "gexf"


def read(source: InputFile) -> GraphBuilder:
    root = xmltree.document(source, "gexf")
    graphs = root.below("graph")
    graph = graphs[source.pick(len(graphs))]
    builder = GraphBuilder(graph.get("defaultedgetype") == "directed")
    descriptions = (text.text for meta in root.below("meta") for text in meta.below("description"))
    builder.describe(graph.get("name"), next(descriptions, None))
    if graph.get("mode") == "dynamic":
        source.note(
            "dynamic", "The graph changes over time. All of its vertices and edges were read."
        )
    for node in graph.within("node"):
        v = builder.declare(node.need("id"), node.get("label"), node.line)
        for position in node.below("position"):
            builder.place(v, position.get("x"), position.get("y"), y_up=True)
        if node.below("nodes") or node.get("pid"):
            source.note(
                "nested-groups",
                "Each group of vertices was read as one more vertex, in addition to its members.",
            )
    xmltree.add_edges(source, builder, graph, directed_by=("type", "directed"))
    return builder
