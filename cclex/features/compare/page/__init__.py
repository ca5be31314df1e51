"""The Compare page: two searches side by side, or the paper's algorithm with a rule broken."""

from cclex.features.compare.page import broken_rule, two_searches
from cclex.ui import graph_repairs, graph_verdict, page_layout
from cclex.ui.kept_widgets import kept
from cclex.ui.page_list import Page

TWO_SEARCHES, BROKEN_RULE = PARTS = ("Two searches", "Break a rule")


def show(answers: graph_verdict.AnswersWriter) -> None:
    session, beside = page_layout.begin_on_graph(Page.COMPARE)
    if not session.doc.playable:
        graph_verdict.can_play_or_explain(session, answers)
        return
    linked = session.from_link("show")
    linked_part = None
    if linked is not None:
        linked_part = BROKEN_RULE if broken_rule.is_linked(linked) else TWO_SEARCHES
    part = beside.segmented_control(
        "What to compare",
        PARTS,
        key=kept("compare-part", TWO_SEARCHES, linked_part, PARTS),
        required=True,
        label_visibility="collapsed",
    )
    above = graph_repairs.about_the_data(session)
    show_part = two_searches.show if part == TWO_SEARCHES else broken_rule.show
    show_part(session, beside, linked, above)
