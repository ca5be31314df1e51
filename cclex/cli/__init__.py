"""The command line, with a module for each command.

The exit status is 0 for done or yes, 1 for no, and 2 for bad input, usage or output.
"""

import sys
from collections.abc import Sequence
from importlib import metadata
from pkgutil import resolve_name

from cclex.cli.output import Stream, guarded_streams
from cclex.cli.parser import make_parser
from cclex.errors import CclexError, NotCocomparabilityError


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("--") and words[0] not in ("--help", "--version")):
        words.insert(0, "app")
    with guarded_streams() as out:
        try:
            status = _run(words, out)
        except CclexError as error:
            print(f"cclex: {error}", file=sys.stderr)
            status = 1 if isinstance(error, NotCocomparabilityError) else 2
        except MemoryError:
            print("cclex: There is not enough memory for this graph.", file=sys.stderr)
            status = 2
        except KeyboardInterrupt:
            status = 130
        except OSError as error:
            if error is not out.fault:
                raise
            status = 0
        finally:
            out.flush()
        # A closed pipe is the reader's choice, as in `cclex trace FILE | head`.
        if out.fault and not isinstance(out.fault, BrokenPipeError):
            print(f"cclex: The output cannot be written: {out.fault.strerror}.", file=sys.stderr)
            status = 2
    return status


def _run(words: Sequence[str], out: Stream) -> int:
    parser = make_parser()
    args = parser.parse_args(words)
    if args.version:
        print(f"cclex {metadata.version('cclex')}")
        return 0
    if "run" not in args:
        parser.error("a command is needed")
    out.stop_early = args.run.endswith(":trace")  # its status is known before it writes
    status: int = resolve_name(f"cclex.cli.{args.run}")(args)
    return status
