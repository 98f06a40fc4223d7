"""Stage 5: compile C with the system compiler, or with Zig for other platforms."""

import functools
import importlib.metadata
import importlib.util
import os
import shlex
import shutil
import struct
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from chtc._errors import ToolError
from chtc.export import _cache

HOST = {"win32": "win64", "darwin": "darwin64"}.get(sys.platform, "linux64")
SUFFIXES = {"linux64": ".so", "win64": ".dll", "darwin64": ".dylib"}
_ZIG_TARGETS = {
    "linux64": ("x86_64-linux-gnu.2.17",),
    "win64": ("x86_64-windows-gnu",),
    "darwin64": ("x86_64-macos.11.0", "aarch64-macos.11.0"),
}
_FLAGS = (
    "-std=c99",
    "-fPIC",
    "-fno-math-errno",
    "-ffp-contract=off",  # no fused multiply-add: results are then the same on every processor
    "-fno-stack-protector",
    "-fno-sanitize=undefined",  # Zig's default at the lower levels
    "-g0",
)


@dataclass(frozen=True)
class Compiler:
    """``command`` starts it; ``identity`` changes when it does."""

    command: tuple[str, ...]
    identity: str
    platform: str

    def run(self, *arguments: str, cwd: Path) -> None:
        done = subprocess.run([*self.command, *arguments], cwd=cwd, capture_output=True, text=True, errors="replace")
        if done.returncode:
            raise ToolError(
                f"the C compiler ({shlex.join(self.command)}) failed:\n{(done.stderr or done.stdout)[-2000:]}"
            )

    def object_file(self, name: str, files: Mapping[str, str], level: str, folder: Path) -> None:
        for other, text in files.items():
            (folder / other).write_bytes(text.encode())
        self.run(*_FLAGS, level, f"-I{fmi_headers()}", "-c", name, "-o", f"{name}.o", cwd=folder)


def fmi_headers() -> Path:
    """The standard's headers, which fmpy ships. Finding them does not import it."""
    spec = importlib.util.find_spec("fmpy")
    assert spec and spec.origin
    return Path(spec.origin).parent / "c-code"


def _zig(target: str | None, platform: str) -> Compiler:
    command = (sys.executable, "-m", "ziglang", "cc", *(("-target", target) if target else ()))
    return Compiler(command, f"zig {importlib.metadata.version('ziglang')} {target}", platform)


def compilers(platform: str | None) -> tuple[Compiler, ...]:
    """The compiler for this machine if ``platform`` is None, else one for each architecture of the platform."""
    has_zig = importlib.util.find_spec("ziglang") is not None
    if platform is not None:
        if not has_zig:
            raise ToolError("--platforms needs the Zig compiler: install chtc with the `cross` extra")
        return tuple(_zig(target, platform) for target in _ZIG_TARGETS[platform])
    chosen = shlex.split(os.environ.get("CC", ""), posix=os.name != "nt")
    for command in [chosen] if chosen else [["cc"], ["gcc"], ["clang"]]:
        if found := shutil.which(command[0]):
            real = Path(found).resolve()
            return (Compiler((found, *command[1:]), f"{real} {real.stat().st_mtime_ns} {command[1:]}", HOST),)
    if chosen:
        raise ToolError(
            f"no C compiler: the variable CC names {chosen[0]!r}, which was not found. Correct or unset it."
        )
    if not has_zig:
        raise ToolError("no C compiler was found: install gcc or clang, or install chtc with the `cross` extra")
    return (_zig(_ZIG_TARGETS[HOST][0] if HOST == "win64" else None, HOST),)


def shared_library(
    tools: tuple[Compiler, ...],
    name: str,
    files: Mapping[str, str],
    common: tuple[str, ...] = (),
    levels: Mapping[str, str] | None = None,
) -> bytes:
    """Compile and link the .c files. Objects of the ``common`` ones are cached; ``levels`` replaces -O2."""
    headers = {file: text for file, text in files.items() if file.endswith(".h")}
    sources = [file for file in files if file.endswith(".c")]

    def compile_one(compiler: Compiler, folder: Path, file: str) -> None:
        needs = {file: files[file], **headers}
        make = functools.partial(compiler.object_file, file, needs, (levels or {}).get(file, "-O2"))
        if file in common:
            made = _cache.entry("object", [compiler.identity, *needs.values()], make)
        else:
            made = folder / f"{file}.work"
            made.mkdir()
            make(made)
        shutil.copy(made / f"{file}.o", folder)

    slices = []
    for compiler in tools:
        with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
            folder, output = Path(scratch), name + SUFFIXES[compiler.platform]
            list(pool.map(functools.partial(compile_one, compiler, folder), sources))
            naming = [f"-Wl,-install_name,@rpath/{output}"] if compiler.platform == "darwin64" else []
            compiler.run("-shared", "-s", *naming, *(f"{file}.o" for file in sources), "-o", output, "-lm", cwd=folder)
            slices.append((folder / output).read_bytes())
    if tools[0].platform == "win64":
        return _undated(slices[0])
    return slices[0] if len(slices) == 1 else _universal(slices)


def _undated(dll: bytes) -> bytes:
    """Clear the time of linking in the COFF header."""
    at = struct.unpack_from("<I", dll, 0x3C)[0] + 8
    return dll[:at] + bytes(4) + dll[at + 4 :]


def _universal(slices: list[bytes]) -> bytes:
    """Join Mach-O libraries into one that holds every architecture, each aligned to 16 KiB."""
    page = 1 << 14
    header, body = struct.pack(">II", 0xCAFEBABE, len(slices)), b""
    for data in slices:
        body += bytes(-len(body) % page)
        header += struct.pack(">5I", *struct.unpack_from("<II", data, 4), page + len(body), len(data), 14)
        body += data
    return header.ljust(page, b"\0") + body
