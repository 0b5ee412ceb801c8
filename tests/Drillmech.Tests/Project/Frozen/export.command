export|FROZEN/format-1/cam-clamp.toml|--json|-o|SCRATCH/t.csv|--table|lead
.calculator
.verdict
.inputs.force.value
.results.stroke.value
.notes
