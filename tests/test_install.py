"""An installed cclex, away from the checkout. It borrows its dependencies, to need no network."""

import os
import shutil
import site
import subprocess
import sys
import sysconfig
import venv
from pathlib import Path

import pytest

from cclex.ui.page_list import Page
from tests.support.client import Client
from tests.support.machine import ROOT, program, serving

PARTS = ["cclex", "pages", "sample_graphs", ".streamlit", "app.py", "pyproject.toml", "README.md"]
MAIN_COMPONENTS = {Page.GRAPH: "sandbox", Page.LESSON: "course_mount"}


def run(*words, **options):
    env = os.environ | {"PYTHONPATH": ""}  # it could name the checkout
    done = subprocess.run(words, capture_output=True, text=True, env=env, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def from_wheel(source):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", cwd=source)
    return next((source / "dist").glob("*.whl"))


def from_git(source):
    git = [program("git"), "-c", "user.name=test", "-c", "user.email=test@localhost"]
    for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "all"]):
        run(*git, *words, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize(("requirement", "first"), [(from_wheel, "Graph"), (from_git, "Lab")])
def test_each_page_opens_on_a_cold_server_whose_first_url_is_a_sub_page(
    requirement, first, tmp_path
):
    source, home, elsewhere = (tmp_path / name for name in ("source", "venv", "elsewhere"))
    for folder in (source, elsewhere):
        folder.mkdir()
    for part in [*PARTS, ".gitignore"]:
        (shutil.copytree if (ROOT / part).is_dir() else shutil.copy)(ROOT / part, source / part)
    venv.create(home)
    paths = sysconfig.get_paths("venv", {"base": home, "platbase": home})
    Path(paths["purelib"], "borrowed.pth").write_text("\n".join(site.getsitepackages()))
    python, command = (Path(paths["scripts"], name) for name in ("python", "cclex"))
    flags = ["--no-deps", "--no-index", "--no-build-isolation", "--ignore-installed"]
    run(python, "-m", "pip", "install", *flags, requirement(source), cwd=elsewhere)
    shutil.rmtree(source, ignore_errors=True)

    found = run(
        python, "-c", "from cclex.install_locations import SITE; print(SITE)", cwd=elsewhere
    )
    assert Path(found.strip()).is_relative_to(home)
    assert run(command, "order", "-", input="a b\nb c\n", cwd=elsewhere) == "c b a\n"
    with serving(elsewhere, command=[command], path="") as url:
        for title in sorted(Page, key=lambda title: title != first):
            with Client(url, "" if title == "Walkthrough" else Path(title.script).stem) as client:
                client.run()
                assert (client.title, client.faults) == (f"{title} · cclex", [])
                assert client.data(MAIN_COMPONENTS.get(title, "mount"))
