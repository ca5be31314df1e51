"""`cclex mark`. The marking is imported only when it is asked for."""

import os
import sys
from argparse import Namespace
from pathlib import Path

from cclex.cli.output import write_file
from cclex.errors import CclexError


def mark(args: Namespace) -> int:
    from cclex.features.homework.hand_in import MAX_BYTES, read_hand_in
    from cclex.features.homework.marking import escaped_line, mark_hand_in, note_duplicates
    from cclex.features.homework.marks_report import marks_report
    from cclex.features.homework.marks_spreadsheet import marks_csv

    # This also protects a hand-in from `-o *.json`, where the user forgot the output's name.
    if args.output is not None and Path(args.output).suffix.lower() != ".csv":
        raise CclexError("The output’s name must end in .csv.")
    files = {os.path.realpath(file): file for file in args.files}.values()
    marked, faults = [], []
    for file in files:
        try:
            marked.append(mark_hand_in(read_hand_in(_start_of(Path(file), MAX_BYTES + 1)), file))
        except CclexError as error:
            faults.append(escaped_line(f"cclex: {file} was not marked. {error}"))
    note_duplicates(marked)
    if marked:
        print(*marks_report(marked), sep="\n", flush=True)
    for fault in faults:
        print(fault, file=sys.stderr)
    if marked and args.output is not None:
        write_file(Path(args.output), marks_csv(marked))
    return 2 if faults else 0


def _start_of(path: Path, size: int) -> bytes:
    try:
        if path.is_dir():
            raise CclexError("It is a folder. Name the files in it, as in FOLDER/*.json.")
        if path.exists() and not path.is_file():
            raise CclexError("It is not an ordinary file.")
        with path.open("rb") as file:
            return file.read(size)
    except OSError as error:
        raise CclexError(f"It cannot be read: {error.strerror}.") from None
