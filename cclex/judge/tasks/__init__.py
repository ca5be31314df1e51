"""The tasks that `cclex test` can set a program, such as finding σ or τ.

Each is a subclass of `Task` that is listed in `TASKS` here.
"""

from typing import Any

from cclex.judge.tasks.any_graph_searches import AnyLexBFS, AnyLexDFS
from cclex.judge.tasks.base_task import Task
from cclex.judge.tasks.finding_paths import FindingPaths
from cclex.judge.tasks.finding_sigma import FindingSigma
from cclex.judge.tasks.finding_tau import FindingTau

TASKS: dict[str, Task[Any]] = {
    task.name: task
    for task in (
        FindingTau(),
        AnyLexDFS(),
        AnyLexBFS(),
        FindingSigma(),
        FindingPaths(),
    )
}
DEFAULT = FindingTau.name
