"""An operation as a function, built from what the command line says of it."""

import difflib
import inspect
import json
import keyword
import os
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from ._command import InputError, program, run
from ._inputs import text_of
from ._results import Dataset, Ensemble, Report, Result, Scratch

_KEPT: dict[str, tuple[type[Result], list[str]]] = {
    "ensemble": (Ensemble, [".thalweg"]),
    "dataset": (Dataset, [".thalweg"]),
    "report": (Report, [".json", ".html"]),
}
# A result knows its own place.
_NOT_JUDGED = {"out", "grid", "origin", "cell_size"}


def _name_of(key: str) -> str:
    return key.replace("-", "_") + ("_" if keyword.iskeyword(key) else "")


class Operation:
    """Call it with its keys as arguments. ``help`` lists them."""

    def __init__(self, declared: Mapping[str, Any], foreign: Mapping[str, Any]) -> None:
        self._id = declared["id"]
        self._outputs = declared["outputs"]
        own = {_name_of(key["key"]): key for key in declared["parameters"]}
        self._keys = {**foreign, **own} if declared["takes_other_keys"] else own
        self._operands = [name for name, key in own.items() if key["operand"]]
        self._simulates = declared["simulation"]
        self._lists = declared["takes_other_keys"]
        self.__name__ = _name_of(self._id)
        self.__doc__ = "\n".join([declared["summary"], "", *map(_describe, own.items())])
        kinds = {
            True: inspect.Parameter.POSITIONAL_OR_KEYWORD,
            False: inspect.Parameter.KEYWORD_ONLY,
        }
        self.__signature__ = inspect.Signature(
            [
                inspect.Parameter(name, kinds[name in self._operands], default=None)
                for name in sorted(own, key=lambda name: name not in self._operands)
            ]
        )

    def __repr__(self) -> str:
        return f"<thalweg.{self.__name__}>"

    def __call__(self, *operands: Any, progress: bool = True, **given: Any) -> Any:
        """Returns the main output: an Ensemble, a Dataset, a Report, or the path of ``out``."""
        if len(operands) > len(self._operands):
            raise TypeError(f"{self.__name__} takes {len(self._operands)} unnamed arguments")
        given = {**dict(zip(self._operands, operands, strict=False)), **given}
        scratch = Scratch(given)
        words = [self._id]
        results: dict[str, Result] = {}
        for output in self._outputs:
            name = _name_of(output["key"])
            asked = given.get(name) is True
            if output["kind"] in _KEPT and (asked or output is self._outputs[0]):
                kind, extensions = _KEPT[output["kind"]]
                files = [scratch.path / (name + extension) for extension in extensions]
                words += [f"--{output['key']}={file}" for file in files]
                results[name] = kind(scratch, files[0])
        for name, value in given.items():
            if value is not None and not (value is True and name in results):
                words += self._flags(name, value, scratch.path)
        if self._simulates:
            judged = operations()["report"]._keys.keys() - _NOT_JUDGED
            scratch.conditioning = [w for w in words[1:] if _name_of(w[2:].split("=")[0]) in judged]
        scratch.notes = run(words, progress, warn=True)[1]
        main = _name_of(self._outputs[0]["key"])
        if main not in results:
            return Path(given[main])
        result = results.pop(main)
        result.others = results
        return result

    def _flags(self, name: str, value: Any, folder: Path) -> list[str]:
        if name not in self._keys:
            near = difflib.get_close_matches(name, self._keys, 1)
            cure = f"did you mean {near[0]}?" if near else f"see help(thalweg.{self.__name__})"
            raise InputError(f"{name}: {self.__name__} has no such key; {cure}", [name])
        key = self._keys[name]
        # A list is several files to write, or the alternatives of a comparison.
        repeats = key["type"] == "output" or self._lists and key["type"] in ("dataset", "integer")
        values = value if repeats and isinstance(value, list) else [value]
        stems = [name if len(values) == 1 else f"{name}_{n + 1}" for n in range(len(values))]
        return [
            f"--{key['key']}={text_of(each, key, folder / stem)}"
            for each, stem in zip(values, stems, strict=True)
        ]


def _describe(named: tuple[str, Mapping[str, Any]]) -> str:
    name, key = named
    default = "required" if key["required"] else key["default"] and f"default: {key['default']}"
    facts = "; ".join(filter(None, [key["type"], key["unit"], key["bounds"], default]))
    return f"{name} ({facts})\n    {key['help']}"


def operations() -> Mapping[str, Operation]:
    """Every installed operation, third-party ones too, by its name in Python."""
    return _operations(program(), os.environ.get("THALWEG_PLUGINS", ""))


@cache
def _operations(*installation: str) -> Mapping[str, Operation]:
    declared = json.loads(run(["algorithms", "--json"])[0])
    foreign = {
        _name_of(key["key"]): key
        for one in declared
        if one["simulation"]
        for key in one["parameters"]
    }
    return {_name_of(one["id"]): Operation(one, foreign) for one in declared}
