"""Each file in tests/bad_files has beside it the exact message that `calcgraph check` gives."""

from pathlib import Path

import pytest

FOLDER = Path(__file__).parents[1] / "bad_files"


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_message(cli, monkeypatch, path):
    monkeypatch.chdir(FOLDER)
    outcome = cli("check", path.name)
    assert (outcome.code, outcome.err) == (2, path.with_suffix(".txt").read_text(encoding="utf-8"))
