"""Turns Python values into the text of a flag, and arrays and tables into files."""

import csv
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ._command import InputError

_DATASETS = {"dataset", "dataset-list", "ensemble", "map", "grid-size"}
_BARE_TABLES = {3: ("x", "y", "value"), 4: ("x", "y", "z", "value")}


def text_of(value: Any, key: Mapping[str, Any], stem: Path) -> str:
    """Any file that the value needs is written at ``stem``, with an extension."""
    if isinstance(value, str | os.PathLike):
        return str(os.fspath(value))
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if key["type"] in _DATASETS and not _is_numbers(value):
        if isinstance(value, list | tuple) and not all(map(_is_numbers, value)):
            return ",".join(
                text_of(part, key, stem.with_name(f"{stem.name}_{number}"))
                for number, part in enumerate(value, 1)
            )
        return str(_file_of(value, key, stem))
    if np.ndim(value) == 0:
        return str(value)
    separator = "x" if key["type"] == "grid-size" else "," if np.ndim(value) == 1 else ";"
    return separator.join(text_of(part, {"type": "text"}, stem) for part in value)


def _is_numbers(value: Any) -> bool:
    """One number, or a plain row of them, as a size or an angle is."""
    if isinstance(value, np.ndarray):
        return value.dtype.names is None and value.ndim <= 1 and value.size <= 3
    if isinstance(value, list | tuple):
        return all(isinstance(part, int | float | np.number) for part in value)
    return isinstance(value, int | float | np.number)


def _file_of(value: Any, key: Mapping[str, Any], stem: Path) -> Path:
    name = key["key"].replace("-", "_")
    if isinstance(value, Mapping) or hasattr(value, "columns"):
        return _table({str(column): value[column] for column in value}, name, stem)
    try:
        array = np.ma.asanyarray(value)
        if array.dtype.names:
            return _table({column: array[column] for column in array.dtype.names}, name, stem)
        if np.ma.is_masked(array) or array.dtype.kind not in "biu":
            array = array.astype(float)
    except (TypeError, ValueError) as cause:
        message = f"{name}: give an array of numbers, a table or a path ({cause})"
        raise InputError(message, [name]) from cause
    values = np.ma.filled(array, np.nan) if array.dtype.kind == "f" else np.asarray(array)
    wells = key.get("takes") in ("samples", "points")
    if wells and values.ndim == 2 and values.shape[1] in _BARE_TABLES:
        return _table(dict(zip(_BARE_TABLES[values.shape[1]], values.T, strict=True)), name, stem)
    if key["type"] == "ensemble" and values.ndim == 3:
        values = values[:, np.newaxis]
    np.save(stem.with_suffix(".npy"), values)
    return stem.with_suffix(".npy")


def _table(columns: Mapping[str, Any], name: str, stem: Path) -> Path:
    cells = [list(map(_cell, np.atleast_1d(np.asarray(values)))) for values in columns.values()]
    if len({len(column) for column in cells}) != 1:
        raise InputError(f"{name}: give columns that all have the same length", [name])
    with stem.with_suffix(".csv").open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([list(columns), *zip(*cells, strict=True)])
    return stem.with_suffix(".csv")


def _cell(value: Any) -> str:
    text = str(int(value) if isinstance(value, bool | np.bool_) else value)
    return "" if text in ("nan", "None", "<NA>") else text
