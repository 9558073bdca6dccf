"""Time a two-parameter diagram beside AUTO-07p's, and print a Markdown table: `python tests/benchmarks/plane.py`.

The problem is the catalytic oscillator. AUTO is given an equilibrium and its step sizes, and follows a branch,
and from it the fold and the Hopf curve. We are given the rectangle alone. Times are processor time, without compiling
or deriving. AUTO is looked for in $AUTO_DIR, or where Debian puts it, and linking it takes `cc` and libgfortran.
"""

import os
import re
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

import noisyprey.analysis.bifurcation.plane  # noqa: F401 (so that the import is not timed)
from noisyprey.claims.evaluation import Evaluation
from noisyprey.reader.loading import load_paper

AUTO = Path(os.environ.get("AUTO_DIR", "/usr/lib/auto-07p"))
LABELS = {"bogdanov_takens": "BT", "cusp": "CP", "bautin": "GH"}
SOURCE = """
#include "auto_f2c.h"
int func(integer n, const doublereal *u, const integer *icp, const doublereal *p, integer ijac,
         doublereal *f, doublereal *dfdu, doublereal *dfdp) {
  double x = u[0], y = u[1], s = u[2], z = 1 - x - y - s;
  f[0] = 5*z*z - 2*x*x - 10*x*y;
  f[1] = p[0]*z - 0.1*y - 10*x*y;
  f[2] = 0.0675*(z - p[1]*s);
  return 0;
}
int stpnt(integer n, doublereal t, doublereal *u, doublereal *p) {
  p[0] = 1.92373; p[1] = 0.4; u[0] = 0.0014673; u[1] = 0.826167; u[2] = 0.123119;
  return 0;
}
int bcnd() { return 0; }
int icnd() { return 0; }
int fopt() { return 0; }
int pvls() { return 0; }
"""
CONSTANTS = """NDIM=3, IPS=1, ILP=1, ISP=2, JAC=0, NMX=2000, NPR=2000, MXBF=0, IID=0, ITMX=8, ITNW=7, NWTN=3, IADS=1
EPSL=1e-9, EPSU=1e-9, EPSS=1e-7, DSMIN=1e-7, DSMAX=0.0125
UZSTOP={1: [0.5, 2.0], 2: [0.05, 1.0]}
"""


def children():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def run_auto(folder, constants):
    (folder / "fort.2").write_text(CONSTANTS + constants + "\n")
    options = {"cwd": folder, "env": os.environ | {"OMP_NUM_THREADS": "1"}, "capture_output": True, "text": True}
    return subprocess.run([folder / "problem"], check=True, **options).stdout


def auto(folder):
    """Its time, and the two parameters at each kind of point."""
    (folder / "problem.c").write_text(SOURCE)
    libraries = [f"-L{AUTO / 'lib'}", "-lauto_c", "-l:libgfortran.so.5", "-fopenmp", "-lm"]
    sources = ["problem.c", f"-I{AUTO / 'include'}", *(AUTO / "lib").glob("*.o")]
    subprocess.run(["cc", "-O2", "-w", *sources, *libraries, "-o", "problem"], cwd=folder, check=True)
    before = children()
    branch = run_auto(folder, "IRS=0, ISW=1, ICP=[1], DS=-0.005")
    (folder / "fort.8").rename(folder / "fort.3")
    output = ""
    for kind, stop in (("LP", ""), ("HB", ", STOP=['BT1']")):
        label = re.search(rf" {kind} +(\d+) ", branch)[1]
        for step in (0.005, -0.005):
            output += run_auto(folder, f"IRS={label}, ISW=2, ICP=[1,2], DS={step}{stop}")
    seconds = children() - before
    rows = [line.split() for line in output.splitlines()]
    return seconds, {
        kind: np.array([[row[4], row[-1]] for row in rows if row[2:3] == [label]], dtype=float).reshape(-1, 2)
        for kind, label in LABELS.items()
    }


def ours():
    case = Evaluation(load_paper(Path(__file__).parents[1] / "data" / "planes.yaml")).cases["catalyst"]
    case.system.third(np.ones(3))  # derives the model
    before = time.process_time()
    plane = case.outcome("curves").detail
    return time.process_time() - before, {kind: [z[-2:] for z in plane.points(kind)] for kind in LABELS}


def main():
    seconds, points = ours()
    print(f"| Program | Seconds |\n| --- | --- |\n| noisyprey | {seconds:.2f} |")
    if not (AUTO / "lib").is_dir():
        sys.exit(f"AUTO-07p is missing from {AUTO}: install Debian's auto-07p, or set AUTO_DIR")
    with tempfile.TemporaryDirectory() as folder:
        try:
            seconds, theirs = auto(Path(folder))
        except (OSError, subprocess.CalledProcessError) as error:
            sys.exit(f"AUTO-07p could not be built or run; it needs `cc` and libgfortran ({type(error).__name__})")
    print(f"| AUTO-07p | {seconds:.2f} |\n\n| Point | q2 | k | Distance from AUTO's |\n| --- | --- | --- | --- |")
    for kind, found in points.items():
        for z in found:
            gap = np.linalg.norm(theirs[kind] - z, axis=1).min(initial=np.inf)
            print(f"| {kind} | {z[0]:.6f} | {z[1]:.6f} | {gap:.0e} |")


if __name__ == "__main__":
    main()
