sweep|FROZEN/format-1/cam-clamp.toml|--json|--vary|force=50..200 N:4|-o|SCRATCH/s.xlsx
.calculator
.points
.passed
.passed_with_notes
.failed
.invalid
.checks.self_locks.failed
.checks.clamps.failed
