# Every check that needs no shared folder. .ci/run adds those that do.
name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # The current releases of the programs that the interop tests run, beside those of Debian 12.
  current-peers:
    runs-on: ubuntu-latest
    container: debian:unstable
    steps:
      - run: |
          apt-get update -qq
          apt-get download prometheus promtool prometheus-snmp-exporter prometheus-alertmanager victoria-metrics
      - uses: actions/upload-artifact@v4
        with: { name: current-peers, path: "*.deb", retention-days: 1 }

  checks:
    needs: current-peers
    runs-on: ubuntu-latest
    # The interop tests are written against this Debian's programs.
    container:
      image: node:20-bookworm
      # Some tests make namespaces.
      options: --init --privileged
    env:
      CURRENT_PEERS: /tmp/current-peers/usr/bin
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: git config --global --add safe.directory '*'
      - run: .ci/install-programs
      - uses: actions/download-artifact@v4
        with: { name: current-peers, path: /tmp/current-peers }
      - run: for deb in /tmp/current-peers/*.deb; do dpkg-deb -x "$deb" /tmp/current-peers; done
      - run: npm ci --no-audit --no-fund
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - run: npm run test:interop
      - run: .ci/check-package

  node24:
    runs-on: ubuntu-latest
    container:
      image: node:24-bookworm
      options: --init
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: npm ci --no-audit --no-fund
      - run: npm test

  # This builds the image on its real base.
  compose:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - run: docker compose -f deploy/compose/compose.yml up --build --wait
      - name: Prometheus has devices, and Grafana has dashboards
        run: |
          soon() { for _ in $(seq 60); do curl -fs "$1" | grep -q "$2" && return; sleep 2; done; return 1; }
          soon 'http://127.0.0.1:9090/api/v1/query?query=snmp_scrape_success' '"instance"'
          soon 'http://127.0.0.1:3000/api/search' '"dash-db"'
      - if: failure()
        run: docker compose -f deploy/compose/compose.yml logs
