"""A member's fields as the engine reads them: typed attributes, in N, mm and MPa."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar, overload

from rcxl.errors import InputError
from rcxl.fields.typed import TypedFields
from rcxl.fields.vocabulary.spec import CodeField

_Value = TypeVar("_Value")


class Inputs(TypedFields):
    """A member's fields. A common field is an attribute; a design code's own is a key.

    >>> inputs = Inputs({"fc": 30.0, "cover": 0.0})
    >>> inputs.fc, inputs.cover, inputs.fy, inputs.axial, inputs.p_delta
    (30.0, 0.0, 0.0, None, True)
    >>> "cover" in inputs, "p_delta" in inputs, list(inputs.replaced(fc=None, fy=400.0))
    (True, False, ['cover', 'fy'])
    """

    # These are no fields. A model, or a concrete jacket, adds them.
    existing: "Inputs | None" = None  # the member inside the jacket
    new_materials: bool = False  # the strengths are the jacket's, not those found in a survey
    fyt_confinement: float = 0.0  # the ties' strength in confining the core, if it is not fyt
    as_analysed: Callable[[float], float] | None = None  # what the model makes of a typed fy

    def __init__(self, fields: dict[str, Any]) -> None:
        self.__dict__ = fields

    def __iter__(self) -> Iterator[str]:
        return iter(self.__dict__)

    def __contains__(self, field: str | CodeField[Any]) -> bool:
        return (field if isinstance(field, str) else field.name) in self.__dict__

    def __getitem__(self, field: CodeField[_Value]) -> _Value:
        """Return a code's own field, which must not be blank."""
        return self.__dict__[field.name]

    @overload
    def get(self, field: CodeField[_Value]) -> _Value | None: ...
    @overload
    def get(self, field: CodeField[_Value], if_blank: _Value) -> _Value: ...
    def get(self, field: CodeField[_Value], if_blank: _Value | None = None) -> _Value | None:
        """Return a code's own field, or ``if_blank``."""
        return self.__dict__.get(field.name, if_blank)

    def named(self, name: str) -> Any:
        """Return a field whose name is known only at run time; None if it is blank."""
        return self.__dict__.get(name)

    def has_any(self, names: Iterable[str]) -> bool:
        """Return whether any of these fields is not blank."""
        return not self.__dict__.keys().isdisjoint(names)

    def replaced(self, **changes: Any) -> "Inputs":
        """Return a copy with some fields set, or blanked by None."""
        fields = self.__dict__ | changes
        for name, value in changes.items():
            if value is None:
                del fields[name]
        return Inputs(fields)


def required(value: _Value | None, name: str, what: str) -> _Value:
    """Return a field's value, or raise InputError that asks for ``what`` if it is blank.

    It suits only a field that has no default and cannot be zero.
    """
    if not value:
        raise InputError(f"{name}: missing; give {what}")
    return value
