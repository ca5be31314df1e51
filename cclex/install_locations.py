"""The locations of app.py, pages/ and sample_graphs/ on disk."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

# A wheel has copies of them in site/. An editable install's copies go stale, so prefer a checkout.
_IS_CHECKOUT = all((_PACKAGE.parent / name).exists() for name in ("app.py", "sample_graphs"))
SITE = _PACKAGE.parent if _IS_CHECKOUT else _PACKAGE / "site"
