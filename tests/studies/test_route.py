import csv
import json

import pytest
from pytest import approx

from bridgerate import assess
from tests.cases import GIVEN, changed, pick


@pytest.fixture
def route(write):
    write(changed(GIVEN, name="Weak"), "weak.yaml")
    write(changed(GIVEN, {"moment_capacity": "5000 kN*m"}, name="Strong"), "strong.yaml")
    narrow = changed(GIVEN, {"moment_capacity": "5000 kN*m"}, name="Narrow", roadway_width="3.2 m")
    write(narrow, "narrow.yaml")
    write("spans: 3", "broken.yaml")
    return lambda *bridges: write(
        {
            "name": "R",
            "bridges": [f"{bridge}.yaml" for bridge in bridges],
            "vehicles": ["Leopard2A6M", "MLC30W"],
        },
        "route.yaml",
    )


def test_the_worst_bridge_governs_each_vehicle_and_the_class(run, route, tmp_path):
    result = run("route", route("strong", "weak"), "--format", "json").json
    tank, truck = result["crossings"]
    assert (tank["verdict"], tank["governing_bridge"]) == ("caution", "Weak")
    assert (tank["beta"], tank["caution_bridges"]) == (approx(1.905, abs=5e-4), ["Weak"])
    assert (truck["verdict"], truck["caution_bridges"]) == ("normal", [])
    weak_classes = pick(assess(tmp_path / "weak.yaml").classes, method="reliability")
    assert [load_class["mlc"] for load_class in result["classes"]] == [
        load_class.mlc for load_class in weak_classes
    ]


def test_width_can_govern(run, route):
    result = run("route", route("weak", "narrow"), "--format", "json").json
    tank = result["crossings"][0]
    assert (tank["verdict"], tank["governing_bridge"]) == ("no_crossing", "Narrow")
    assert {(load_class["lanes"], load_class["narrow"]) for load_class in result["classes"]} == {
        (1, True)
    }


@pytest.mark.parametrize("bad", ["broken", "absent", "route"])
def test_a_bridge_that_cannot_be_assessed_leaves_the_route_undecided(run, route, bad):
    outcome = run("route", route("strong", bad), "--format", "json")
    result = json.loads(outcome.out)
    assert {
        (crossing["verdict"], crossing["governing_bridge"]) for crossing in result["crossings"]
    } == {("undecided", f"{bad}.yaml")}
    assert (outcome.status, result["classes"]) == (2, [])
    assert "UNDECIDED" in run("route", route("strong", bad)).out


def test_other_vehicles_and_a_threshold(run, route):
    assert run("route", route("weak"), "--fail-below", "normal").status == 1
    civil = run("route", route("strong"), "--vehicle", "SU4", "--format", "json").json
    assert ([crossing["vehicle"] for crossing in civil["crossings"]], len(civil["classes"])) == (
        ["SU4"],
        6,
    )


def test_the_sample_route(run, shared):
    result = run("route", shared / "samples" / "route.yaml", "--format", "json").json
    assert result["crossings"][0]["verdict"] == "no_crossing"


def test_bridges_of_one_name_are_told_apart_and_the_csv_holds_all(run, route, write):
    write(changed(GIVEN, {"moment_capacity": "5000 kN*m"}, name="Weak"), "twin.yaml")
    out = run("route", route("twin", "weak"), "--format", "csv").out
    tank, _ = csv.DictReader(out.splitlines())
    assert (tank["governing_bridge"], tank["governing_file"]) == ("Weak (weak.yaml)", "weak.yaml")
    assert "On Weak (weak.yaml): One vehicle at a time" in tank["conditions"]
    assert int(tank["mlc_tracked"]) < int(tank["mlc_tracked_caution"])
