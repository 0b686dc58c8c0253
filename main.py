"""Reads the command line and hands over, to a command or to the window."""

import io
import multiprocessing
import os
import sys
from pathlib import Path


def main() -> int:
    multiprocessing.freeze_support()
    # Installed, this file lies inside the package stockwright, with engine and gui beside it.
    sys.path.insert(0, str(Path(__file__).resolve().parent))
    # The solvers' arrays are small, and a pool of BLAS threads only competes with the window.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        status = _hand_over(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # the reader of our output has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as error:
        print(f"Stockwright met a fault of its own: {error!r}", file=sys.stderr)
        return 1
    return status


def _hand_over(words: list[str]) -> int:
    from engine.cli.arguments import parse

    arguments = parse(words)
    if arguments.command in (None, "screenshot"):
        from gui.launch import launch

        return launch(arguments.file, getattr(arguments, "output", None), arguments.language)
    from engine.cli.commands import run
    from gui.launch import write_pdf

    return run(arguments, write_pdf)


if __name__ == "__main__":
    sys.exit(main())
