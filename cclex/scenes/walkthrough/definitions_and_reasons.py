"""The definition under each step's sentence, and the reason behind its "Why?" button.

Lemmas, corollaries and theorems have the paper's numbers.
"""

# Definitions: one line under the narration.
LEXDFS = (
    "LexDFS (lexicographic depth-first search) always goes on to a vertex whose visited "
    "neighbours are the most recent."
)
COCOMPARABILITY = (
    "A cocomparability graph comes from a partial order: two vertices are adjacent if neither "
    "precedes the other, like two meetings that overlap."
)
UMBRELLA = (
    "An umbrella is an edge that passes over a vertex adjacent to neither end. "
    "A cocomparability graph has an ordering with none."
)
LABEL = (
    "The first label #(v) is the number of successors of v: the vertices that come after v in σ "
    "and are not adjacent to v."
)
BUCKET = "The bucket B_{k} holds the unvisited vertices whose label is k."
CLASS = "A class P_{i} consists of all the unvisited vertices that have the smallest label."
VISITED = (
    "A vertex is visited once it is in a class. The bucket B_{k} holds the unvisited vertices "
    "whose label is k."
)
PI = (
    "The ordering π lists the classes one after another. The tie order is the order in which a "
    "class starts, before it is split."
)
REFINE = "To refine a class is to split it into smaller and smaller groups, called sub-classes."
PIVOT = (
    "A pivot of the class P_{i} is a vertex of an earlier class that has a neighbour in P_{i}. "
    "The stack S_{i} holds these pivots."
)
REFINE_BY_PIVOTS = (
    "To refine a class is to split it into sub-classes by its pivots: the vertices of earlier "
    "classes that have a neighbour in it."
)
POINTERS = (
    "A sub-class has three pointers: f to its first vertex, l to its last, and c to the vertex "
    "most recently moved to its front part."
)
SPLIT = (
    "A pivot splits a group of vertices in place: its neighbours become one sub-class, just "
    "before the sub-class of the others."
)
TAU = "τ is the ordering that is being built, and τ_{i} is the part that comes from class P_{i}."
RESULT = (
    "τ is a LexDFS ordering, and it is umbrella-free: no edge passes over a vertex that is "
    "adjacent to neither of its ends."
)

# Reasons.
WHY_START = (
    "Nobody knows how to run LexDFS in linear time on every graph, because each visit can change "
    "which unvisited vertices are preferred. The vertices of a cocomparability graph fall into "
    "classes that are visited one after another, so only the order inside each class is left to "
    "find. By Theorem 2, this takes O(n + m) time for n vertices and m edges."
)
WHY_ORDER = (
    "A successor of u is a vertex that comes after u in σ and is not adjacent to u. If σ has no "
    "umbrella, a successor of a successor is again a successor, so the vertices form a partially "
    "ordered set, or poset. The algorithm removes this poset layer by layer, starting with the "
    "vertices that have no successor, and never has to build it."
)
WHY_LABEL = (
    "A successor of v comes after v in σ and is not adjacent to v. To count the successors, count "
    "all the vertices after v and subtract the neighbours among them. A vertex always has a larger "
    "label than its unvisited successors (Lemma 1), so small labels show which vertices can be "
    "visited first."
)
WHY_BUCKETS = (
    "Searching all the vertices for the smallest label, once for each class, would take quadratic "
    "time. Labels never fall, and they rise by 1 at a time, so a single pass over the buckets, "
    "from the lowest to the highest, finds every class."
)
WHY_CLASS = (
    "A successor of u comes after u in σ and is not adjacent to u. By Lemma 2, the smallest label "
    "belongs to exactly those unvisited vertices that have no unvisited successor. None of them is "
    "a successor of another, so every two are adjacent: the class is a clique (Lemma 3)."
)
WHY_RAISE = (
    "The label of u starts by counting its successors: the vertices after u in σ that are not "
    "adjacent to u. This step adds its visited neighbours. Once the whole class has been handled, "
    "#(u) is the number of visited vertices plus the number of unvisited successors of u. So u has "
    "the smallest label exactly when it has no unvisited successor."
)
WHY_UNPROMISED = (
    "This σ has an umbrella, and the paper’s proofs need an ordering that has none. The steps are "
    "carried out all the same, but the result may not be a LexDFS ordering."
)
WHY_PI = (
    "The order in which a class starts only settles ties, so any tie order gives a LexDFS "
    "ordering. By Corollary 2, the reverse of σ gives LexDFS⁺(σ), which settles each tie by taking "
    "the vertex furthest right in σ. The adjacency lists are sorted by π too, so the neighbours "
    "that a vertex has in one class stand together and in order."
)
WHY_REFINE = (
    "Every two vertices of a class are adjacent, so visiting one of them favours all the others "
    "equally. Only a vertex of an earlier class can make LexDFS prefer one of them to another. The "
    "class’s stack holds every earlier vertex that has a neighbour in the class."
)
WHY_POP = (
    "In a depth-first search, the latest visit counts most. The pivots were pushed in the order in "
    "which they were visited, so the stack gives back the latest one first. A pivot that is popped "
    "later can only settle the ties that remain."
)
WHY_MOVE = (
    "Moving a vertex in a linked list takes constant time, and only the pivot’s own neighbours are "
    "moved. They are taken in the order in which the class started, so the moved vertices keep "
    "their order among themselves."
)
WHY_SPLIT = (
    "The vertices of one sub-class are tied, because no pivot popped earlier has told them apart. "
    "So this pivot decides, and LexDFS prefers its neighbours. The pivots popped earlier were "
    "visited more recently and count for more, so a vertex moves only within its own sub-class."
)
WHY_WHOLE = (
    "A pivot tells two vertices apart only if it is adjacent to exactly one of them. If it is "
    "adjacent to every vertex of a sub-class, or to none, those vertices are still tied."
)
WHY_REFINED = (
    "Vertices that are still in the same sub-class are adjacent to exactly the same pivots, so "
    "they are tied. LexDFS may visit them in any order, and they keep the order in which the class "
    "started."
)
WHY_PUSH = (
    "A vertex is pushed once for each later class in which it has a neighbour, together with the "
    "list of its neighbours in that class. So each edge between two classes is used once, and "
    "refining all the classes takes O(n + m) time for n vertices and m edges."
)
WHY_RESULT = (
    "By Lemma 4, two vertices that are not adjacent come in opposite orders in σ and τ. An "
    "umbrella in τ would therefore be an umbrella in σ too, so there is none (Corollary 1). By "
    "Theorem 2, τ also meets the 4 point condition, which holds for exactly the LexDFS orderings."
)
