check|FROZEN/format-1/cam-clamp.toml|--json|--set|force=50 N|--units|oilfield|--lang|uk|--encoding|utf-8|--report|SCRATCH/r.docx
.calculator
.verdict
.inputs.force.value
.results.stroke.value
.notes
.advice.clamps[].input
.advice.clamps[].direction
.advice.clamps[].value
.advice.clamps[].unit=N
.advice.clamps[].breaks
.advice.clamps[].unit=m
