"""The result of a check, as text and as JUnit XML."""

from dataclasses import dataclass, field
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement

from chtc._for_harness import printable
from chtc.export._for_harness import to_text


@dataclass(frozen=True)
class Finding:
    """``status`` is "passed", "failed" or "skipped"."""

    name: str
    status: str
    message: str = ""


@dataclass
class CheckResult:
    """True if nothing failed. ``plot`` is the file drawn for a failure of values. ``notes`` change no verdict."""

    fmu: str
    findings: list[Finding]
    plot: Path | None = None
    notes: list[str] = field(default_factory=list)

    @property
    def passed(self) -> bool:
        return all(finding.status != "failed" for finding in self.findings)

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        lines = [f"{f.status:8}{f.name}{': ' if f.message else ''}{f.message}" for f in self.findings]
        lines += [f"Note: {note}" for note in self.notes]
        return printable("\n".join(lines + ([f"Plot: {self.plot}"] if self.plot else [])))

    def junit(self) -> str:
        counts = {
            key: str(sum(f.status == status for f in self.findings))
            for key, status in (("failures", "failed"), ("skipped", "skipped"))
        }
        root, name = Element("testsuites"), printable(self.fmu)
        suite = SubElement(root, "testsuite", counts, name=name, tests=str(len(self.findings)), errors="0")
        for finding in self.findings:
            case = SubElement(suite, "testcase", classname=name, name=printable(finding.name))
            if finding.status != "passed":
                SubElement(
                    case, "failure" if finding.status == "failed" else "skipped", message=printable(finding.message)
                )
        return to_text(root)
