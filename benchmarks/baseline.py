"""The usual way to step in Streamlit, to measure against: rerun, and embed pyvis's page again."""

import re

import streamlit as st
from pyvis.network import Network

from benchmarks.shapes import band

graph = band(int(st.query_params["n"]))
step = st.session_state["step"] = st.session_state.get("step", 0) + st.button(
    "Next", shortcut="Right"
)
network = Network(directed=True, cdn_resources="in_line")
for v in graph:
    colour = "orange" if v == step % len(graph) else "lightblue"
    network.add_node(v, label=str(v), x=v // 10 * 60, y=v % 10 * 60, color=colour)
for u, v in graph.edges:
    network.add_edge(u, v, arrows="", smooth=False)
network.toggle_physics(False)
# Its template would fetch Bootstrap from the internet. Leaving that out only favours the baseline.
page = re.sub(
    r'<link\s+href="https:[^>]*>|<script\s+src="https:[^>]*></script>', "", network.generate_html()
)
drawn = f'drawGraph().once("afterDrawing", () => parent.postMessage({{ drawn: {step} }}, "*"));'
st.iframe(page.replace("drawGraph();", drawn), height=620)
