solve|FROZEN/format-1/cam-clamp.toml|--json|--for|force|--target|clamp_force=3 kN|--between|10..500 N|-o|SCRATCH/c.toml
.calculator
.verdict
.inputs.force.value
.results.stroke.value
.notes
.solve.input
.solve.result
.solve.target
.solve.unit=N
.solve.solutions[].value
.solve.solutions[].from
.solve.solutions[].to
.solve.solutions[].verdict
