"""Linear time LexDFS on cocomparability graphs (Köhler and Mouatadid).

The names in `__all__` are the stable interface, and the modules behind them are not.
"""

from typing import TYPE_CHECKING

from cclex.lazy_names import lazy_names

if TYPE_CHECKING:
    from cclex.api import (
        cocomparability_order,
        find_counterexample,
        find_lexdfs_violation,
        find_umbrella,
        lexdfs,
        lexdfs_of_complement,
        longest_path,
        maximum_independent_set,
        maximum_matching,
        minimum_clique_cover,
        minimum_path_cover,
    )
    from cclex.errors import CclexError, NotCocomparabilityError
    from cclex.exports.notebook import Trace, show, trace
    from cclex.formats import read_graph
    from cclex.search_api import find_search_violation, search, sweeps
else:
    _HOMES = {
        "api": [
            "cocomparability_order",
            "find_counterexample",
            "find_lexdfs_violation",
            "find_umbrella",
            "lexdfs",
            "lexdfs_of_complement",
            "longest_path",
            "maximum_independent_set",
            "maximum_matching",
            "minimum_clique_cover",
            "minimum_path_cover",
        ],
        "errors": ["CclexError", "NotCocomparabilityError"],
        "exports.notebook": ["Trace", "show", "trace"],
        "formats": ["read_graph"],
        "search_api": ["find_search_violation", "search", "sweeps"],
    }
    __getattr__, __dir__ = lazy_names(__name__, _HOMES)

__all__ = [
    "CclexError",
    "NotCocomparabilityError",
    "Trace",
    "cocomparability_order",
    "find_counterexample",
    "find_lexdfs_violation",
    "find_search_violation",
    "find_umbrella",
    "lexdfs",
    "lexdfs_of_complement",
    "longest_path",
    "maximum_independent_set",
    "maximum_matching",
    "minimum_clique_cover",
    "minimum_path_cover",
    "read_graph",
    "search",
    "show",
    "sweeps",
    "trace",
]
