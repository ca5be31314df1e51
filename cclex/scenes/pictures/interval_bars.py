"""The user's intervals as bars along an axis, one to a row, in the step's current ordering."""

import datetime
import math
from collections.abc import Iterator
from decimal import Decimal

from cclex.formats.common.origin_data import Intervals, Scale
from cclex.graph.document import WHOLE_UP_TO, Document
from cclex.graph.origin_checks import DAY, written
from cclex.graph.short_names import ems
from cclex.scenes.highlights import Highlights, Order
from cclex.scenes.marked_text import sub
from cclex.scenes.palette import Role
from cclex.scenes.pictures.vertex_rows import blocks, sub_classes, vertex_rows
from cclex.scenes.scene import SMALLEST, Room, Scene, Sketch, window

_TOP = 20
_CLOCK_STEPS = (1, 5, 15, 60, 300, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200)
_DAY_STEPS = (1, 2, 7, 14)


def bars(
    doc: Document, origin: Intervals, default: Order, highlights: Highlights, room: Room
) -> Scene:
    sketch, order = Sketch(doc, highlights, room), highlights.order or default
    places, foot = range(doc.n), 16 if origin.zone else 0
    if doc.n > WHOLE_UP_TO:
        focus = [order.place(u) for u, role in highlights.vertices.items() if role == "current"][:1]
        shown = window(doc.n, (room.height - _TOP - 4 - foot) // 16, focus)
        places = range(shown[0], shown[-1] + 1)
    rows = vertex_rows(sketch, order, places, _TOP, room.height - 4 - foot, room.width - 130)
    some = f"{places.start + 1:,}–{places.stop:,} of {doc.n:,}"
    heading = some if len(places) < doc.n else f"In the order {order.name}"
    taken = 8 + SMALLEST * ems(heading) if rows.right > 110 or len(places) < doc.n else 0
    if taken:
        sketch.text("order", 4, 9, heading, "muted", SMALLEST, "start")

    left, right = rows.right + 4, room.width - 36
    ends = [end for u in rows.vertices for end, _ in origin.spans[u] if end.is_finite()]
    low, high = min(ends, default=Decimal(0)), max(ends, default=Decimal(1))
    high += low == high

    def x_of(value: Decimal) -> float:
        if not value.is_finite():
            return right + 6 if value > 0 else left - 6
        return left + (right - left) * float((value - low) / (high - low))

    rules = []
    for value, text in axis_ticks(low, high, origin.scale, right - left):
        x, half = round(x_of(value)), SMALLEST * ems(text) / 2
        rules.append(f"M{x} {_TOP - 2}L{x} {rows.bottom:.0f}")
        if x - half >= taken and x + half <= room.width:
            sketch.text(f"tick{text}:{value}", x, 9, text, "muted", SMALLEST)
    sketch.path("ticks", "".join(rules), "frame")
    thick = min(14, rows.pitch - 5)
    for place, u in zip(places, rows.vertices, strict=True):
        start, end = (x_of(value) for value, _ in origin.spans[u])
        y = rows.y(place + 0.5) - thick / 2
        sketch.rect(f"bar{u}", "bar", highlights.role(u), start, y, max(3, end - start), thick, u)
    for i, start, stop in blocks(order):
        if start < places.stop and stop > places.start:
            lit, top, bottom = i == highlights.layer, rows.y(start), rows.y(stop)
            role: Role = "lit_frame" if lit else "frame"
            sketch.rect(f"class{i}", "outline", role, 1, top, room.width - 2, bottom - top)
            y, name = (top + bottom) / 2 - 1, sub("P", i)
            sketch.text(
                f"class{i}", room.width - 4, y, name, "current" if lit else "muted", SMALLEST, "end"
            )
    cuts = (
        f"M1 {rows.y(start):.0f}L{right + 4} {rows.y(start):.0f}"
        for start, _ in sub_classes(order)[1:]
        if start in places
    )
    sketch.path("cuts", "".join(cuts), "current")
    if origin.zone:
        zone = f"Times are in {origin.zone}."
        sketch.text("zone", room.width - 4, rows.bottom + 10, zone, "muted", SMALLEST, "end")
    return sketch.scene(f"Your intervals, in the order {order.name}", rows.bottom + 2 + foot)


def axis_ticks(
    low: Decimal, high: Decimal, scale: Scale, width: float
) -> list[tuple[Decimal, str]]:
    """The axis ticks with their labels: the closest round values whose labels do not overlap."""
    for values in _series(low, high, scale):
        if len(values) <= width // 24:
            ticks = [(value, _label(value, scale, high - low)) for value in values]
            apart = (
                width * float((values[1] - values[0]) / (high - low)) if values[1:] else math.inf
            )
            if all(SMALLEST * ems(text) + 8 <= apart for _, text in ticks):
                return ticks
    return []


def _label(value: Decimal, scale: Scale, span: Decimal) -> str:
    text = written(value, scale)
    if scale in ("week", "dates") and " " in text:
        day, clock = text.split(" ")
        return day if clock == "0:00" else text if scale == "week" else clock
    return text.removesuffix("-01-01") if scale == "dates" and span > 800 * DAY else text


def _series(low: Decimal, high: Decimal, scale: Scale) -> Iterator[list[Decimal]]:
    """Yields lists of round values from `low` to `high`, the most closely spaced first."""

    def multiples(step: Decimal | int) -> Iterator[list[Decimal]]:
        if (high - low) / step < 40:
            steps = range(math.ceil(low / step), math.floor(high / step) + 1)
            yield [Decimal(step) * k for k in steps]

    if scale != "numbers" and low > -6e10 and high < 2.5e11:
        for step in (*_CLOCK_STEPS, *(DAY * days for days in _DAY_STEPS)):
            yield from multiples(step)
        epoch = datetime.date(1970, 1, 1)
        first, last = (epoch + datetime.timedelta(float(end) // DAY) for end in (low, high))
        for months in (1, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000, 24_000):
            starts = range(-(-12 * first.year // months) * months, 12 * last.year + 12, months)
            days = (datetime.date(m // 12, m % 12 + 1, 1) for m in starts[:60] if m >= 12)
            values = (Decimal((day - epoch).days * DAY) for day in days)
            if len(starts) <= 60:
                yield [value for value in values if low <= value <= high]
        return
    power = (high - low).adjusted() - 2
    for exponent in range(power, power + 5):
        for digit in (1, 2, 5):
            yield from multiples(Decimal(digit).scaleb(exponent))
