"""Derive, check, lower, emit and build. `aoup.codegen.driver` runs the stages in that order."""
