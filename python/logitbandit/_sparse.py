"""SciPy's sparse matrices and arrays as rows. SciPy is imported only if a caller passes one."""

import sys
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias, cast

import numpy as np
from numpy.typing import ArrayLike

from logitbandit._types import Floats

if TYPE_CHECKING:
    from scipy.sparse import csr_array, csr_matrix


class Sparse(Protocol):
    """Any of SciPy's formats."""

    def tocsr(self) -> Any: ...


Arms: TypeAlias = ArrayLike | Sparse
Csr: TypeAlias = "csr_array[np.float64, tuple[int, int]] | csr_matrix[np.float64]"

MAX_DENSE_CELLS = 2**28  # 2 GiB
_VOUCHED = "_logitbandit_made_it"


def is_sparse(value: object) -> bool:
    sparse = sys.modules.get("scipy.sparse")
    return sparse is not None and bool(sparse.issparse(value))


def vouched_for(rows: "csr_array") -> "csr_array":
    """Rows of our own making, as `as_csr` would give them. It then spares them SciPy's checks."""
    vars(rows)[_VOUCHED] = True
    return rows


def as_csr(name: str, value: Any, width: int) -> Csr:
    """Float64 rows with sorted indices and no duplicates. They may share memory with `value`."""
    from scipy.sparse import csr_array

    if value.shape[1:] != (width,):
        raise ValueError(
            f"{name} has shape {value.shape} but must have shape (n, {width}); "
            f"give one row of {width} features each"
        )
    if hasattr(value, _VOUCHED):
        return cast("csr_array", value)
    if value.dtype.kind not in "biuf":
        raise TypeError(f"{name} holds {value.dtype} values; pass real numbers")
    given = value.tocsr()
    try:
        # An object of our own, since even SciPy's checks write to the one they check.
        rows = csr_array((given.data, given.indices, given.indptr), shape=given.shape)
        rows.check_format(full_check=True)
    except ValueError as error:
        raise ValueError(f"{name} is a malformed sparse matrix ({error}); build it anew") from None
    if not rows.has_canonical_format:
        rows = rows.copy()
        rows.sum_duplicates()
    return rows.astype(np.float64, copy=False)


def densified(rows: Csr) -> Floats:
    """A few megabytes of sparse rows can stand for more than any memory holds."""
    count, width = rows.shape
    if count * width > MAX_DENSE_CELLS:
        raise ValueError(
            f"this policy works on dense rows, and {count:,} sparse rows of {width:,} features "
            f"are over its limit of {MAX_DENSE_CELLS:,} cells; "
            f"pass at most {MAX_DENSE_CELLS // width:,} rows at a time"
        )
    return rows.toarray()
