# Scrapes devices through a mibmeter on this machine. See docs/getting-started.md.
global:
  scrape_interval: 60s
  scrape_timeout: 30s
  evaluation_interval: 15s

rule_files: [alerts.yml]

# To be notified, start Alertmanager with ../alertmanager/alertmanager.yml and add:
# alerting:
#   alertmanagers: [{ static_configs: [{ targets: ["localhost:9093"] }] }]

scrape_configs:
  - job_name: snmp
    metrics_path: /snmp
    # The `targets` of mibmeter's config, each with its own auth, modules and labels.
    http_sd_configs:
      - url: http://localhost:9116/sd
        refresh_interval: 15s
    # Devices can be listed here as well, or instead:
    # static_configs:
    #   - targets: [192.0.2.1, 192.0.2.2]
    #     labels: { __param_auth: public_v2 }
    relabel_configs:
      # The module of a device that names none. In the job's `params`, Prometheus 2 would let it replace the device's own.
      - source_labels: [__param_module]
        regex: ^$
        target_label: __param_module
        replacement: auto
      - source_labels: [__address__]
        target_label: __param_target
      # A device that brings no `instance` label is named after its address.
      - source_labels: [instance, __param_target]
        regex: ;(.*)
        target_label: instance
      - target_label: __address__
        replacement: localhost:9116

  # The exporter's own health and its trap counts. A sidecar needs only this job.
  - job_name: mibmeter
    static_configs:
      - targets: ["localhost:9116"]
