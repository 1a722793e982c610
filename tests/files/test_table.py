from datetime import datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgerate.errors import InputError
from bridgerate.files.table import Column, read_table

CLEAN = "year,gust ms\n1952,31.4\n1953,33.125\n"
SEMICOLONS = CLEAN.replace(",", ";").replace(".", ",")


def column(*cells):
    return Column("a.csv", "x", cells, tuple(range(2, len(cells) + 2)))


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        f"관측소 풍속, 연 최대\n\n{CLEAN}".encode("cp949"),
        f'Böen "Süd\n{SEMICOLONS}'.encode("cp1252"),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", ",,\n,,,\n"),
        CLEAN.replace("year,gust ms", " YEAR , Gust_MS"),
        f"sep=;\n{SEMICOLONS}",
        f"gust ms\n{CLEAN}",
        '"year","gust ms"\n"1952" , "31,4"\n"1953","33,125"',
        "year,gust ms\n1952,31.4\nyear,gust ms\n1953,33.125\n",
        "gust ms\n31,4\n33,125\n",
    ],
)
def test_a_table_reads_as_the_clean_one(write, content):
    table = read_table(write(content, "a.csv"), ["gust_ms"])
    assert table.column("gust_ms").numbers() == [31.4, 33.125]


def test_rows_know_their_lines(write):
    path = write('sep=,\nTitle\n\nx,note\n1,"two\nlines"\n\nfast,\n', "a.csv")
    with pytest.raises(InputError, match=r"a.csv:8: x: 'fast' is not a number"):
        read_table(path, ["x"]).column("x").numbers()


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "is empty"),
        ("year,gust\n", "no rows"),
        ("Title\nyear,gusts\n1952,31", ":2: has no column 'gust'.*did you mean 'gusts'"),
        ("year,gust,Gust\n1952,31,32", "2 columns named"),
        ("year,gust,\n1952,31,4", ":2: has 3 cells.*decimal commas"),
        ('year,gust\n1952,"31\n1953,32\n', ":2: has a quotation mark"),
        ("year;gust\n1952;1,250", "ambiguous"),
        ("year;gust\n1952;1.250\n1953;31,4", "ambiguous among decimal commas"),
        ("year,gust\n" + "1952,31\n" * 200, "limit of 0.001 MB"),
    ],
)
def test_a_refusal_names_its_cause(write, content, message):
    with pytest.raises(InputError, match=message):
        read_table(write(content, "a.csv"), ["gust"], 1000).column("gust").numbers()


def test_gaps():
    assert column("1", "", "NA", "-").numbers() == [1, None, None, None]


@pytest.mark.parametrize(
    "cells",
    [
        ("01/02/2024", "13/02/2024"),
        ("2/1/2024", "2/13/2024"),
        ("1.2.2024", "2024-02-13T00:00:00Z", "14.2.2024"),
        ("20240201", "2024021300"),
        ("1-Feb-2024", "February 13th, 2024 12:00 AM"),
        ("2024년 2월 1일", "2024. 2. 12. 24:00"),
    ],
)
def test_the_column_settles_its_dates(cells):
    assert column(*cells).dates()[:2] == [datetime(2024, 2, 1), datetime(2024, 2, 13)]


@pytest.mark.parametrize(
    ("cells", "message"),
    [
        (("01/02/2024", "03/02/2024"), "ambiguous.*2024-01-02 or 2024-02-01"),
        (("13/02/2024", "02/14/2024"), ":3: .*does not have the day first"),
        (("01/02/24",), "four-digit year"),
        (("2024-02-30",), "not a date"),
        (("2024-02-03 25:00",), "not a date"),
    ],
)
def test_dates_that_cannot_be_settled(cells, message):
    with pytest.raises(InputError, match=message):
        column(*cells).dates()


@given(st.lists(st.text("0123456789²-/.,: TeMarp년", max_size=20), max_size=3))
def test_any_cells_give_values_or_an_input_error(cells):
    for read in (Column.numbers, Column.dates):
        try:
            assert len(read(column(*cells))) == len(cells)
        except InputError as error:
            assert error.faults[0].line
