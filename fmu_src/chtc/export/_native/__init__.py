"""A small compiler from Modelica to native FMUs.

``flat`` reads rumoca's flat model, ``reduce`` eliminates and sorts, and ``ordering`` plans the sparse factorisation.
``printer`` differentiates, ``schedule`` decides when each operation runs, and ``source`` lays out the C. ``toolchain``
compiles it and ``package`` makes the archive. The FMI entry points and the integrator are the C files in ``c``.
"""
