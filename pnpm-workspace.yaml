packages:
  - packages/linalg
  - packages/core/*
  - packages/solvers/*
  - packages/adapters/*
  - apps/*
  - examples
  - tooling/*

# The development tools live in tooling/, not in the root package, so that an install from the git
# URL fetches only what the build needs. Hoisting lets every package and config file find them.
publicHoistPattern:
  - "@changesets/cli"
  - "@eslint/js"
  - "@types/node"
  - "@typescript/native"
  - assemblyscript
  - eslint
  - fast-check
  - globals
  - prettier
  - turbo
  - typescript
  - typescript-eslint
  - vitest
