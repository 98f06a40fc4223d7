"""An instance of anyone's FMU: FMI 2.0 or 3.0, either interface, variables of every type.

A value is what JSON can hold: a number, a bool, text, hexadecimal text for a Binary, or a flat list for an array.
"""

import ctypes
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any

import fmpy
from fmpy import fmi2, fmi3
from fmpy.logging import addLoggerProxy

from chtc_harness._engine.instance import instantiate
from chtc_harness._engine.variables import REAL_TYPES, resize, size

_TO_FMI = {**dict.fromkeys(REAL_TYPES, float), "Boolean": bool, "String": str, "Binary": bytes.fromhex}
_FROM_FMI: dict[str, Any] = {
    "Boolean": bool,
    "Binary": lambda data: (data or b"").hex(),
    "String": lambda text: text if isinstance(text, str) else (text or b"").decode(errors="backslashreplace"),
}


class AnyFmu:
    """``fmu`` is fmpy's instance. ``complaint`` is the gravest message so far, and ``gravity`` its FMI status."""

    def __init__(self, unpacked: Path, co_simulation: bool) -> None:
        self.unpacked, self.co_simulation = unpacked, co_simulation
        self.description = description = fmpy.read_model_description(unpacked, validate=False)
        self.variables = {variable.name: variable for variable in description.modelVariables}
        self.interface = description.coSimulation if co_simulation else description.modelExchange
        self.is_fmi2 = description.fmiVersion == "2.0"
        self.complaint, self.gravity = "", fmi2.fmi2OK
        slave, model = (fmi2.FMU2Slave, fmi2.FMU2Model) if self.is_fmi2 else (fmi3.FMU3Slave, fmi3.FMU3Model)
        self.fmu = (slave if co_simulation else model)(
            guid=description.guid,
            unzipDirectory=str(unpacked),
            modelIdentifier=self.interface.modelIdentifier,
            instanceName="instance",
        )
        # By default fmpy promises with each step never to restore an earlier state, and the FMU may act on that.
        step = "doStep" if co_simulation else "completedIntegratorStep"
        setattr(self.fmu, step, partial(getattr(self.fmu, step), noSetFMUStatePriorToCurrentPoint=False))

    def instantiate(self) -> None:
        if not self.is_fmi2:
            self.fmu.instantiate(logMessage=self._note)
            return
        # Kept here because the proxy takes its place in the callbacks, and it must outlive them.
        self._logger = fmi2.fmi2CallbackLoggerTYPE(lambda environment, name, *rest: self._note(environment, *rest))
        self._callbacks = callbacks = fmi2.fmi2CallbackFunctions()
        callbacks.logger = self._logger
        addLoggerProxy(ctypes.byref(callbacks))  # fills in the message's printf arguments
        instantiate(self.fmu, callbacks)

    def _note(self, environment: Any, status: int, category: bytes, message: bytes) -> None:
        if status > self.gravity:
            self.gravity, self.complaint = status, (message or b"").decode(errors="replace").replace("##", "#")

    def _accessor(self, verb: str, variable: Any) -> Any:
        enumeration = "Integer" if self.is_fmi2 else "Int64"
        return getattr(self.fmu, verb + variable.type.replace("Enumeration", enumeration))

    def set(self, name: str, value: Any) -> None:
        variable = self.variables[name]
        cast: Any = _TO_FMI.get(variable.type, int)
        values = [cast(each) for each in (value if variable.shape else [value])]
        self._accessor("set", variable)([variable.valueReference], values)

    def get(self, name: str) -> Any:
        variable = self.variables[name]
        count = {"nValues": size(variable)} if variable.shape else {}
        values = self._accessor("get", variable)([variable.valueReference], **count)
        if cast := _FROM_FMI.get(variable.type):
            values = [cast(each) for each in values]
        return values if variable.shape else values[0]

    def configure(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """Set the structural parameters among the values, and return the others."""
        structural = {name: x for name, x in values.items() if self.variables[name].causality == "structuralParameter"}
        if structural:
            resize(self.description, structural)
            self.fmu.enterConfigurationMode()
            for name, value in structural.items():
                self.set(name, value)
            self.fmu.exitConfigurationMode()
        return {name: value for name, value in values.items() if name not in structural}

    def save(self) -> list[Any]:
        """The present state and, if the FMU can serialise it, a copy that has been through that."""
        fmu = self.fmu
        get, serialise, deserialise = (
            (fmu.getFMUstate, fmu.serializeFMUstate, fmu.deSerializeFMUstate)
            if self.is_fmi2
            else (fmu.getFMUState, fmu.serializeFMUState, fmu.deserializeFMUState)
        )
        state = get()
        return [state, deserialise(serialise(state))] if self.interface.canSerializeFMUstate else [state]

    def restore(self, state: Any) -> None:
        (self.fmu.setFMUstate if self.is_fmi2 else self.fmu.setFMUState)(state)

    def free(self) -> None:
        """The library stays loaded: unloading pythonfmu's is unsafe, and the next instance may need it."""
        (self.fmu.fmi2FreeInstance if self.is_fmi2 else self.fmu.fmi3FreeInstance)(self.fmu.component)
