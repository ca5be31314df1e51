"""The appendix's structure for refining in place: a doubly linked list cut into sub-classes."""

from collections.abc import Sequence

from cclex.engine.events import KeptWhole, Observer, Pulled, Split


class SubClass:
    """Consecutive vertices of the list, with the paper's pointers f, l and c.

    `current` (c) is the vertex that was last moved to the front part, or None.
    """

    __slots__ = ("current", "first", "last")

    def __init__(self, first: int, last: int) -> None:
        self.first = first
        self.last = last
        self.current: int | None = None


class LinkedPartition:
    """The sub-classes of the class being refined, as one doubly linked list.

    The arrays are allocated once for all classes, so loading a class costs only its size.
    """

    def __init__(self, n: int) -> None:
        self.end = n  # a sentinel, before the first vertex and after the last
        self.after = [n] * (n + 1)
        self.before = [n] * (n + 1)
        self.owner = [SubClass(n, n)] * n

    def load(self, members: Sequence[int]) -> None:
        """Link `members`, in that order, as a single sub-class."""
        after, before, owner = self.after, self.before, self.owner
        whole = SubClass(members[0], members[-1])
        previous = self.end
        for v in members:
            after[previous], before[v], owner[v] = v, previous, whole
            previous = v
        after[previous] = self.end

    def pull(self, pivot: int, neighbours: Sequence[int], observe: Observer) -> list[SubClass]:
        """Moves each neighbour to the front part of its sub-class. Returns those sub-classes."""
        after, before, owner = self.after, self.before, self.owner
        touched = []
        for w in neighbours:
            q = owner[w]
            anchor = q.current
            if anchor is None or anchor == w:  # a singleton may have kept c from an earlier pivot
                touched.append(q)
                anchor = before[q.first]
                q.first = w
            if (follower := after[anchor]) != w:
                left, right = before[w], after[w]
                if q.last == w:
                    q.last = left
                after[left], before[right] = right, left
                after[anchor], before[w] = w, anchor
                after[w], before[follower] = follower, w
            q.current = w
            if observe:
                observe(Pulled(pivot, w))
        return touched

    def split(self, pivot: int, touched: Sequence[SubClass], observe: Observer) -> int:
        """Cuts each `touched` sub-class after its pointer c, and returns how many were split.

        A cut costs the size of the front part.
        """
        after, owner = self.after, self.owner
        parted = 0
        for q in touched:
            c = q.current
            assert c is not None
            if c == q.last:
                front = q
            else:
                front = SubClass(q.first, c)
                v, q.first, q.current = q.first, after[c], None
                while v != q.first:
                    owner[v] = front
                    v = after[v]
                parted += 1
            front.current = c if front.first == c else None
            if observe:
                vertices = tuple(self._stretch(front.first, after[c]))
                observe(KeptWhole(pivot, vertices) if front is q else Split(pivot, vertices))
        return parted

    def order(self) -> list[int]:
        return self._stretch(self.after[self.end], self.end)

    def _stretch(self, v: int, stop: int) -> list[int]:
        vertices = []
        while v != stop:
            vertices.append(v)
            v = self.after[v]
        return vertices
