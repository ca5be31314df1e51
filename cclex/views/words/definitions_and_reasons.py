"""The terms, and the reasons behind "Why?". Lemmas have the paper's numbers."""

# Terms: one line under the narration.
LEXDFS = (
    "A LexDFS ordering always goes on to the vertex whose visited neighbours are the most recent."
)
UMBRELLA = (
    "An umbrella is an edge that flies over a vertex adjacent to neither of its ends. "
    "A cocomparability graph has an ordering with none."
)
LABEL = "The label #(v) counts v’s non-neighbours: the vertices right of v with no edge to it."
BIN = "The bucket B_{k} holds the unvisited vertices whose label is k."
CLASS = "A class, or layer, P_{i} is all the vertices that share the smallest label."
VISITED = "A vertex is visited once it has a class. Only unvisited vertices change buckets."
PI = "π lists the classes one after another. The stack S_{i} will hold what puts P_{i} in order."
REFINE = "To refine a class is to cut it into ever smaller ordered groups, its sub-classes."
PIVOT = "A pivot is a vertex already in τ that has neighbours in a later class."
POINTERS = (
    "A sub-class has three pointers: f to its first vertex, l to its last, c to the last pulled."
)
IN_SITU = "A split is in situ: both parts stay where the sub-class was, and pass no other one."
TAU = "τ is the ordering being built. τ_{i} is the part of it that comes from P_{i}."
RESULT = "τ is a LexDFS ordering and has no umbrella, so it is a LexDFS cocomparability ordering."

# Reasons.
WHY_START = (
    "No linear way to run LexDFS on every graph is known, because each visit reshuffles all the "
    "waiting vertices. On a cocomparability graph they fall into layers that are visited one after "
    "another, and only the order inside each layer is left to find. Theorem 2: that takes O(n + m)."
)
WHY_ORDER = (
    "Say that u is below v if u comes first in σ and no edge joins them. With no umbrella, “below” "
    "is transitive, so it is a partial order: a poset. The algorithm peels this poset from the top "
    "without ever building it."
)
WHY_LABEL = (
    "The first label is the number of vertices above v in the poset. Lemma 1: if u is "
    "below v, then u has "
    "the larger label, now and whenever a class is formed. Subtracting the neighbours from the "
    "vertices "
    "passed gives the label without looking at a single non-edge."
)
WHY_BINS = (
    "Searching all vertices for the smallest label, once for each class, would be "
    "quadratic. Labels "
    "only ever rise, and by one at a time, so one sweep over the buckets finds every class."
)
WHY_CLASS = (
    "Lemma 2: the smallest label marks exactly the unvisited vertices with nothing unvisited above "
    "them, the top layer of what is left of the poset. Lemma 3: no two of them are comparable, so "
    "the class is a clique in the graph."
)
WHY_BIN_MOVE = (
    "A visited non-neighbour of u is in its label from the start, and this adds the visited "
    "neighbours. So once the whole class has made its moves, #(u) is the number visited, plus the "
    "unvisited vertices above u. It is then the smallest label just if nothing is left above u."
)
WHY_UNPROMISED = (
    "This σ has an umbrella, so its non-edges form no poset, and the paper’s lemmas need not hold. "
    "The steps are carried out all the same."
)
WHY_PI = (
    "The order inside a class only settles ties, so any order gives a LexDFS. Corollary 2: σ "
    "backwards gives LexDFS⁺(σ). Adjacency lists are sorted by π as well, so that "
    "a pivot finds its "
    "neighbours in one class side by side and in order."
)
WHY_REFINE = (
    "A class is a clique, so visiting one member favours all the others alike. Only vertices of "
    "earlier classes can tell members apart, and those are on the stack."
)
WHY_POP = (
    "Depth first means that the latest visit counts most. Pivots were pushed in the order of τ, so "
    "the stack hands them back latest first. Each later pop can only settle ties that remain."
)
WHY_PULL = (
    "Moving a vertex in a doubly linked list takes constant time, and only the pivot’s own "
    "neighbours are touched. They arrive in the order π, so the pulled vertices keep their order."
)
WHY_SPLIT = (
    "Vertices in one sub-class agree on every more recent pivot, so this pivot decides between "
    "them: its neighbours have the larger LexDFS label. It may not overrule a more recent pivot, "
    "so nothing leaves its sub-class."
)
WHY_WHOLE = (
    "A pivot tells two vertices apart only if it is adjacent to just one of them. A sub-class that "
    "it sees completely, or not at all, is still tied."
)
WHY_REFINED = (
    "Vertices that still share a sub-class have the same neighbours in τ so far. LexDFS may take "
    "them in any order, so they keep the one that π gave them."
)
WHY_PUSH = (
    "A vertex is pushed once for each class that it reaches, with its neighbours there. So each "
    "edge between two classes is used once, and all the refining together takes O(n + m)."
)
WHY_RESULT = (
    "Lemma 4: τ reverses σ on every pair with no edge. An umbrella in τ would therefore be one in "
    "σ, so there is none (Corollary 1). Theorem 2: τ also meets the 4 point condition, which "
    "makes it a LexDFS ordering."
)
