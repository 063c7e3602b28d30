import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests.toys import Toy, load_pair, load_toy

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# Compiled grammars outlive a run, but stay out of the user's own cache.
os.environ.setdefault("MT_CACHE_DIR", str(Path(__file__).parent.parent / ".pytest_cache" / "mt"))


@pytest.fixture
def toy(tmp_path):
    """Compiles a grammar and a lexicon that are given as text."""

    def compile_toy(grammar: str, lexicon: str = "") -> Toy:
        return load_toy(tmp_path, grammar, lexicon)

    return compile_toy


@pytest.fixture
def pair(tmp_path):
    """Compiles transfer rules, given as text, between the toy English and the toy German."""
    return lambda rules: load_pair(tmp_path, rules)


@pytest.fixture
def public_data() -> Path:
    folder = os.environ.get("MT_TEST_DATA")
    if not folder or not (Path(folder) / "corpora").is_dir():
        pytest.skip("MT_TEST_DATA does not name the folder of public data")
    return Path(folder)
