"""Install each peer into an environment of its own, since their pins clash.

python benchmarks/peers.py [NAME...]
"""

import subprocess
import sys
import venv
from importlib.metadata import version
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[1] / ".venv" / "peers"
PEERS = {
    "dags": "dags==0.6.0",
    "pycel": "pycel==1.0b30",
    "Hamilton": "apache-hamilton==1.90.0",
    "OpenFisca": "openfisca-core==46.1.1",
    "loman": "loman==0.7.0",
    "PySAM": "nrel-pysam==7.1.1.post1",
    "HydroGenerate": "hydrogenerate==1.4.1",
}


def python_of(name):
    return FOLDER / name.lower() / "bin" / "python"


def requirements(name):
    """Every side computes with the same NumPy."""
    return [PEERS[name], f"numpy=={version('numpy')}"]


def is_installed(name):
    stamp = _stamp(name)
    return stamp.is_file() and stamp.read_text().split() == requirements(name)


def install(name):
    """Return pip's complaint, or None."""
    venv.create(FOLDER / name.lower(), clear=True, symlinks=True)
    pip = [sys.executable, "-m", "pip", "--python", python_of(name), "--disable-pip-version-check"]
    done = subprocess.run([*pip, "install", *requirements(name)], capture_output=True, text=True)
    if done.returncode:
        lines = done.stderr.splitlines()
        return next((line for line in lines if line.startswith("ERROR")), done.stderr.strip())
    _stamp(name).write_text("\n".join(requirements(name)))
    return None


def _stamp(name):
    return FOLDER / name.lower() / "installed"


def main(names):
    if unknown := set(names) - set(PEERS):
        sys.exit(f"no peer is named {', '.join(sorted(unknown))}; there are {', '.join(PEERS)}")
    for name in names or PEERS:
        if not is_installed(name):
            print(f"Installing {PEERS[name]}", flush=True)
            if complaint := install(name):
                print(f"{name} cannot be installed, and the table will say so. {complaint}")


if __name__ == "__main__":
    main(sys.argv[1:])
