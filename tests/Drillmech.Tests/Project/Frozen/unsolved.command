solve|FROZEN/format-1/cam-clamp.toml|--json|--for|force|--target|clamp_force=3 kN|--between|10..20 N
.calculator
.verdict
.reason
