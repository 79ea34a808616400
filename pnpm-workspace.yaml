packages:
  - packages/*/*
  - packages/cli
  - packages/help
  - tools/release
  - tools/site
# Tests and tools import any package by its published name from the root.
publicHoistPattern:
  - '@variates/*'
onlyBuiltDependencies:
  - esbuild
