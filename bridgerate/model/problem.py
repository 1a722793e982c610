"""A reliability problem of the user's own. Its numbers are plain, in any consistent units."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from bridgerate.errors import InputError
from bridgerate.model.base import Conflict, File, Model
from bridgerate.model.fields import Number, Text, choice, ratio, whole
from bridgerate.reliability import expression, problem
from bridgerate.reliability.distributions import DISTRIBUTIONS, Distribution, make_distribution


class Variable(Model):
    distribution: Annotated[str, choice(*DISTRIBUTIONS, "constant")]
    mean: Number
    std: Number | None = Field(None, description="The standard deviation; or give cov.")
    cov: Annotated[float, ratio(0, 5)] | None = Field(None, description="Deviation over mean.")

    def built(self) -> Distribution:
        return make_distribution(self.distribution, self.mean, self.std, self.cov)

    def conflicts(self) -> Iterator[Conflict]:
        try:
            self.built()
        except InputError as error:
            yield (), str(error)


class Problem(File):
    """Random variables, and a function of them that is negative at failure."""

    name: Text | None = None
    variables: dict[str, Variable]
    correlation: tuple[tuple[Text, Text, Annotated[float, ratio(-1, 1)]], ...] = Field(
        (), description="Entries like [R, S, 0.3]. Pairs left out are independent."
    )
    limit_state: Text = Field(description="With + - * / ** and sqrt exp log sin cos abs min max.")
    samples: Annotated[int, whole(100, 10**9)] | None = Field(
        None, description="By default, sampling goes on to a COV of 1 %."
    )
    seed: Annotated[int, whole(0, 2**32)] = 0

    def conflicts(self) -> Iterator[Conflict]:
        try:
            expression.parse_expression(self.limit_state, list(self.variables))
        except InputError as error:
            yield ("limit_state",), str(error)
        variables = {name: variable.built() for name, variable in self.variables.items()}
        for key, correlation in (("variables", ()), ("correlation", self.correlation)):
            try:
                problem.Problem(variables, lambda x: x, correlation)
            except InputError as error:
                yield (key,), str(error)
                return
