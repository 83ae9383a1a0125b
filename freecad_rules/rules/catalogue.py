"""The one catalogue. `@rule` declares a clause; calculator, reports and coverage page read it here."""

import difflib
import functools
import importlib
import inspect
import pkgutil
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any, Generic, NoReturn, TypeVar, get_args, get_type_hints

import numpy as np
from numpy.typing import NDArray

from freecad_rules import rules as rules_package
from freecad_rules.messages import InputError, say
from freecad_rules.rules.basis import Basis
from freecad_rules.rules.editions import ALL_EDITIONS, Edition
from freecad_rules.rules.inputs import Default, Kind, Number, Table
from freecad_rules.rules.units import unit_of

Outputs = TypeVar("Outputs")


@dataclass(frozen=True)
class Input:
    name: str
    kind: Kind
    required: bool
    default: object = None
    is_stand_in: bool = False

    @property
    def unit(self) -> str:
        return unit_of(self.name)

    @functools.cached_property
    def broadcasts(self) -> bool:
        return not (isinstance(self.kind, Table) or (isinstance(self.kind, Number) and self.kind.series))


@dataclass(frozen=True, eq=False)
class Rule(Generic[Outputs]):
    """A clause. Calling it checks the inputs and runs it over all of them at once.

    `clause` cites the text that the formula was read in. For a stand-in that is not Part C, and
    `stands_in_for` names the ClassNK clause whose place it takes.
    """

    id: str
    title: str
    clause: str
    basis: Basis
    formula: str
    stands_in_for: str
    editions: tuple[str, ...]
    function: Callable[..., Outputs]

    @property
    def description(self) -> str:
        return inspect.getdoc(self.function) or ""

    @functools.cached_property
    def inputs(self) -> dict[str, Input]:
        hints = get_type_hints(self.function, include_extras=True)
        parameters = inspect.signature(self.function).parameters
        return {name: _declared(p, hints[name]) for name, p in parameters.items() if name != "edition"}

    @functools.cached_property
    def outputs(self) -> dict[str, str]:
        """The unit of each output, by name."""
        return {field.name: unit_of(field.name) for field in fields(get_type_hints(self.function)["return"])}

    @functools.cached_property
    def varies_by_edition(self) -> bool:
        return "edition" in inspect.signature(self.function).parameters

    def __call__(self, edition: Edition | None = None, **given: Any) -> Outputs:
        arguments = self.arguments(given)
        shape = self._common_shape(arguments)
        if self.varies_by_edition:
            arguments["edition"] = edition or Edition()
        # np.where evaluates the branch that it discards too.
        with np.errstate(all="ignore"):
            outputs = self.function(**arguments)
        return _broadcast(outputs, shape)

    def arguments(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """Every input as an array, defaults included; None for an optional one left out."""
        if not self._required <= given.keys() <= self.inputs.keys():
            self._refuse(given)
        arguments = dict(self._defaults)
        for name, value in given.items():
            if value is not None:
                arguments[name] = self.inputs[name].kind.convert(name, value)
            elif name in self._required:
                self._refuse(given)
        return arguments

    @functools.cached_property
    def _required(self) -> frozenset[str]:
        return frozenset(name for name, spec in self.inputs.items() if spec.required)

    @functools.cached_property
    def _defaults(self) -> dict[str, Any]:
        return {
            name: None if spec.default is None else _read_only(spec.kind.convert(name, spec.default))
            for name, spec in self.inputs.items()
        }

    def _refuse(self, given: Mapping[str, Any]) -> NoReturn:
        for name in given.keys() - self.inputs.keys():
            raise InputError(
                say("{rule} has no input '{name}'.", rule=self.id, name=name) + nearest(name, self.inputs)
            )
        missing = [name for name, spec in self.inputs.items() if spec.required and given.get(name) is None]
        raise InputError(say("{rule} needs {names}.", rule=self.id, names=", ".join(missing)))

    def _common_shape(self, arguments: Mapping[str, Any]) -> tuple[int, ...]:
        shapes = {
            name: value.shape
            for name, value in arguments.items()
            if getattr(value, "ndim", 0) and self.inputs[name].broadcasts
        }
        distinct = set(shapes.values())
        try:
            return distinct.pop() if len(distinct) == 1 else np.broadcast_shapes(*distinct)
        except ValueError:
            sizes = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
            raise InputError(say("The lists differ in length: {sizes}.", sizes=sizes)) from None


def _read_only(array: Any) -> Any:
    array.flags.writeable = False
    return array


def _declared(parameter: inspect.Parameter, hint: object) -> Input:
    kind = _kind_in(hint)
    if kind is None:
        raise TypeError(f"{parameter.name} needs one of the types of rules.inputs")
    if isinstance(parameter.default, Default):
        return Input(parameter.name, kind, False, parameter.default.value, parameter.default.is_stand_in)
    return Input(parameter.name, kind, required=parameter.default is not None)


def _kind_in(hint: object) -> Kind | None:
    if isinstance(hint, Kind):
        return hint
    return next(filter(None, map(_kind_in, get_args(hint))), None)


def _broadcast(outputs: Any, shape: tuple[int, ...]) -> Any:
    """Give every output one entry per case, also those that depend on few of the inputs."""
    values = {
        name: None if value is None else _spread(np.asarray(value), shape)
        for name, value in vars(outputs).items()
    }
    return type(outputs)(**values)


def _spread(value: NDArray[Any], shape: tuple[int, ...]) -> NDArray[Any]:
    if value.shape[: len(shape)] == shape:
        return value
    if value.ndim or value.dtype == object:
        return np.broadcast_to(value, shape)
    # The same, in a fifth of the time.
    return _read_only(np.ndarray(shape, value.dtype, value, strides=(0,) * len(shape)))


_RULES: dict[str, Rule[Any]] = {}


def rule(
    id: str,
    *,
    title: str,
    clause: str,
    basis: Basis,
    formula: str,
    stands_in_for: str = "",
    editions: tuple[str, ...] = ALL_EDITIONS,
) -> Callable[[Callable[..., Outputs]], Rule[Outputs]]:
    """Enter a function in the catalogue. It takes keyword inputs and returns a frozen dataclass."""

    def enter(function: Callable[..., Outputs]) -> Rule[Outputs]:
        if id in _RULES:
            raise ValueError(f"two rules are named {id}")
        _RULES[id] = Rule(id, title, clause, basis, formula, stands_in_for, editions, function)
        return _RULES[id]

    return enter


@functools.cache
def all_rules() -> dict[str, Rule[Any]]:
    for module in pkgutil.walk_packages(rules_package.__path__, f"{rules_package.__name__}."):
        importlib.import_module(module.name)
    return dict(sorted(_RULES.items()))


def find(id: str) -> Rule[Any]:
    found = _RULES.get(id) or all_rules().get(id)
    if found is None:
        raise InputError(say("There is no rule '{id}'.", id=id) + nearest(id, all_rules()))
    return found


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence to append to a refusal: the nearest known name, unless none is at all like it."""
    close = difflib.get_close_matches(word, list(known), n=1, cutoff=0.25)
    return " " + say("Did you mean '{name}'?", name=close[0]) if close else ""
