import tracemalloc

import pytest

from keelrule.tables import Upload, limits, read_grids, read_table, split_unit
from keelrule.values.errors import InputError

PLAIN = "name,length\nÆrø,180\nBris,95\n"
CELLS = {"name": ["Ærø", "Bris"], "length": ["180", "95"]}


def is_header(text):
    return split_unit(text)[0].lower() in ("name", "length")


def table_of(text, encoding="utf-8", **options):
    return read_table(Upload("a.csv", text.encode(encoding)), is_header, **options)


def cells_of(table):
    return {column.name: cells for column, cells in table.whole().cells.items()}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("separator", [",", ";", "\t", "|", " , ", "   "])
def test_encoding_and_separator_are_found(encoding, separator):
    assert cells_of(table_of(PLAIN.replace(",", separator), encoding)) == CELLS


@pytest.mark.parametrize(
    "text",
    [
        PLAIN.replace("\n", "\r\n") + "\x1a",
        PLAIN.replace("\n", "\r"),
        PLAIN.replace("Bris", "Bris\0\0"),
        "sep=:\n" + PLAIN.replace(",", ":"),
        "[Fleet], as of May, 2020\n\n" + PLAIN.replace(",", ";"),
        "Name,Our fleet\n" + PLAIN,
        ",,,\n,name,,length\n,Ærø,,180\n, ,,\n,Bris,,95,,\n",
        '"name", "length"\n"Ærø" , "180"\n"Bris",="95"',
        "name,length\nÆrø,180\nname,length\nBris,95",
    ],
)
def test_the_untidiness_of_real_files_changes_nothing(text):
    assert cells_of(table_of(text)) == CELLS


def test_a_cell_is_placed_as_a_spreadsheet_shows_it():
    table = table_of('Fleet\n\nname,,length\n"two\nlines",,1\n\nBris,,95')
    assert table.whole().rows == [4, 6]
    assert str(table.place(6, table.columns[1])) == "a.csv:C6"
    assert table.above == ((1, ["Fleet"]),)


@pytest.mark.parametrize(
    ("text", "is_unit"),
    [
        ("name,Length (ft)\nA,590", None),
        ("name,Length\n,[ft]\nA,590", None),
        ("name,Length\n-,ft\nA,590", {"ft"}.__contains__),
    ],
)
def test_a_unit_may_stand_in_the_header_or_under_it(text, is_unit):
    table = table_of(text, is_unit=is_unit)
    assert (table.columns[1].unit, cells_of(table)["Length"]) == ("ft", ["590"])


def test_a_single_column_is_not_split_at_its_decimal_commas_or_spaces():
    assert cells_of(table_of("length\n180,5\n95")) == {"length": ["180,5", "95"]}
    assert cells_of(table_of("name\nSea Star\nRed Sun")) == {"name": ["Sea Star", "Red Sun"]}


def test_a_stray_quote_swallows_no_rows():
    table = table_of('name,length\n"Ærø,180\nBris,95\n"Sol, II",70\n')
    assert cells_of(table)["length"] == ["180", "95", "70"]


def test_a_row_with_too_many_cells_is_refused_or_marked():
    table = table_of("name,length\nA,1\nSol, II,70\nB")
    with pytest.raises(InputError, match=r"a\.csv:3: the row has 3 cells and the header has 2"):
        table.whole()
    chunk = table.whole(lenient=True)
    assert (chunk.rows, list(chunk.faults)) == ([2, 3, 4], [3])


def test_chunks_keep_every_row_in_order_when_quoted_cells_span_blocks():
    table = table_of("name,length\n" + "".join(f'"a\nb\nc\nd",{n}\n' for n in range(25_000)))
    chunks = list(table.chunks(size=10_000))
    assert [len(chunk) for chunk in chunks] == [10_000, 10_000, 5000]
    assert [c for chunk in chunks for c in chunk[table.columns[1]]] == [*map(str, range(25_000))]
    assert chunks[-1].rows[-1] == 25_001


def test_a_large_file_is_never_held_whole(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("name,length\n" + f"{'x' * 500},180\n" * 20_000)
    table = read_table(path, is_header)
    tracemalloc.start()
    count = sum(map(len, table.chunks(size=500)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert count == 20_000
    assert peak < 3_000_000


def test_one_row_in_another_encoding_spoils_no_other():
    content = PLAIN.encode() + "Sjø,70".encode("cp1252")
    assert cells_of(read_table(Upload("a", content), is_header))["name"] == ["Ærø", "Bris", "Sjø"]


def test_an_accent_far_down_the_file_still_settles_the_encoding():
    table = table_of("name,length\n" + "Bris,95\n" * 20_000 + "Ærø,180", "cp1252")
    assert cells_of(table)["name"][-1] == "Ærø"


@pytest.mark.parametrize("separator", [";", "\t", " ", "    "])
def test_a_grid_needs_no_header(separator):
    text = "0;0,00\n10;0,25\n20;0,41\n".replace(";", separator)
    (grid,) = read_grids(Upload("a", text.encode()))
    assert grid.cells() == [(1, ["0", "0,00"]), (2, ["10", "0,25"]), (3, ["20", "0,41"])]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "no table in it"),
        (b" \n,,\n", "no table in it"),
        (b"colour,size\nred,1", "a:1: no known header among `colour`, `size`; add `name`"),
        (b"%PDF-1.7", "a PDF document"),
        (b"<html><table>", "HTML or XML"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "not a table"),
        pytest.param(b"name\n" + b"x" * 2**21, "a line is over 1 MB", id="long"),
        pytest.param(b"name" + b"," * 20_000, "more than 16,384 columns", id="wide"),
    ],
)
def test_what_is_no_table_is_refused_with_its_cause(content, message):
    with pytest.raises(InputError, match=message):
        read_table(Upload("a", content), is_header, fix="add `name`")


def test_a_file_over_the_limit_is_refused_unread(monkeypatch):
    monkeypatch.setattr(limits, "MAX_STREAMED_BYTES", 10)
    with pytest.raises(InputError, match="over the limit"):
        table_of(PLAIN)
