import gzip

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mt.errors import MtError
from mt.files import read_lines, stream_lines

LINES = ["Grüße", "", "a\u2028b\x0cc", "日本語"]


@pytest.fixture(params=["file", "stream"])
def read(request, tmp_path):
    def from_file(data):
        (tmp_path / "input").write_bytes(data)
        return read_lines(tmp_path / "input")

    return (
        from_file if request.param == "file" else lambda data: list(stream_lines([data], "input"))
    )


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(read, encoding, end):
    assert read(end.join(LINES).encode(encoding)) == LINES
    assert read((end.join(LINES) + end).encode(encoding)) == LINES


@pytest.mark.parametrize("data", [b"", b"\xef\xbb\xbf"])
def test_empty_input_has_no_lines(read, data):
    assert read(data) == []


@pytest.mark.parametrize("start", [b"", b"\xef\xbb\xbf"])
@pytest.mark.parametrize("end", [b"\n", b"\r\n", b"\r"])
def test_bad_bytes_are_reported_with_their_line(read, start, end):
    with pytest.raises(MtError, match="input:3: this is not UTF-8"):
        read(start + end.join([b"a", b"b", "Ärger".encode("latin-1")]))


def test_utf16_without_a_mark_is_refused(read):
    with pytest.raises(MtError, match="input:1: a NUL byte"):
        read("text".encode("utf-16-le"))


@given(
    st.lists(st.sampled_from(["\n", "\r", "ü", "語", "a"])).map("".join),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
    st.integers(1, 4),
)
def test_lines_do_not_depend_on_how_the_bytes_arrive(text, encoding, size):
    data = text.encode(encoding)
    chunks = [data[i : i + size] for i in range(0, len(data), size)]
    assert list(stream_lines(chunks, "input")) == text.splitlines()


def test_a_line_is_given_before_more_is_read():
    chunks = iter([b"one\r", b"\ntwo"])
    assert next(stream_lines(chunks, "input")) == "one"
    assert list(chunks) == [b"\ntwo"]


def test_compressed_files(tmp_path):
    path = tmp_path / "lines.gz"
    path.write_bytes(gzip.compress(b"one\ntwo\n"))
    assert read_lines(path) == ["one", "two"]
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(MtError, match=r"lines\.gz: "):
        read_lines(path)
