import jsonschema
import pytest
import yaml

from bridgerate.files.document import read_document
from bridgerate.files.load import kind_of
from bridgerate.files.schemas import schema
from bridgerate.files.starters import starter_names, starter_text
from tests.cases import EXAMPLES, GIVEN, ROOT, changed
from tools.generate import generated


def test_schemas_and_reference_pages_are_current():
    stale = [p for p, text in generated().items() if (ROOT / p).read_text("utf-8") != text]
    assert not stale, "run `python -m tools.generate`"


class DatesAsText(yaml.SafeLoader):
    """As editors read them."""


DatesAsText.add_constructor("tag:yaml.org,2002:timestamp", lambda _, node: node.value)
FILES = {path.name: path.read_text("utf-8") for path in EXAMPLES.glob("*.yaml")}
FILES |= {name: starter_text(name) for name in starter_names()}


@pytest.mark.parametrize("name", sorted(FILES))
def test_examples_and_starters_fit_their_schemas(write, name):
    fitting = jsonschema.Draft202012Validator(schema(kind_of(read_document(write(FILES[name])))))
    assert not list(fitting.iter_errors(yaml.load(FILES[name], DatesAsText)))


@pytest.mark.parametrize("change", [{"span": "15 m"}, {"spans": [15]}, {"impact": 15}])
def test_the_schema_refuses(change):
    assert not jsonschema.Draft202012Validator(schema("bridge")).is_valid(changed(GIVEN, **change))
