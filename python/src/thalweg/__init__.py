"""Thalweg's operations as functions: ``thalweg.snesim(training_image=array, realizations=10)``.

The functions are those that the installed command line lists, with ``_`` for ``-`` in every name.
"""

from ._command import InputError, ThalwegError, ThalwegWarning
from ._operation import Operation, operations
from ._results import Dataset, Ensemble, Report

__all__ = [
    "Dataset",
    "Ensemble",
    "InputError",
    "Operation",
    "Report",
    "ThalwegError",
    "ThalwegWarning",
    "operations",
]


def __getattr__(name: str) -> Operation:
    # Notebooks and test runners probe for private names, which must not start Java.
    if not name.startswith("_") and name in operations():
        return operations()[name]
    raise AttributeError(f"thalweg has no operation {name!r}; thalweg.operations() lists them")


def __dir__() -> list[str]:
    return [*__all__, *operations()]
