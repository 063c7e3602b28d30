"""Reads and writes numbers in words, from a grammar's `numerals` table."""

import re

_OPTIONAL = re.compile(r"\[(.*?)\]")
_LONGEST_NUMERAL = 80


def _squeezed(text: str) -> str:
    return text.replace(" ", "").replace("-", "")


class Numerals:
    def __init__(self, table: list[tuple[int, tuple[str, ...]]]) -> None:
        self._table = table
        self._readers: list[tuple[int, int, re.Pattern[str]]] = []
        morphemes = set()
        limits = [base for base, _ in table[1:]] + [base * 1000 for base, _ in table[-1:]]
        for (base, patterns), limit in zip(table, limits, strict=True):
            for pattern in patterns:
                morphemes |= set(re.findall(r"\w+", re.sub(r"\{\w+\}", " ", pattern)))
                expression = _OPTIONAL.sub(r"(?:\1)?", _squeezed(pattern))
                expression = re.sub(r"\{(\w+)\}", r"(?P<\1>.+)", expression)
                self._readers.append((base, limit, re.compile(expression)))
        self._made_of_morphemes = re.compile(f"(?:{'|'.join(sorted(morphemes)) or '(?!)'})+")

    def may_begin(self, text: str) -> bool:
        squeezed = _squeezed(text)
        return len(squeezed) <= _LONGEST_NUMERAL and bool(
            self._made_of_morphemes.fullmatch(squeezed)
        )

    def read(self, text: str) -> int | None:
        if not self.may_begin(text) or text.strip("-") != text:
            return None
        return self._read(_squeezed(text), self._readers[-1][1])

    def _read(self, text: str, below: int) -> int | None:
        for base, limit, pattern in reversed(self._readers):
            if base >= below or not (match := pattern.fullmatch(text)):
                continue
            parts = match.groupdict()
            count = self._read(parts["count"], base) if parts.get("count") else 1
            rest = self._read(parts["rest"], base) if parts.get("rest") else 0
            if not count or rest is None or (parts.get("rest") and not rest):
                continue
            if count * base + rest < min(limit, below):
                return count * base + rest
        return None

    def write(self, number: int) -> str | None:
        fitting = [(base, patterns[0]) for base, patterns in self._table if base <= number]
        if not fitting:
            return None
        base, pattern = fitting[-1]
        count, rest = divmod(number, base) if base else (1, number)
        if (count > 1 and "{count}" not in pattern) or (rest and "{rest}" not in pattern):
            return None
        pattern = _OPTIONAL.sub(r"\1" if rest else "", pattern)
        for name, part in (("{count}", count), ("{rest}", rest)):
            if name in pattern:
                if (written := self.write(part)) is None:
                    return None
                pattern = pattern.replace(name, written)
        return pattern
