"""What a file says about itself above its header or below its data."""

import itertools
import re
from dataclasses import dataclass

from chtc_harness._files.fields import Field
from chtc_harness._files.headings import squash
from chtc_harness._files.table import Table, is_number

_LONGEST = 2000


@dataclass(frozen=True)
class Statement:
    """One line, or a name and the value below it as "name: value"."""

    line: int
    text: str


def _is_row_of_names(row: list[str], below: list[str]) -> bool:
    return len(row) > 1 and len(below) > 1 and not any(re.search(r"[:=]", cell) or is_number(cell) for cell in row)


def statements(table: Table) -> list[Statement]:
    found = []
    for i, (row, below) in enumerate(itertools.zip_longest(table.rows, table.rows[1:], fillvalue=[""])):
        if table.delimiter != " " and _is_row_of_names(row, below) and any(map(is_number, below[:1] + below[2:])):
            pairs = zip(row, below, strict=False)
            found += [Statement(table.lines[i + 1], f"{name.strip('# ')}: {value}"[:_LONGEST]) for name, value in pairs]
        else:
            text = {" ": " ", ",": ","}.get(table.delimiter, "; ").join(row)
            found.append(Statement(table.lines[i], text.strip("# ")[:_LONGEST]))
    return found


def unit_in_legend(said: list[Statement], heading: str, wanted: Field) -> str:
    """From "T: temperature (in 0.1 degC)", or "T units: degC"."""
    for statement in said:
        name, *rest = re.split("[:=]", statement.text, maxsplit=1)
        if rest and squash(heading) and squash(name) in (squash(heading) + end for end in ("", "unit", "units")):
            for text in (rest[0], *re.findall(r"[\[(](?:in )?([^\[\]()]*)[\])]", rest[0])):
                if wanted.kind_of(text.strip()):
                    return text.strip()
    return ""
