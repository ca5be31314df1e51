"""Linear time LexDFS on cocomparability graphs (Köhler and Mouatadid).

The names in `__all__` are the stable interface, and the modules behind them are not.
"""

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
