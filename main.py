"""Reads the command line and hands over, to a command or to the window."""

import errno
import io
import multiprocessing
import os
import sys
from pathlib import Path


def main() -> int:
    _prepare_streams()
    multiprocessing.freeze_support()
    # Installed, this file lies inside the package stockwright, with engine and gui beside it.
    sys.path.insert(0, str(Path(__file__).resolve().parent))
    # The solvers' arrays are small, and a pool of BLAS threads only competes with the window.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    try:
        status = _hand_over(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        if _reader_has_gone(error):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            return 0
        print(f"Stockwright met a fault of its own: {error!r}", file=sys.stderr)
        return 1
    return status


def _prepare_streams() -> None:
    """Give a program that was started with no console somewhere to write, and let pipes and files take any name."""
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            settled = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if settled else "utf-8", errors="replace")


def _reader_has_gone(error: Exception) -> bool:
    """Whether the reader of our output has seen enough. Windows calls a closed pipe an invalid argument."""
    on_windows = os.name == "nt" and isinstance(error, OSError) and error.errno == errno.EINVAL and not error.filename
    return on_windows or isinstance(error, BrokenPipeError)


def _hand_over(words: list[str]) -> int:
    from engine.cli.arguments import parse
    from engine.core.imports import defer_numpy_extras

    defer_numpy_extras()
    arguments = parse(words)
    if arguments.command in (None, "screenshot"):
        from gui.launch import launch

        return launch(arguments.file, getattr(arguments, "output", None), arguments.language)
    from engine.cli.commands import run
    from gui.launch import write_pdf

    return run(arguments, write_pdf)


if __name__ == "__main__":
    sys.exit(main())
