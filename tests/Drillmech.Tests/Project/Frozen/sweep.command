sweep|FROZEN/format-1/cam-clamp.toml|--json|--vary|force=50..200 N:4|-o|SCRATCH/s.xlsx
.calculator
.points
.passed
.failed
.invalid
.checks.self_locks.failed
.checks.clamps.failed
