import io

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from keelrule.tables import ByColumn, Sheet, Upload, read_table, write_csv
from keelrule.tables.coded import coded_from

is_header = {"name", "length"}.__contains__


def rows_of(content):
    columns = read_table(Upload("a.txt", content), is_header).whole().cells.values()
    return [list(row) for row in zip(*columns, strict=True)]


@pytest.mark.parametrize(
    "text",
    [
        "```csv\nname,length\nA,90\n```\n",
        '```json\n[{"name": "A", "length": 90}]\n```',
        "| name | length |\n|:-----|-------:|\n| A | 90 |\n",
        "name,length\n-,-\nA,90\n",
    ],
)
def test_fences_rulers_and_empty_units_are_not_rows(text):
    assert rows_of(text.encode()) == [["A", "90"]]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("长江明珠", "gbk"), ("中远海运", "gbk"), ("东方之星", "gbk"), ("현대 부산", "cp949")],
)
def test_a_short_name_in_chinese_is_not_taken_for_korean_nor_the_reverse(name, encoding):
    assert rows_of(f"name,length\n{name},90\n".encode(encoding)) == [[name, "90"]]


@given(st.lists(st.tuples(st.text(" a='-\",\n\r\t", max_size=4), st.integers(0, 1100)), min_size=1))
def test_csv_by_column_is_the_same_as_by_row(rows):
    def written(body):
        stream = io.StringIO()
        write_csv(stream, Sheet("s", ["a", "b", "c", "d"], body))
        return stream.getvalue()

    texts, numbers = map(list, zip(*rows, strict=True))
    columns = [texts, coded_from(texts), np.array(numbers, dtype=np.uint16), [-n for n in numbers]]
    assert written(ByColumn([columns])) == written([(t, t, n, -n) for t, n in rows])
