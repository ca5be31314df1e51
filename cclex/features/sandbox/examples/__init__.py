"""Small graphs on which something happens, which are searched for when the user asks.

To add a property, write a module with a `Property`, and list it here.
"""

from cclex.features.sandbox.examples import (
    double_split,
    label_overtakes,
    stack_order,
    ties_matter,
    too_many_paths,
)

PROPERTIES = {
    each.name: each
    for each in (
        double_split.PROPERTY,
        stack_order.PROPERTY,
        label_overtakes.PROPERTY,
        ties_matter.PROPERTY,
        too_many_paths.PROPERTY,
    )
}
