"""Runs the command line, and turns what it says into progress, warnings and exceptions."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Iterable, Sequence

_BAD_INPUT = 2
_SECONDS_TO_STOP = 10
_PROGRESS = re.compile(r"\[[#-]+\] \d+ %")
_FLAG = re.compile(r"(?<![\w-])--([a-z][a-z0-9-]*)")


class ThalwegError(RuntimeError):
    """Thalweg could not be started, or it failed."""


class InputError(ThalwegError, ValueError):
    """A setting or a dataset was refused. ``keys`` names the arguments at fault."""

    def __init__(self, message: str, keys: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.keys = tuple(keys)


class ThalwegWarning(UserWarning):
    """Something that a run did, and that the result's user should know."""


def program() -> str:
    """The command line: the variable THALWEG, or else ``thalweg`` on the PATH."""
    name = os.environ.get("THALWEG") or "thalweg"
    found = shutil.which(name)
    if found is None:
        raise ThalwegError(
            f"{name} was not found; set THALWEG to the path of Thalweg's launcher, "
            "or put its folder on the PATH"
        )
    return found


def _as_python(message: str) -> str:
    return _FLAG.sub(lambda flag: flag[1].replace("-", "_"), message)


def _follow(lines: Iterable[str], progress: bool) -> list[str]:
    said = []
    width = 0
    for line in map(str.rstrip, lines):
        if not _PROGRESS.search(line):
            said.append(line)
        elif progress:
            print("\r" + line.ljust(width), end="", file=sys.stderr, flush=True)
            width = len(line)
    if width:
        print("\r" + " " * width + "\r", end="", file=sys.stderr, flush=True)
    return said


def _stop(process: "subprocess.Popen[str]") -> None:
    process.terminate()
    try:
        process.wait(_SECONDS_TO_STOP)
    except subprocess.TimeoutExpired:
        process.kill()


def run(words: Sequence[str], progress: bool = False, warn: bool = False) -> tuple[str, list[str]]:
    """Returns the standard output, and the notes on how the inputs were understood."""
    with (
        tempfile.TemporaryFile() as out,
        subprocess.Popen(
            [program(), *words],
            stdin=subprocess.DEVNULL,
            stdout=out,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        ) as process,
    ):
        try:
            said = _follow(process.stderr or (), progress)
            code = process.wait()
        except BaseException:
            _stop(process)
            raise
        out.seek(0)
        printed = out.read().decode()
    if code == _BAD_INPUT:
        errors = [line.removeprefix("error: ") for line in said if line.startswith("error: ")]
        keys = [_as_python(flag[0]) for flag in map(_FLAG.match, errors) if flag]
        raise InputError(_as_python("\n".join(errors or said)), keys)
    if code != 0:
        raise ThalwegError("\n".join(said) or f"Thalweg ended with the code {code}")
    for line in said:
        if warn and line.startswith("warning: "):
            warnings.warn(_as_python(line.removeprefix("warning: ")), ThalwegWarning, stacklevel=3)
    return printed, [line for line in said if not line.startswith("warning: ")]
