packages:
  - sdk
  - conformance
  - providers/*
  - examples/*

# With these, `corepack pnpm test` works in a fresh clone: it installs first, and runs on the `node` package.
verifyDepsBeforeRun: install
allowBuilds:
  node: true
  esbuild: false
  sharp: false
  bun: false
  cpu-features: false
  deno: false
  protobufjs: false
  ssh2: false
  workerd: false

# Providers ask for the SDK by a plain version range, which must resolve to this checkout.
linkWorkspacePackages: true
