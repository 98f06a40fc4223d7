import pytest

from chtc_harness import read_weather


@pytest.fixture
def read(tmp_path):
    """Read a text, or rows of cells, as a weather file."""

    def read(content, encoding="utf-8", **options):
        text = content if isinstance(content, str) else "\n".join(",".join(map(str, row)) for row in content)
        (tmp_path / "file.txt").write_bytes(text.encode(encoding))
        return read_weather(tmp_path / "file.txt", **options)

    return read
