"""python3 run.py benchmark [NAME...]"""

import os
import platform
import sys

from benchmarks import accuracy, months, packing, pages, planning, pulls, travel, uploads, verdict, worlds

BENCHMARKS = {
    "solver": planning.solver,
    "command": planning.command,
    "simulation": planning.simulation,
    "uploads": uploads.country,
    "edits": uploads.edits,
    "bad-rows": uploads.bad_rows,
    "scale": uploads.scale,
    "largest": uploads.largest,
    "pulls": pulls.submissions,
    "pages": pages.latency,
    "link": pages.slow_link,
    "intervals": accuracy.intervals,
    "calendar": accuracy.calendar,
    "worlds": worlds.worlds,
    "steadiness": worlds.steadiness,
    "months": months.alarms,
    "declines": months.slow_declines,
    "verdict": verdict.by_mix,
    "pilot": verdict.by_pilot,
    "trips": travel.trips,
    "moves": travel.moves,
    "packing": packing.shortages,
}

if unknown := set(sys.argv[1:]) - set(BENCHMARKS):
    sys.exit(f"There is no benchmark {min(unknown)}. Choose from: {', '.join(BENCHMARKS)}")
print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
for name in sys.argv[1:] or BENCHMARKS:
    print(f"\n{name}")
    for what, figure in BENCHMARKS[name]():
        print(f"  {what}: {figure}", flush=True)
