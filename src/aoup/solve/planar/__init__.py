"""The wedge and the corrugated wall in doubles. `codegen.derive.planar` has their equations."""
