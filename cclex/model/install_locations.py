"""The locations of app.py, pages/ and sample_graphs/ on disk."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]

# A wheel holds copies of them. So does an editable install, but stale ones, so a checkout wins.
_IS_CHECKOUT = all((_PACKAGE.parent / name).exists() for name in ("app.py", "sample_graphs"))
SITE = _PACKAGE.parent if _IS_CHECKOUT else _PACKAGE / "site"
