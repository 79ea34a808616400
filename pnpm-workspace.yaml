packages:
  - packages/*/*
  - packages/cli
  - packages/help
# Tests and tools import any package by its published name from the root.
publicHoistPattern:
  - '@variates/*'
onlyBuiltDependencies:
  - esbuild
