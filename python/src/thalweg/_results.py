"""What operations return. Each keeps its files in a scratch folder for as long as it lives."""

import base64
import csv
import html
import json
import shutil
import tempfile
import weakref
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt

from ._command import run

_MOST_PICTURES = 3


class Scratch:
    """A run's folder. It holds on to the run's inputs, which a later report reads again."""

    def __init__(self, inputs: object) -> None:
        self.path = Path(tempfile.mkdtemp(prefix="thalweg-"))
        self.inputs = inputs
        self.notes: list[str] = []
        # The flags of what a simulation was to honour.
        self.conditioning: list[str] = []
        weakref.finalize(self, shutil.rmtree, self.path, ignore_errors=True)


class Result:
    """One output of a run. ``others`` has the further outputs that were asked for, by key."""

    def __init__(self, scratch: Scratch, file: Path) -> None:
        self._scratch = scratch
        self._file = file
        self.others: dict[str, Result] = {}

    @property
    def notes(self) -> list[str]:
        """How the inputs were understood."""
        return self._scratch.notes


class Report(Result):
    """Figures and verdicts. ``report["name"]`` is a member of the command line's JSON."""

    @cached_property
    def figures(self) -> dict[str, Any]:
        """Every member of the JSON."""
        return dict(json.loads(self._file.read_text(encoding="utf-8")))

    def __getitem__(self, member: str) -> Any:
        return self.figures[member]

    def save(self, path: str | Path) -> None:
        """As JSON if the name ends in ``.json``, and otherwise as a page of HTML."""
        shutil.copyfile(self._file if Path(path).suffix == ".json" else self._page, path)

    @property
    def _page(self) -> Path:
        return self._file.with_suffix(".html")

    def __repr__(self) -> str:
        return f"<Report of {', '.join(self.figures)}>"

    def _repr_html_(self) -> str:
        page = html.escape(self._page.read_text(encoding="utf-8"))
        return f'<iframe srcdoc="{page}" width="100%" height="600" style="border:0"></iframe>'


class Dataset(Result):
    """A grid or points. As the input of another operation it keeps its geometry and names."""

    def __fspath__(self) -> str:
        return str(self._file)

    @cached_property
    def info(self) -> dict[str, Any]:
        """What ``thalweg info --json`` says."""
        return dict(json.loads(run(["info", str(self._file), "--json"])[0]))

    @property
    def geometry(self) -> dict[str, tuple[float, ...]]:
        """A grid's ``dims``, ``origin`` (the first centre) and ``cell_size``, each as x, y, z."""
        return {k: tuple(self.info[k]) for k in ("dims", "origin", "cell_size") if k in self.info}

    @property
    def columns(self) -> list[str]:
        """The names of its properties."""
        return [column["name"] for column in self.info["properties"]]

    @property
    def names(self) -> dict[int, str]:
        """The name of each facies that has one, by its code."""
        named = [column.get("code_names", {}) for column in self.info["properties"]]
        return {int(code): name for names in named for code, name in names.items()}

    def save(self, path: str | Path) -> None:
        """In the format of the extension."""
        run(["convert", str(self._file), str(path)], warn=True)

    def _as(self, extension: str) -> Path:
        file = self._file.with_suffix(extension)
        if not file.exists():
            run(["convert", str(self._file), str(file)])
        return file

    def table(self) -> dict[str, npt.NDArray[Any]]:
        """A row for each point or cell, with its coordinates. ``pandas.DataFrame`` takes it."""
        with self._as(".csv").open(newline="", encoding="utf-8") as file:
            columns = list(zip(*csv.reader(file), strict=True))
        return {name: _column(cells) for name, *cells in columns}

    def _values(self) -> npt.NDArray[Any]:
        """Indexed [column, y, x] or [column, z, y, x]."""
        if not self.geometry:
            raise TypeError("these are points, not a grid; table() gives their columns")
        nx, ny, nz = self.info["dims"]
        shape = (-1, ny, nx) if nz == 1 else (-1, nz, ny, nx)
        return np.asarray(np.load(self._as(".npy"))).reshape(shape)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> npt.NDArray[Any]:
        values = self._values()
        return np.asarray(values[0] if len(values) == 1 else values, dtype)

    def __repr__(self) -> str:
        extent = "x".join(map(str, self.info.get("dims", []))) or "points"
        return f"<Dataset: {extent}, {', '.join(self.columns)}>"

    def _repr_html_(self) -> str:
        caption = f"<p>{html.escape(repr(self).strip('<>'))}</p>"
        if not self.geometry:
            return caption
        picture = self._file.with_suffix(".png")
        shown = ",".join(f"{self._file}#{name}" for name in self.columns[:_MOST_PICTURES])
        titles = ",".join(self.columns[:_MOST_PICTURES])
        run(["picture", shown, f"--titles={titles}", "--width=400", f"--out={picture}"])
        pixels = base64.b64encode(picture.read_bytes()).decode()
        return f'{caption}<img src="data:image/png;base64,{pixels}">'


class Ensemble(Dataset):
    """Realizations. As an array it is indexed [realization, y, x] or [realization, z, y, x]."""

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> npt.NDArray[Any]:
        return np.asarray(self._values(), dtype)

    def __len__(self) -> int:
        return len(self.columns)

    def __getitem__(self, index: Any) -> npt.NDArray[Any]:
        return np.asarray(self._values()[index])

    @cached_property
    def report(self) -> Report:
        """Judges it against what it was drawn for. That is measured when first asked for."""
        file = self._file.with_name("judged.json")
        outs = [f"--out={file}", f"--out={file.with_suffix('.html')}"]
        run(["report", str(self._file), *self._scratch.conditioning, *outs])
        return Report(self._scratch, file)

    @property
    def verdicts(self) -> list[dict[str, Any]]:
        """The report's verdicts."""
        return list(self.report["verdicts"])

    def __repr__(self) -> str:
        return f"<Ensemble: {len(self)} of {'x'.join(map(str, self.info['dims']))}>"


def _column(cells: list[str]) -> npt.NDArray[Any]:
    try:
        return np.array([float(cell or "nan") for cell in cells])
    except ValueError:
        return np.array(cells)
