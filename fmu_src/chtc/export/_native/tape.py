"""CasADi expressions as a list of scalar operations, which can be analysed and printed."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import casadi as ca

from chtc._errors import ToolError
from chtc.export._native.source import number

PARAMETER, INPUT, UNKNOWN = range(3)
"""How often a value changes: once, once for each instant, or in each Newton iteration."""

_C = {
    ca.OP_ADD: "{0}+{1}",
    ca.OP_SUB: "{0}-{1}",
    ca.OP_MUL: "{0}*{1}",
    ca.OP_DIV: "{0}/{1}",
    ca.OP_NEG: "-{0}",
    ca.OP_TWICE: "2.0*{0}",
    ca.OP_SQ: "{0}*{0}",
    ca.OP_INV: "1.0/{0}",
    ca.OP_ASSIGN: "{0}",
    ca.OP_POW: "pow({0},{1})",
    ca.OP_CONSTPOW: "pow({0},{1})",
    ca.OP_SQRT: "sqrt({0})",
    ca.OP_EXP: "exp({0})",
    ca.OP_LOG: "log({0})",
    ca.OP_SIN: "sin({0})",
    ca.OP_COS: "cos({0})",
    ca.OP_FLOOR: "floor({0})",
    ca.OP_FABS: "fabs({0})",
    ca.OP_SIGN: "({0}>0)-({0}<0)",
    ca.OP_FMIN: "{1}<{0}?{1}:{0}",
    ca.OP_FMAX: "{1}>{0}?{1}:{0}",
    ca.OP_LT: "{0}<{1}",
    ca.OP_LE: "{0}<={1}",
    ca.OP_EQ: "{0}=={1}",
    ca.OP_NE: "{0}!={1}",
    ca.OP_NOT: "{0}==0",
    ca.OP_AND: "({0}!=0)&({1}!=0)",
    ca.OP_OR: "({0}!=0)|({1}!=0)",
    ca.OP_IF_ELSE_ZERO: "{0}!=0?{1}:0.0",
}


class Leaf(NamedTuple):
    """A symbol, its C text, and how often it changes."""

    symbol: ca.SX
    text: str
    level: int


class Tape:
    """``results`` holds the node of each expression."""

    def __init__(self, leaves: Sequence[Leaf], expressions: Sequence[ca.SX]) -> None:
        self.operations: list[tuple[int, tuple[int, ...]]] = [(ca.OP_INPUT, ())] * len(leaves)
        self.text = {node: text for node, (_, text, _) in enumerate(leaves)}
        self.level = [level for _, _, level in leaves]
        self.results = [0] * len(expressions)
        dense = ca.densify(ca.vcat([ca.SX(0, 1), *map(ca.SX, expressions)]))
        function = ca.Function("tape", [ca.vcat([symbol for symbol, _, _ in leaves])], [ca.cse(dense)])
        register: dict[int, int] = {}
        for k in range(function.n_instructions()):
            op, sources, targets = (
                function.instruction_id(k),
                function.instruction_input(k),
                function.instruction_output(k),
            )
            if op == ca.OP_INPUT:
                register[targets[0]] = sources[1]
            elif op == ca.OP_OUTPUT:
                self.results[targets[1]] = register[sources[0]]
            elif op == ca.OP_CONST or op in _C:
                arguments = () if op == ca.OP_CONST else tuple(register[source] for source in sources)
                register[targets[0]] = len(self.operations)
                if op == ca.OP_CONST:
                    self.text[len(self.operations)] = number(function.instruction_constant(k))
                self.operations.append((op, arguments))
                self.level.append(max((self.level[a] for a in arguments), default=PARAMETER))
            else:
                raise ToolError(f"the native exporter has no C for CasADi's operation {op}")

    def nonlinear(self) -> list[frozenset[int]]:
        """For each result, the unknowns that enter it other than with a coefficient that parameters alone fix."""
        every: list[frozenset[int]] = []
        bent: list[frozenset[int]] = []
        for node, (op, arguments) in enumerate(self.operations):
            own = frozenset([node] if op == ca.OP_INPUT and self.level[node] == UNKNOWN else [])
            every.append(own.union(*(every[a] for a in arguments)))
            fixed = [self.level[a] == PARAMETER for a in arguments]
            linear = (
                op in (ca.OP_INPUT, ca.OP_ADD, ca.OP_SUB, ca.OP_NEG, ca.OP_TWICE)
                or (op == ca.OP_MUL and any(fixed))
                or (op == ca.OP_DIV and fixed[1])
                or (op == ca.OP_IF_ELSE_ZERO and fixed[0])
            )
            bent.append(frozenset().union(*(bent[a] for a in arguments)) if linear else every[node])
        return [bent[node] for node in self.results]

    def needed(self, roots: Iterable[int], stored: Mapping[int, str]) -> list[int]:
        """The operations behind the roots that are neither leaves nor stored, in order."""
        found: set[int] = set()
        stack = list(roots)
        while stack:
            node = stack.pop()
            if node not in found and node not in self.text and node not in stored:
                found.add(node)
                stack.extend(self.operations[node][1])
        return sorted(found)

    def frontier(self, roots: Sequence[int], level: int) -> list[int]:
        """The operations of ``level`` that the roots are, or that more volatile operations behind them read."""
        read = {a for node in self.needed(roots, {}) if self.level[node] > level for a in self.operations[node][1]}
        return sorted(node for node in read.union(roots) if self.level[node] == level and node not in self.text)

    def statements(self, targets: Sequence[tuple[str, int]], stored: Mapping[int, str]) -> list[str]:
        """C that assigns each node to its target."""

        def name(node: int) -> str:
            return self.text.get(node) or stored.get(node) or f"t{node}"

        lines = [
            f"const double t{node} = {_C[self.operations[node][0]].format(*map(name, self.operations[node][1]))};"
            for node in self.needed((node for _, node in targets), stored)
        ]
        return lines + [f"{target} = {name(node)};" for target, node in targets]
