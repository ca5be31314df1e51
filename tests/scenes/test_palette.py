from itertools import combinations

import pytest

from cclex.scenes.palette import INK, PAPER, STYLES

VERTEX_ROLES = ("plain", "current", "neighbour", "counted", "pulled", "done", "alert")


def contrast(one, other):
    """As WCAG 2 defines it."""

    def luminance(colour):
        channels = (byte / 255 for byte in bytes.fromhex(colour[1:]))
        r, g, b = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in channels)
        return 0.2126 * r + 0.7152 * g + 0.0722 * b

    dark, light = sorted(map(luminance, (one, other)))
    return (light + 0.05) / (dark + 0.05)


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_text_and_lines_meet_wcag_aa(theme):
    colours = {role: style.colours(theme) for role, style in STYLES.items()}
    grounds = (PAPER[theme], colours["frame"].fill, colours["lit_frame"].fill)
    for role in VERTEX_ROLES:
        assert contrast(INK[theme], colours[role].fill) >= 4.5, role
    for role in {*VERTEX_ROLES, "muted", "ghost"} - {"done"}:
        assert min(contrast(colours[role].stroke, ground) for ground in grounds) >= 4.5, role
    assert contrast(colours["edge"].stroke, PAPER[theme]) >= 3


def test_no_two_roles_of_a_vertex_differ_by_colour_alone():
    for one, other in combinations((STYLES[role] for role in VERTEX_ROLES), 2):
        same_outline = (one.dashed, one.corner) == (other.dashed, other.corner)
        assert not same_outline or abs(one.width - other.width) >= 1.5
