import csv
import io

import numpy as np
import pytest
from pytest import approx

from bridgerate.studies.screen.correlation import correlated_classes

ROW = {
    "STATE_CODE_001": "10",
    "STRUCTURE_NUMBER_008": "   0555567 ",
    "RECORD_TYPE_005A": "1",
    "FEATURES_DESC_006A": "'O'BRIEN'S RUN, EAST'",
    "LAT_016": "39300000",
    "LONG_017": "075153600",
    "OPEN_CLOSED_POSTED_041": "A",
    "STRUCTURE_TYPE_043B": "02",
    "MAX_SPAN_LEN_MT_048": "12.2",
    "ROADWAY_WIDTH_MT_051": "7.3",
    "DECK_COND_058": "N",
    "SUPERSTRUCTURE_COND_059": "7",
    "SUBSTRUCTURE_COND_060": "6",
    "OPR_RATING_METH_063": "1",
    "OPERATING_RATING_064": "48.6",
    "HORR_CLR_MT_047": "7.3",
    "CHANNEL_COND_061": "N",
    "SCOUR_CRITICAL_113": "8",
}
KIP, FOOT = 4.4482216, 0.3048


def inventory(*changes):
    rows = [{k: change.get(k.rpartition("_")[2], v) for k, v in ROW.items()} for change in changes]
    return "\n".join([",".join(ROW), *(",".join(row.values()) for row in rows)]) + "\n"


@pytest.fixture
def screen(run, write):
    return lambda text, *options: run(
        "screen", write(text, "nbi.txt"), "--format", "json", *options
    ).json["rows"]


def test_a_class_in_closed_form():
    """HS20 on 40 ft gives 449.8 kip-ft, which at RF 1.5 lies between classes 30 and 40."""
    span, capacity = 40 * FOOT, 1.5 * 449.8 * KIP * FOOT
    low, high = (t * 9.80665 * (span / 4 - c / 8) for t, c in ((27.22, 3.35), (36.29, 3.66)))
    classes = correlated_classes("tracked", np.array(["HS20"]), np.array([1.5]), np.array([span]))
    assert classes == approx(30 + 10 * (capacity - low) / (high - low), abs=0.01)


def test_hl93_has_its_lane():
    """On 20 ft the tandem and lane give 234 kip-ft."""
    span, x = 20, np.linspace(8, 10, 201)
    capacity = (50 * x * (span - x - 2) / span + 0.32 * x * (span - x)).max() * KIP * FOOT
    low, high = (t * 9.80665 * (span * FOOT / 4 - c / 8) for t, c in ((27.22, 3.35), (36.29, 3.66)))
    classes = correlated_classes(
        "tracked", np.array(["HL-93"]), np.array([1.0]), np.array([span * FOOT])
    )
    assert classes == approx(30 + 10 * (capacity - low) / (high - low), abs=0.01)


def test_a_row_as_the_inventory_writes_it(screen):
    (row,) = screen(inventory({}))
    assert (row["structure_number"], row["crosses"]) == ("0555567", "O'BRIEN'S RUN, EAST")
    assert (row["status"], row["rf"], row["mlc_tracked"]) == ("estimated", approx(1.5), 40)
    assert (row["latitude"], row["longitude"]) == approx((39.5, -75.26))


@pytest.mark.parametrize(
    ("change", "status", "reason"),
    [
        ({"041": "K"}, "closed", "closed"),
        ({"043B": "19"}, "not_estimated", "culvert"),
        ({"043B": "11"}, "not_estimated", "arch"),
        ({"063": "5"}, "not_estimated", "unrated"),
        ({"063": "0"}, "not_estimated", "judgement"),
        ({"064": ""}, "not_estimated", "unrated"),
        ({"060": "3"}, "not_estimated", "damaged"),
        ({"005A": "A"}, "not_estimated", "underneath"),
        ({"048": "0"}, "not_estimated", "outside"),
        ({"048": "140"}, "not_estimated", "outside"),
        ({"048": "nan"}, "error", "item 48"),
        ({"064": "-3"}, "error", "item 64"),
        ({"063": "Z"}, "error", "item 63"),
        ({"041": "CLOSED"}, "error", "item 41"),
        ({"041": ""}, "error", "item 41"),
        ({"005A": "X1"}, "error", "item 5A"),
        ({"043B": "99"}, "error", "item 43B"),
        ({"051": "2.5m"}, "error", "item 51"),
        ({"059": "44"}, "error", "item 59"),
        ({"113": "02"}, "error", "item 113"),
        ({"113": "2"}, "not_estimated", "scour"),
        ({"061": "3"}, "not_estimated", "channel"),
        ({"113": "3"}, "estimated", "scour critical"),
        ({"059": ""}, "estimated", "condition is not recorded"),
        ({"051": "0"}, "estimated", "width is not recorded"),
        ({"064": "99.9"}, "estimated", "at least"),
        ({"041": "P"}, "estimated", "posted"),
        ({"063": "8", "064": "1.3"}, "estimated", "may be a rating factor"),
    ],
)
def test_every_row_gets_its_reason(screen, change, status, reason):
    (row,) = screen(inventory(change))
    assert (row["status"], reason in row["reason"]) == (status, True)
    assert (row["mlc_wheeled"] is None) == (status != "estimated")


def test_a_row_cut_short_is_an_error_and_the_rest_go_on(screen):
    head, first, second = inventory({}, {}).splitlines()
    rows = screen("\n".join([head, first[:70], second]))
    assert [(row["structure_number"], row["status"]) for row in rows] == [
        ("0555567", "error"),
        ("0555567", "estimated"),
    ]


@pytest.mark.parametrize(
    ("separator", "encoding"), [(";", "cp1252"), ("\t", "utf-16"), (",", "utf-8-sig")]
)
def test_a_file_saved_again_by_a_spreadsheet(screen, separator, encoding):
    cells = {
        key.lower(): cell.replace(".", "," if separator == ";" else ".")
        for key, cell in ROW.items()
    }
    cells = dict(reversed((cells | {"structure_type_043b": "2", "long_017": "75153600"}).items()))
    out = io.StringIO()
    csv.writer(out, delimiter=separator).writerows(
        [["Bridges, é"], [], cells, [""] * 15, cells.values()]
    )
    assert screen(out.getvalue().encode(encoding))[0] == screen(inventory({}))[0] | {"line": 5}


def test_one_vehicle_against_class_and_width(screen):
    text = inventory({}, {"064": "30"}, {"051": "2.5"}, {"051": "0"}, {"041": "K"}, {"063": "5"})
    within_class = [row["within_class"] for row in screen(text, "--vehicle", "MLC30T")]
    assert within_class == [True, False, False, None, False, None]


def test_no_vehicle_is_cleared_for_a_restricted_bridge(screen):
    text = inventory(
        {"041": "P"}, {"041": "D"}, {"113": "3"}, {"041": "P", "064": "9"}, {"047": "2"}
    )
    within_class = [row["within_class"] for row in screen(text, "--vehicle", "MLC30T")]
    assert within_class == [None, None, None, False, False]


def test_every_format_says_that_these_are_estimates(run, write):
    path = write(inventory({}, {"016": "00385444"}), "nbi.txt")
    assert run("screen", path).out.startswith("These classes are ESTIMATES")
    assert "ESTIMATES" in run("screen", path, "--format", "csv").err
    mapped = run("screen", path, "--format", "geojson").json
    assert [feature["geometry"] for feature in mapped["features"]] == [
        {"type": "Point", "coordinates": [-75.26, 39.5]},
        None,
    ]


def test_a_file_of_another_kind_is_refused(run, write):
    assert "item 064" in run("screen", write(inventory().replace("_064", ""), "a.txt")).err
    assert run("screen", write("a,b\n1,2\n", "b.txt")).status == 2


@pytest.mark.parametrize(("name", "count", "culverts"), [("DE25", 874, 201), ("DC19", 244, 0)])
def test_real_files_are_accounted_for(run, shared, name, count, culverts):
    rows = run("screen", shared / "data" / "nbi" / f"{name}.txt", "--format", "json").json["rows"]
    assert [row["line"] for row in rows] == list(range(2, count + 2))
    assert sum("culvert" in (row["reason"] or "") for row in rows) == culverts
    assert all(
        row["status"] != "error" and (row["mlc_tracked"] is not None or row["reason"])
        for row in rows
    )


def test_codes_that_were_saved_as_numbers(screen):
    floats = {"063": "8.0", "001": "10.0", "016": "39300000.0", "017": '"75,153,600"', "006A": "X"}
    plain, saved = screen(inventory({"063": "8", "006A": "X"}, floats))
    assert saved | {"line": 2} == plain
