"""`cclex export`. The pictures are imported only when they are asked for."""

import sys
from argparse import Namespace
from contextlib import suppress
from pathlib import Path

from cclex.cli.graph_input import Input
from cclex.cli.output import write_file
from cclex.cli.progress import progress
from cclex.errors import CclexError


def export(args: Namespace) -> int:
    from cclex.exports.export_registry import ExportedStep, choose
    from cclex.scenes.walkthrough.walkthrough_film import Walkthrough

    target = Path(args.output)
    kind = choose(target.suffix, args.style, args.panel)
    with suppress(OSError):
        if target.samefile(args.file):
            raise CclexError(f"{target} is the graph’s own file. Choose another name with -o.")
    with progress(3) as stage:
        stage("reading the file")
        source = Input(args, drawn=True)
        stage("running LexDFS")
        ties = source.ties()
        doc = source.document().with_orders(source.sigma(), ties)
        doc.require_playable()
        film = Walkthrough(doc)
        level = film.level(args.detail or ("brief" if args.step is None else "step"))
        step = 0 if args.step is None and kind.extension == ".html" else args.step
        shot = ExportedStep.at(film, level, step, "dark" if args.dark else "light")
        shot = shot._replace(panel=args.panel)
        note = kind.check(shot)
        stage(f"writing {target.name}")
        write_file(target, kind.data(shot))
    source.report()
    if note:
        print(f"note: {note}", file=sys.stderr)
    print(f"Wrote {target}.", file=sys.stderr)
    return 0
