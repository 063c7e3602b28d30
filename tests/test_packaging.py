"""Installs outside the checkout, with no network and this environment's dependencies."""

import os
import shutil
import subprocess
import sys

import pytest

from tests.processes import CHECKOUT

DATA = ("grammars", "transfer_rules", "models")
INSTALL = "-m pip install --quiet --no-index --no-deps --no-build-isolation --no-compile --target"


def run(*command, cwd, **variables):
    options = {"cwd": cwd, "env": os.environ | variables, "encoding": "utf-8"}
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, **options).stdout


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in files}


def install(requirement, folder):
    """Returns a function that runs the installed command."""
    site = folder / "site"
    run(sys.executable, *INSTALL.split(), site, requirement, cwd=folder)
    for name in DATA:
        assert contents(site / "mt" / "data" / name) == contents(CHECKOUT / name)
    variables = {"PYTHONPATH": str(site), "MT_CACHE_DIR": str(folder / "cache")}
    origin = run(sys.executable, "-c", "import mt; print(mt.__file__)", cwd=folder, **variables)
    assert origin.startswith(str(site))
    return lambda *arguments: run(site / "bin" / "mt", *arguments, cwd=folder, **variables)


def test_a_wheel_built_from_the_source_distribution_translates(tmp_path):
    run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, cwd=CHECKOUT)
    (wheel,) = tmp_path.glob("mt_transfer-*.whl")
    mt = install(wheel, tmp_path)
    assert mt("translate", "-f", "en", "-t", "de", "The dog sleeps.") == "Der Hund schläft.\n"


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_an_installation_from_a_git_url_paraphrases(tmp_path):
    # A repository of its own holds uncommitted work too, and needs no history in the checkout.
    repository = tmp_path / "repository"
    run("git", "init", "--quiet", repository, cwd=tmp_path)
    git = ("git", f"--git-dir={repository / '.git'}", f"--work-tree={CHECKOUT}")
    settings = ("-c", "user.name=test", "-c", "user.email=test", "-c", "commit.gpgsign=false")
    run(*git, "add", "--all", cwd=CHECKOUT)
    run(*git, *settings, "commit", "--quiet", "--no-verify", "--message=All", cwd=CHECKOUT)
    mt = install(f"git+{repository.as_uri()}", tmp_path)
    assert mt("translate", "-f", "en", "-t", "en", "The dog sleeps.") == "The dog sleeps.\n"
