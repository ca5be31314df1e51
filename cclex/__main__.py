"""`python -m cclex` is the command `cclex`."""

from cclex.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
