"""Fill a page's template. Every value is escaped, except a plot from ``plots.svg``."""

import functools
from pathlib import Path
from typing import Any

import jinja2

from chtc._for_harness import printable


@functools.cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parents[1]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["printable"] = printable
    return environment


def render(template: str, /, **values: Any) -> str:
    """``template`` is named from the top of the harness, as in "_run/page.html". It needs a ``title``."""
    return _environment().get_template(template).render(values)
