"""The commands and their flags. A command's module is imported only when the command is given."""

import argparse
import re
from collections.abc import Callable
from pkgutil import resolve_name
from typing import Any, NoReturn

from cclex import formats
from cclex.engine.searches import MOST_SWEEPS, SEARCHES
from cclex.vertex_names import split_names


class _Parser(argparse.ArgumentParser):
    # The function that adds flags which are slow to import, if this command is the one given.
    late_flags = ""

    def parse_known_args(self, *args: Any, **kwargs: Any) -> Any:
        if add := self.late_flags:
            self.late_flags = ""
            resolve_name(f"cclex.cli.{add}")(self)
        return super().parse_known_args(*args, **kwargs)

    def format_help(self) -> str:
        """Fills in lists such as {FORMATS}, for which all the file readers must be imported."""
        for action in self._actions:
            action.help = action.help and re.sub(
                r"\{(FORMATS|KINDS|ROLES)\}",
                lambda found: ", ".join(getattr(formats, found[1])),
                action.help,
            )
        return super().format_help()

    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{self.prog}: {message}. See {self.prog} --help.\n")


def _columns(text: str) -> tuple[str, str]:
    names = split_names(text)
    if len(names) != 2:
        raise argparse.ArgumentTypeError("give two columns, such as Source,Target or 1,3")
    return names[0], names[1]


class RoleFlag(argparse.Action):
    """Collects each `--role name=Subject,Number` in one mapping. `day=` means no column."""

    def __call__(
        self,
        parser: argparse.ArgumentParser,
        namespace: argparse.Namespace,
        values: object,
        option_string: str | None = None,
    ) -> None:
        from cclex.graph.reading_flags import split_columns

        role, equals, listed = str(values).partition("=")
        if not equals:
            parser.error("--role takes a role and its columns, as in --role name=Subject,Number")
        roles, role = dict(namespace.roles or {}), role.strip().lower()
        namespace.roles = roles | {role: (*roles.get(role, ()), *split_columns(listed))}


def _port(text: str) -> int:
    if not text.isdecimal() or not 0 < int(text) < 65536:
        raise argparse.ArgumentTypeError("a port is a number from 1 to 65535")
    return int(text)


def _between(low: int, high: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if not re.fullmatch(r"[0-9]{1,10}", text) or not low <= int(text) <= high:
            raise argparse.ArgumentTypeError(f"give a whole number from {low} to {high}")
        return int(text)

    return number


def _add_exercising(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help="the file to write: .json (the graph), .html (a page to answer in a browser) or .tex "
        "(a worksheet and its key)",
    )
    add(
        "--seed",
        type=_between(0, 10**9 - 1),
        default=0,
        metavar="N",
        help="the same seed gives the same exercise; default: 0",
    )
    add(
        "--count",
        type=_between(1, 500),
        default=1,
        metavar="N",
        help="how many different exercises to write; default: 1",
    )


def _sweeps(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,9}", text) or not int(text):
        raise argparse.ArgumentTypeError(
            "give the most sweeps to make, from 1 up, or put FILE before --sweeps"
        )
    return int(text)


def _add_searching(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--method",
        type=str.lower,
        choices=SEARCHES,
        help="run this search instead, on any graph. Its tie order is --ties, or --sigma "
        "reversed, or else the order of the vertices in FILE",
    )
    parser.add_argument(
        "--sweeps",
        type=_sweeps,
        nargs="?",
        const=MOST_SWEEPS,
        metavar="N",
        help="search again and again, each time with the last ordering reversed as the tie order, "
        f"until an ordering repeats or N sweeps are made; default: {MOST_SWEEPS}",
    )


def _add_reading(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group(
        "how to read FILE (each is detected unless you give it)"
    ).add_argument
    add("--format", metavar="NAME", help="the format of FILE: {FORMATS}")
    add("--kind", metavar="KIND", help="what FILE describes: {KINDS}")
    add(
        "--index",
        type=int,
        metavar="N",
        help="which graph to read if FILE holds several, counting from 0",
    )
    add("--header", action=argparse.BooleanOptionalAction, help="whether a table has a header")
    add("--columns", type=_columns, metavar="A,B", help="the columns with an edge's two ends")
    add(
        "--role",
        dest="roles",
        action=RoleFlag,
        metavar="ROLE=A,B",
        help="give columns, by name or number, a role; may be repeated. Roles: {ROLES}",
    )
    add("--delimiter", metavar="CHAR", help="the character between a table's cells")
    add("--encoding", metavar="NAME", help="the text encoding, such as utf-8 or cp1252")
    switch = argparse.BooleanOptionalAction
    add("--touching", action=switch, help="whether intervals that only touch are adjacent")
    add("--day-first", action=switch, help="whether 01/02/2024 is the first of February")
    add("--absent", metavar="VALUE", help="the weight or entry that stands for no edge")


def _add_exporting(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help="the file to write: .html (the player), .tex (a handout), .txt (τ), "
        ".svg or .png (one step), .tikz (one step or panel, for LaTeX to \\input) or "
        ".csv (the tables)",
    )
    add(
        "--panel",
        choices=("graph", "picture", "table"),
        help=".svg, .png and .tikz: write only this panel, tightly cropped",
    )
    style = parser.add_mutually_exclusive_group().add_argument
    for name, text in (
        ("beamer", "write a slide for each step"),
        ("worksheet", "write a sheet to fill in, and its answer key"),
    ):
        style(f"--{name}", dest="style", action="store_const", const=name, help=f".tex: {text}")
    add(
        "--detail",
        choices=("class", "brief", "step", "pointer"),
        help="the level of detail, which sets how much happens in one step; default: brief, or "
        "step if --step is given",
    )
    add(
        "--step",
        type=int,
        metavar="N",
        help=".svg, .png and .tikz: the step to draw (default: the last); .html: the step to "
        "open at",
    )
    add("--dark", action="store_true", help=".svg and .png: draw on a dark background")


def make_parser() -> argparse.ArgumentParser:
    parser = _Parser(
        prog="cclex",
        description=(
            "Lexicographic depth-first search (LexDFS) on cocomparability graphs, in linear "
            "time. An umbrella in an ordering of the vertices is an edge that passes over a "
            "vertex that is adjacent to neither of its ends. A cocomparability graph has an "
            "ordering with no umbrella, called sigma. The algorithm turns sigma into tau, a "
            "LexDFS ordering that has no umbrella either. With no command, cclex starts the app."
        ),
        epilog="Run cclex COMMAND --help for a command's options. The exit status is 0 for success "
        "or the answer yes, 1 for the answer no, and 2 for bad input or usage.",
    )
    parser.add_argument("--version", action="store_true", help="print the version")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND")

    def bare(run: str, summary: str) -> _Parser:
        """`run` is "module:function", and the function has the name of the command."""
        sub = subparsers.add_parser(run.partition(":")[2], help=summary, description=summary)
        sub.set_defaults(run=run)
        return sub

    def command(run: str, summary: str, *shared: str) -> _Parser:
        sub = bare(run, summary)
        optional = "?" if run.endswith(":app") else None
        sub.add_argument(
            "file",
            metavar="FILE",
            nargs=optional,
            help="a file that holds a graph, or - for standard input",
        )
        if "sigma" in shared:
            sub.add_argument(
                "--sigma", metavar="a,b,c", help="an umbrella-free ordering to start from"
            )
        if "ties" in shared:
            sub.add_argument(
                "--ties",
                metavar="a,b,c",
                help="the tie order: of two tied vertices, the one listed first goes first; "
                "default: sigma reversed",
            )
        if "json" in shared:
            sub.add_argument("--json", action="store_true", help="print JSON")
            sub.add_argument(
                "--all",
                action="store_true",
                help="print a line of JSON for each graph in FILE, as soon as it is known",
            )
        _add_reading(sub)
        return sub

    serving = command("app_command:app", "start the app")
    serving.add_argument(
        "--port",
        type=_port,
        metavar="N",
        help="the port to serve on; default: the first free port from 8501",
    )
    serving.add_argument(
        "--host",
        default="127.0.0.1",
        metavar="H",
        help="the address to listen on; default: 127.0.0.1, which only this computer can reach",
    )
    serving.add_argument("--no-browser", action="store_true", help="do not open a browser")
    serving.add_argument(
        "--step",
        type=int,
        metavar="N",
        help="open at step N, counted at the level of detail 'step'",
    )
    ordering = command(
        "result_commands:order",
        "print tau, a LexDFS ordering of the graph that has no umbrella",
        "sigma",
        "ties",
        "json",
    )
    _add_searching(ordering)
    checking = command(
        "check_command:check",
        "say whether a graph is a cocomparability graph, and why",
        "sigma",
        "json",
    )
    checking.add_argument(
        "--order",
        metavar="a,b,c",
        help="also check whether this ordering is umbrella-free, LexDFS and LexDFS+",
    )
    command(
        "result_commands:trace",
        "print every event of the algorithm's run, as JSON Lines",
        "sigma",
        "ties",
    )
    problems = "solve the problems that tau makes easy, such as minimum path cover"
    solving = command("result_commands:solve", problems, "sigma", "ties", "json")
    solving.late_flags = "result_commands:add_solve_flags"
    _add_exporting(
        command(
            "export_command:export",
            "write the algorithm's run as a web page, handout, slides, picture or table",
            "sigma",
            "ties",
        )
    )
    course = bare(
        "lesson_command:lesson", "write the course as one web page, as slides or as lecture notes"
    )
    course.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="OUT",
        help="the file to write: .html (a web page) or .tex (slides)",
    )
    course.add_argument(
        "--notes", action="store_true", help=".tex: printable lecture notes instead of slides"
    )
    _add_exercising(
        bare(
            "exercise_command:exercise",
            "write homework: small graphs on which students run the algorithm by hand",
        )
    )
    marking = bare(
        "mark_command:mark", "mark the answers that students have handed in for their exercises"
    )
    marking.add_argument(
        "files",
        metavar="FILE",
        nargs="+",
        help="the file of answers that a student downloaded from an exercise page",
    )
    marking.add_argument("-o", "--output", metavar="OUT", help="also write the marks to this .csv")
    testing = bare(
        "program_test_command:test", "find a small graph on which your program goes wrong"
    )
    testing.late_flags = "program_test_command:add_flags"
    judged = bare(
        "judge_command:judge",
        "find the first wrong step in a trace, the log of events that your program wrote",
    )
    judged.add_argument(
        "file", metavar="TRACE", help="a trace in JSON Lines, or - for standard input"
    )
    judged.add_argument("--json", action="store_true", help="print JSON")
    return parser
