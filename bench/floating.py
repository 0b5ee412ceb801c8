#!/usr/bin/python3
"""The floating brake's reference stop: the whole tool against a plain SciPy script of the same model (needs python3-scipy)."""
import json
import sys

from common import ROOT, finish, judge, medians, run, tool

check = [tool(), "check", "tests/Drillmech.Tests/Independent/Cases/floating-brake.toml", "--json"]
script = [sys.executable, ROOT / "bench" / "floating_scipy.py"]
ours = json.loads(run(*check).output)["results"]
[before] = medians([check], rounds=11)
plain, stiff, sharp = run(*script), run(*script, "LSODA"), run(*script, "LSODA", 0.001)
[after] = medians([check], rounds=11)
seconds = (before + after) / 2

for name, theirs, share in [("0.01", plain, 0.03), ("0.001", sharp, 0.01)]:
    worst = max(abs(ours[key]["value"] / value - 1) for key, value in json.loads(theirs.output).items())
    judge(f"stop time and work of each face, smoothed over {name} rad/s: within {worst:.2%} (at most {share:.0%})", worst <= share)
print(f"     check --json: {1000 * seconds:.0f} ms")
judge(f"solve_ivp with its default solver: {plain.seconds:.1f} s, {plain.seconds / seconds:.0f} times as long (at least 50)", plain.seconds >= 50 * seconds)
print(f"     solve_ivp with LSODA, a stiff solver: {stiff.seconds:.1f} s, {stiff.seconds / seconds:.0f} times as long")
finish()
