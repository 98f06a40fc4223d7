"""The report of ``chtc run``."""

from chtc_harness._pages.figures import surface_table, zone_table
from chtc_harness._pages.plots import plotting
from chtc_harness._pages.templates import render
from chtc_harness._results.run import Run
from chtc_harness._run.plots import Plots


def page(run: Run) -> str:
    summary = run.summary
    with plotting():
        return render(
            "_run/page.html",
            title=f"Surface temperatures and fluxes: {run._case.name}",
            summary=summary,
            surfaces=surface_table(summary),
            zones=zone_table(summary) if run.zones else None,
            residual=max(surface["energy_balance_residual"] for surface in summary["surfaces"].values()),
            plots=Plots(run),
        )
