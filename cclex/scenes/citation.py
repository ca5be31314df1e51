"""The paper that all of this is about."""

CITATION = "Ekkehard Köhler and Lalla Mouatadid, “Linear Time LexDFS on Cocomparability Graphs”"
