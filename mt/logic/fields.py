"""Finite-valued features packed into one integer.

Each feature is a run of bits, one for each value, with a zero guard bit above it. Unification is
AND. Adding all ones to a run carries into its guard exactly if the run is not empty, so one
addition tests every feature at once.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple


@dataclass(eq=False)
class Domain:
    """A finite type. `masks` names sets of its values; a product's are its components' values."""

    name: str
    values: tuple[str, ...]
    masks: dict[str, int] = field(default_factory=dict)
    components: dict[str, "Domain"] = field(default_factory=dict)
    element: "Domain | None" = None

    def __post_init__(self) -> None:
        self.full = (1 << len(self.values)) - 1
        self.masks = self.masks or {value: 1 << i for i, value in enumerate(self.values)}

    def names(self, mask: int) -> list[str]:
        return [value for i, value in enumerate(self.values) if mask >> i & 1]


class Field(NamedTuple):
    offset: int
    domain: Domain
    bits: int

    def read(self, packed: int) -> int:
        return packed >> self.offset & self.domain.full


class Layout:
    def __init__(self, features: Iterable[tuple[str, Domain]]) -> None:
        self.fields: dict[str, Field] = {}
        self._stated_bits: dict[int, int] = {}
        self.full = self.guards = offset = 0
        for name, domain in features:
            self.fields[name] = Field(offset, domain, domain.full << offset)
            self.full |= domain.full << offset
            offset += len(domain.values)
            self.guards |= 1 << offset
            offset += 1

    def consistent(self, packed: int) -> bool:
        return (packed + self.full) & self.guards == self.guards

    def compatible(self, statement: int, packed: int) -> bool:
        """Whether each feature that `statement` restricts keeps a value. The others may be
        empty."""
        restricted = ((statement ^ self.full) + self.full) & self.guards
        return ((statement & packed) + self.full) & restricted == restricted

    def only(self, name: str, mask: int) -> int:
        """The packed value that restricts one feature and leaves the others free."""
        feature = self.fields[name]
        return self.full ^ feature.bits | mask << feature.offset

    def stated(self, packed: int) -> dict[str, list[str]]:
        """The features that are not free, with their values."""
        return {
            name: feature.domain.names(mask)
            for name, feature in self.fields.items()
            if (mask := feature.read(packed)) != feature.domain.full
        }

    def stated_bits(self, packed: int) -> int:
        """All bits of the features that are not free."""
        if packed not in self._stated_bits:
            fields = self.fields.values()
            self._stated_bits[packed] = sum(f.bits for f in fields if packed & f.bits != f.bits)
        return self._stated_bits[packed]

    def describe(self, packed: int) -> str:
        return ", ".join(f"{k}={'|'.join(values)}" for k, values in self.stated(packed).items())
