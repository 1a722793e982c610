import datetime

import pytest

from bridgerate import load_bridge, load_inspection, load_vehicle
from tests.cases import GIVEN_TEXT

KOREAN = GIVEN_TEXT.replace("Given capacity", "대야교 똠")
WESTERN = GIVEN_TEXT.replace("Given capacity", "Pont de l'Étang").replace("kN*m", "kN·m")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(
            (KOREAN, encoding)
            for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp949")
        ),
        (WESTERN, "cp1252"),
        (GIVEN_TEXT.replace("kN*m", "kN·m"), "cp1252"),
        (GIVEN_TEXT.replace("kN*m", "kN·m"), "cp949"),
    ],
)
def test_encodings(write, text, encoding):
    saved = write(text.replace("\n", "\r\n").encode(encoding), "saved.yaml")
    assert load_bridge(saved) == load_bridge(write(text))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("\n  ", "\n\t"),
        (": ", ":\t"),
        (" ", "\u00a0"),
        ("7.5 m", "7,5 m"),
        ("7.5 m", "7500 ㎜"),
        ("[15 m]", "15 m"),
        ("type: given", "type: Given"),
        ("rc_t_beam", "RC T-beam"),
        ("85 %", "0.85"),
        ("Leopard2A6M", "leopard 2 a6m"),
        ("name:", "---\nformat: 1\nname:"),
    ],
)
def test_spellings(write, old, new):
    typed = write(GIVEN_TEXT.replace(old, new), "typed.yaml")
    assert load_bridge(typed).model_dump(exclude={"vehicles"}) == load_bridge(
        write(GIVEN_TEXT)
    ).model_dump(exclude={"vehicles"})
    assert load_bridge(typed).vehicles == (load_vehicle("Leopard2A6M"),)


@pytest.mark.parametrize("text", ["NO", "1:30", "0555567", "1e5", "2024-05-14"])
def test_names_stay_as_typed(write, text):
    bridge = load_bridge(write(GIVEN_TEXT.replace("Given capacity", f"{text}\nid: {text}")))
    assert (bridge.name, bridge.id) == (text, text)


@pytest.mark.parametrize(
    "text", ["2024-05-14", "2024.5.14", "14/05/2024", "5/14/2024", "14 May 2024", "2024년 5월 14일"]
)
def test_dates(write, text):
    assert load_inspection(write(f"date: {text}")).date == datetime.date(2024, 5, 14)


def test_a_guessed_code_page_is_said(run, write):
    outcome = run("check", write(WESTERN.encode("cp1252")))
    assert (outcome.status, "read as CP1252" in outcome.err) == (0, True)


def test_utf8_with_a_stray_byte_is_refused_at_its_line(run, write):
    outcome = run("check", write(WESTERN.encode().replace(b"girders", b"# \x93\n  girders")))
    assert (outcome.status, "bridge.yaml:7: is not text in one encoding" in outcome.err) == (
        2,
        True,
    )
