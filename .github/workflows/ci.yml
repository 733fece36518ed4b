name: CI
on:
  push:
    branches: [main]
  pull_request:
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v6
        with:
          # The check of the releases reads the whole history.
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          package-manager-cache: false
      - uses: actions/cache@v5
        with:
          path: .turbo/cache
          key: turbo-${{ matrix.node }}-${{ github.sha }}
          restore-keys: turbo-${{ matrix.node }}-
      - run: bash .ci/run
