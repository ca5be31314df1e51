// The algorithm with real pointers, as a subject for `cclex test`. It is right and linear as it
// stands. Each -DNAME below plants one bug: g++ -O2 -DLABEL_8_BITS pointers.cpp
//
// Wrong on small graphs: QUEUE, STALE_CURRENT, STALE_LAST, NO_BACK_LINK, NO_NEW_OWNER
// Wrong on large graphs: MOST_VERTICES=1000, LABEL_8_BITS, LABEL_16_BITS, MOST_SPLITS=16,
//                        MOST_PIVOTS=1000, MOST_MEMBERS=1000, RECURSIVE
// Right, but slow:       SCAN_LABELS, COUNT_NON_NEIGHBOURS, CLEAR_PER_CLASS, SCAN_ADJACENCY,
//                        SEARCH_BUCKET, SCAN_CLASS
// Right, n log n:        TREE_SETS
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <deque>
#include <set>
#include <vector>

#if defined(LABEL_8_BITS)
using Label = std::uint8_t;
#elif defined(LABEL_16_BITS)
using Label = std::uint16_t;
#else
using Label = int;
#endif

struct Vertex;
struct SubClass {
    Vertex *f, *c, *l;  // the first, the last that this pivot has pulled, and the last
};
struct Vertex {
    int id = 0, layer = -1;
    Label label = 0;
    Vertex *prev = nullptr, *next = nullptr;  // in a bucket at first, and later in its class
    SubClass *owner = nullptr;
#ifdef TREE_SETS
    std::set<Vertex *> neighbours;
#else
    std::vector<Vertex *> neighbours;
#endif
    std::vector<Vertex *> later;  // the neighbours in later classes, class by class
};
struct Pivot {
    Vertex *vertex;
    std::size_t from;  // where its neighbours in this class start in `later`
};

int n;
#ifdef MOST_VERTICES
Vertex storage[MOST_VERTICES];
#endif
Vertex *vertices;
std::vector<std::vector<Vertex *>> classes;
std::vector<std::vector<Pivot>> stacks;

void detach(Vertex *v) {
    v->prev->next = v->next;
    if (v->next) v->next->prev = v->prev;
}

void attach(Vertex *v, Vertex *after) {
    v->prev = after;
    v->next = after->next;
    if (v->next) v->next->prev = v;
    after->next = v;
}

void read_graph() {
    int m;
    if (std::scanf("%d %d", &n, &m) != 2) return;
#ifdef MOST_VERTICES
    vertices = storage;
#else
    vertices = new Vertex[n];
#endif
    for (int v = 0; v < n; v++) vertices[v].id = v;
    for (int u, v; m-- && std::scanf("%d %d", &u, &v) == 2;) {
        vertices[u].neighbours.insert(vertices[u].neighbours.end(), &vertices[v]);
        vertices[v].neighbours.insert(vertices[v].neighbours.end(), &vertices[u]);
    }
}

int non_neighbours_to_the_right(Vertex *v) {
    int count = 0;
#ifdef COUNT_NON_NEIGHBOURS
    static std::vector<int> seen_by(n, -1);
    for (Vertex *u : v->neighbours) seen_by[u->id] = v->id;
    for (int u = v->id + 1; u < n; u++) count += seen_by[u] != v->id;
#else
    count = n - 1 - v->id;
    for (Vertex *u : v->neighbours) count -= u > v;
#endif
    return count;
}

void partition() {
    std::vector<Vertex> buckets(n + 1);  // the head of each doubly linked bucket
    for (Vertex *v = vertices; v < vertices + n; v++) {
        v->label = non_neighbours_to_the_right(v);
        attach(v, &buckets[v->label]);
    }
    for (int smallest = 0; smallest <= n; smallest++) {
        if (!buckets[smallest].next) continue;
#ifdef SCAN_LABELS
        smallest = n;
        for (Vertex *v = vertices; v < vertices + n; v++)
            if (v->layer < 0) smallest = std::min<int>(smallest, v->label);
#endif
        std::vector<Vertex *> members;
        for (Vertex *v = buckets[smallest].next; v; v = v->next) {
            v->layer = classes.size();
            members.push_back(v);
        }
        buckets[smallest].next = nullptr;
        classes.emplace_back();
        for (Vertex *v : members)
            for (Vertex *u : v->neighbours) {
                if (u->layer >= 0) continue;
#ifdef SEARCH_BUCKET
                for (u->prev = &buckets[u->label]; u->prev->next != u;) u->prev = u->prev->next;
#endif
                detach(u);
                attach(u, &buckets[++u->label]);
            }
    }
    for (int v = n - 1; v >= 0; v--) classes[vertices[v].layer].push_back(&vertices[v]);
    for (auto &members : classes)
        for (Vertex *v : members)
            for (Vertex *u : v->neighbours)
                if (u->layer < v->layer) u->later.push_back(v);
}

// Moves w to the end of the front part of its sub-class.
void pull(Vertex *w) {
    SubClass *q = w->owner;
    Vertex *anchor = q->c ? q->c : q->f->prev;
    if (!q->c) q->f = w;
    if (anchor->next != w) {
#ifndef STALE_LAST
        if (q->l == w) q->l = w->prev;
#endif
#ifdef NO_BACK_LINK
        w->prev->next = w->next;
#else
        detach(w);
#endif
        attach(w, anchor);
    }
    q->c = w;
}

void split(SubClass *q, std::deque<SubClass> &sub_classes) {
    if (q->c != q->l) {
        sub_classes.push_back({q->f, nullptr, q->c});
#ifndef NO_NEW_OWNER
        for (Vertex *v = q->f; v != q->c->next; v = v->next) v->owner = &sub_classes.back();
#endif
        q->f = q->c->next;
    }
#ifndef STALE_CURRENT
    q->c = nullptr;
#endif
}

void refine(int i, Vertex *head) {
    auto &members = classes[i];
#ifdef MOST_MEMBERS
    if (members.size() > MOST_MEMBERS) members.resize(MOST_MEMBERS);
#endif
    std::deque<SubClass> sub_classes{{members.front(), nullptr, members.back()}};
    Vertex *last = head;
    for (Vertex *v : members) {
        attach(v, last);
        v->owner = &sub_classes.front();
        last = v;
    }
#ifdef CLEAR_PER_CLASS
    static std::vector<int> marks(n);
    std::fill(marks.begin(), marks.end(), 0);
#endif
#ifdef QUEUE
    std::reverse(stacks[i].begin(), stacks[i].end());
#endif
    for (; !stacks[i].empty(); stacks[i].pop_back()) {
        auto [pivot, k] = stacks[i].back();
#ifdef SCAN_ADJACENCY
        for (k = 0; pivot->later[k]->layer != i;) k++;
#endif
        std::vector<SubClass *> touched;
        for (; k < pivot->later.size() && pivot->later[k]->layer == i; k++) {
            if (!pivot->later[k]->owner->c) touched.push_back(pivot->later[k]->owner);
            pull(pivot->later[k]);
        }
#ifdef SCAN_CLASS
        touched.clear();
        for (Vertex *v = head->next; v; v = v->next)
            if (v->owner->c == v) touched.push_back(v->owner);
#endif
#ifdef MOST_SPLITS
        int splits = 0;
        for (SubClass *q : touched)
            if (q->c != q->l && ++splits > MOST_SPLITS) q->c = q->l;
#endif
        for (SubClass *q : touched) split(q, sub_classes);
    }
}

void finish_class(int i) {
    Vertex head;
    refine(i, &head);
    for (Vertex *v = head.next; v; v = v->next) {
        std::printf("%d ", v->id);
        for (std::size_t k = 0; k < v->later.size(); k++) {
            int layer = v->later[k]->layer;
#ifdef MOST_PIVOTS
            if (stacks[layer].size() == MOST_PIVOTS) continue;
#endif
            if (k == 0 || layer != v->later[k - 1]->layer) stacks[layer].push_back({v, k});
        }
    }
#ifdef RECURSIVE
    if (i + 1 < int(classes.size())) finish_class(i + 1);
#endif
}

int main() {
    read_graph();
    partition();
    stacks.resize(classes.size());
#ifdef RECURSIVE
    finish_class(0);
#else
    for (std::size_t i = 0; i < classes.size(); i++) finish_class(i);
#endif
    std::puts("");
}
