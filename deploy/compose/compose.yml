# The demo fleet, Prometheus and Grafana, on this machine's loopback address only.
name: mibmeter-demo

services:
  mibmeter:
    build: ../..
    command: [demo, "--web.listen-address=:9116", --interfaces.detail=essential]
    ports: ["127.0.0.1:9116:9116"]
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  prometheus:
    image: prom/prometheus:v3.5.0
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ../prometheus/alerts.yml:/etc/prometheus/alerts.yml:ro
    depends_on: [mibmeter]

  grafana:
    image: grafana/grafana:12.1.0
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_ANONYMOUS_ORG_ROLE: Editor
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
    volumes:
      - ./grafana-data-source.yml:/etc/grafana/provisioning/datasources/prometheus.yml:ro
      - ./grafana-dashboards.yml:/etc/grafana/provisioning/dashboards/mibmeter.yml:ro
      - ../grafana:/etc/grafana/dashboards:ro
    depends_on: [prometheus]
