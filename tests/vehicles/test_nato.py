"""The standard vehicles, tables and worked examples of NATO AEP-3.12.1.5, edition B."""

import csv
from decimal import Decimal

import numpy as np
import pytest

from bridgerate.codes import nato
from bridgerate.model.vehicle import Vehicle
from bridgerate.vehicles import classes, library

TONNE = 9.80665
CLASSES = [4, 8, 12, 16, 20, 24, 30, 40, 50, 60, 70, 80, 90, 100, 120, 150]
KINDS = ["tracked", "wheeled"]


def table(shared, name):
    with (shared / "data" / "nato" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def standard(kind, mlc):
    return library.find(f"MLC{mlc}{kind[0]}")


def numbers(text):
    return [float(word) for word in text.split()]


def allowance(printed):
    """Half a unit of the last digit, and 0.04 % because the tables take g as 9.81."""
    return 0.5 * 10.0 ** Decimal(printed).as_tuple().exponent + 4e-4 * float(printed)


def test_every_tabulated_moment_and_shear(shared):
    rows, compared = table(shared, "moment_shear"), 0
    for kind in KINDS:
        for mlc in CLASSES:
            class_rows = [row for row in rows if (row["kind"], int(row["mlc"])) == (kind, mlc)]
            spans = np.array([float(row["span_m"]) for row in class_rows])
            assert classes.table_spans() == pytest.approx(spans)
            moments, shears = classes.convoy_effects(standard(kind, mlc), spans)
            for row, moment, shear in zip(class_rows, moments / spans, shears, strict=True):
                # The file drops trailing zeros; the standard prints two decimals and one.
                printed = (
                    f"{float(row['unit_moment_kNm_per_m']):.2f}",
                    f"{float(row['shear_kN']):.1f}",
                )
                for computed, text in zip((moment, shear), printed, strict=True):
                    assert abs(computed - float(text)) <= allowance(text), row
                    compared += 1
    assert compared == 3200


@pytest.mark.parametrize(
    ("kind", "mlc", "span", "unit_moment", "shear"),
    [
        ("tracked", 4, 1, "2.43", "9.7"),
        ("tracked", 30, 12, "57.44", "229.8"),
        ("tracked", 70, 40, "146.84", "628.5"),
        ("tracked", 150, 100, "484.12", "2343.6"),
        ("wheeled", 8, 2, "12.24", "49.0"),
        ("wheeled", 40, 18, "75.35", "313.9"),
        ("wheeled", 100, 60, "225.52", "1082.4"),
        ("wheeled", 150, 100, "437.06", "2197.8"),
    ],
)
def test_some_values_of_annex_b(kind, mlc, span, unit_moment, shear):
    computed = classes.convoy_effects(standard(kind, mlc), np.array([float(span)])).ravel()
    assert computed[0] / span == pytest.approx(float(unit_moment), abs=allowance(unit_moment))
    assert computed[1] == pytest.approx(float(shear), abs=allowance(shear))


def test_built_in_tracked_vehicles_are_the_standard_ones(shared):
    rows = table(shared, "standard_tracked")
    for row, vehicle in zip(rows, library.standard("tracked"), strict=True):
        dimensions = [
            vehicle.weight / TONNE,
            vehicle.track_length,
            vehicle.width,
            vehicle.track_width,
        ]
        assert vehicle.name == f"MLC{row['mlc']}T"
        assert dimensions == pytest.approx([float(value) for value in row.values()][1:])


def test_built_in_wheeled_vehicles_are_the_standard_ones(shared):
    rows = table(shared, "standard_wheeled")
    for row, vehicle in zip(rows, library.standard("wheeled"), strict=True):
        assert vehicle.name == f"MLC{row['mlc']}W"
        assert np.array(vehicle.axles) / TONNE == pytest.approx(numbers(row["axle_loads_t"]))
        assert list(vehicle.spacings) == pytest.approx(numbers(row["spacings_m"]))
        assert vehicle.lone_axle / TONNE == pytest.approx(float(row["max_single_axle_t"]))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("mlc", CLASSES)
def test_a_standard_vehicle_has_its_own_class(kind, mlc):
    classification = classes.classify(standard(kind, mlc))
    assert classification.mlc == mlc
    assert classification.mlc_corrected == pytest.approx(mlc, abs=1e-4)


def example(kind, loads, spacings, lengths, width):
    keys = {"axles": (loads, "t"), "spacings": (spacings, "m"), "contact_lengths": (lengths, "m")}
    written = {
        key: [f"{number} {unit}" for number in text.split()] for key, (text, unit) in keys.items()
    }
    leading = f"{numbers(width)[0]} m"  # a combination takes the width of the vehicle that tows
    return Vehicle.model_validate({"name": "example", "type": kind, "width": leading, **written})


def test_every_worked_example(shared):
    for row in table(shared, "vehicle_examples"):
        classification = classes.classify(example(*list(row.values())[1:6]))
        assert classification.mlc_uncorrected == pytest.approx(
            float(row["uncorrected_mlc"]), abs=0.3
        ), row
        assert classification.mlc_corrected == pytest.approx(
            float(row["corrected_mlc"]), abs=0.3
        ), row


def test_the_leopard_2_of_annex_e():
    classification = classes.classify(example("tracked", "63.9", "", "4.93", "3.42"))
    assert (classification.mlc_uncorrected, classification.mlc_corrected) == pytest.approx(
        (70.1, 71.5), abs=0.3
    )


@pytest.mark.parametrize(("mlc", "whole"), [(71.5, 72), (72.5, 73), (72.49, 72), (0.4, 0)])
def test_halves_round_up(mlc, whole):
    assert nato.rounded_class(mlc) == whole


@pytest.mark.parametrize(("effect", "mlc"), [(-5, 0), (8, 2), (40, 6), (4250, 65), (45000, 300)])
def test_classes_are_interpolated_and_beyond_the_ends_in_proportion(effect, mlc):
    curves = np.array(CLASSES, dtype=float)[:, None] ** 2
    assert nato.interpolated_class(curves, np.array([float(effect)])) == pytest.approx(mlc)
