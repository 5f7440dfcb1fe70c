# Tests every push. Publishes main to GitHub Pages, and attaches the files of a tag to its release.
name: Publish

on:
  push:
    branches: [main]
    tags: ["*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  site:
    runs-on: ubuntu-latest
    # On Debian, ./dev installs the three browsers and its other tools by itself.
    container:
      image: rust:1.95.0-bookworm
      options: --shm-size=2g
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
      - run: .ci/run
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - name: Pack the site and the single file
        run: |
          mkdir release
          tar -czf release/circuit-minors-site.tar.gz -C dist .
          cp dist/circuit-minors.html release/
      - uses: actions/upload-artifact@v7
        with:
          name: release-site
          path: release

  pages:
    if: github.ref == 'refs/heads/main'
    needs: site
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5

  command:
    if: github.ref_type == 'tag'
    strategy:
      matrix:
        system: [ubuntu-latest, macos-latest, windows-latest]
        include:
          # An older system, so that the command runs with an older C library.
          - system: ubuntu-latest
            container: rust:1.95.0-bookworm
    runs-on: ${{ matrix.system }}
    container: ${{ matrix.container }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: rustup toolchain install 1.95.0 --profile minimal --no-self-update
      - run: cargo +1.95.0 install --locked --path . --root installed
      - run: npm ci --prefix .dev --ignore-scripts
      - name: Pack the command with its licences
        run: |
          node .dev/licences.mjs > installed/bin/licences.txt
          mkdir release
          tar -czf "release/circuit-minors-$RUNNER_OS-$RUNNER_ARCH.tar.gz" -C installed/bin .
      - uses: actions/upload-artifact@v7
        with:
          name: release-${{ matrix.system }}
          path: release

  release:
    if: github.ref_type == 'tag'
    needs: [site, command]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: release-*
          merge-multiple: true
          path: release
      - name: Attach the files
        run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" release/* --clobber
