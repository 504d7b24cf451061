rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a device that never answered, in the job snmp
    interval: 1m
    input_series:
      - series: 'up{job="snmp", instance="a", site="lab"}'
        values: 0x30
      - series: 'up{job="snmp", instance="b"}'
        values: 1x30
      - series: 'up{job="node", instance="c"}'
        values: 0x30
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpDeviceDown, exp_alerts: [] }
      - eval_time: 6m
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { severity: critical, job: snmp, instance: a, site: lab }
            exp_annotations:
              summary: a cannot be scraped
              description: Probe it on mibmeter's page, which names the cause.

  - name: the only device of a job with another name, hours later
    interval: 1m
    input_series:
      - series: 'up{job="hubs", instance="a"}'
        values: 1x5 0x200
      - series: 'snmp_scrape_success{job="hubs", instance="a", module="system"}'
        values: 1x5 stale
    alert_rule_test:
      - { eval_time: 5m, alertname: SnmpDeviceDown, exp_alerts: [] }
      - eval_time: 3h
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { severity: critical, job: hubs, instance: a }
            exp_annotations:
              summary: a cannot be scraped
              description: Probe it on mibmeter's page, which names the cause.

  - name: a silent device behind a sidecar, but no partial one and no other program
    interval: 1m
    input_series:
      - series: 'up{job="pods", instance="a"}'
        values: 1x30
      - series: 'up{job="pods", instance="other-program"}'
        values: 0x30
      - series: 'mibmeter_build_info{job="pods", instance="a"}'
        values: 1x30
      - series: 'snmp_scrape_success{job="pods", instance="a", module="auto"}'
        values: 0x30
      - series: 'snmp_scrape_pdus_returned{job="pods", instance="a", module="auto"}'
        values: 0x30
      - series: 'mibmeter_build_info{job="pods", instance="b"}'
        values: 1x30
      - series: 'snmp_scrape_success{job="pods", instance="b", module="if_mib"}'
        values: 0x30
      - series: 'snmp_scrape_pdus_returned{job="pods", instance="b", module="if_mib"}'
        values: 40x30
    alert_rule_test:
      - eval_time: 6m
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { severity: critical, job: pods, instance: a }
            exp_annotations:
              summary: a cannot be scraped
              description: Probe it on mibmeter's page, which names the cause.

  - name: a partial scrape, but no silent device
    interval: 1m
    input_series:
      - series: 'snmp_scrape_success{job="pods", instance="a", module="auto"}'
        values: 0x30
      - series: 'snmp_scrape_pdus_returned{job="pods", instance="a", module="auto"}'
        values: 0x30
      - series: 'snmp_scrape_success{job="pods", instance="b", module="if_mib"}'
        values: 0x30
      - series: 'snmp_scrape_pdus_returned{job="pods", instance="b", module="if_mib"}'
        values: 40x30
      - series: 'snmp_scrape_success{job="pods", instance="b", module="system"}'
        values: 1x30
      - series: 'snmp_scrape_pdus_returned{job="pods", instance="b", module="system"}'
        values: 7x30
    alert_rule_test:
      - { eval_time: 14m, alertname: SnmpScrapePartial, exp_alerts: [] }
      - eval_time: 16m
        alertname: SnmpScrapePartial
        exp_alerts:
          - exp_labels: { severity: warning, job: pods, instance: b, module: if_mib }
            exp_annotations:
              summary: b gives only part of if_mib
              description: Scrape it with debug=true. A longer scrape_timeout often helps.

  - name: 32-bit counters that stay at risk, but not one burst
    interval: 1m
    input_series:
      - series: 'snmp_counter32_at_risk{instance="old"}'
        values: 1x30
      - series: 'snmp_counter32_at_risk{instance="calm"}'
        values: 0x30
      - series: 'snmp_counter32_at_risk{instance="burst"}'
        values: 0x9 2 0x20
      - series: 'snmp_counter32_at_risk{instance="borderline"}'
        values: 1 0 0 1 0 1 0 0 1 0 1 0 0 1 0 1 0 0 1 0 1
    alert_rule_test:
      - { eval_time: 14m, alertname: SnmpCounterAtRisk, exp_alerts: [] }
      - eval_time: 20m
        alertname: SnmpCounterAtRisk
        exp_alerts:
          - exp_labels: { severity: warning, instance: old }
            exp_annotations:
              summary: old has 32-bit counters that may wrap unseen
              description: Start mibmeter with --snmp.sample-counters, or use SNMPv2c or v3 if the device has 64-bit counters.
          - exp_labels: { severity: warning, instance: borderline }
            exp_annotations:
              summary: borderline has 32-bit counters that may wrap unseen
              description: Start mibmeter with --snmp.sample-counters, or use SNMPv2c or v3 if the device has 64-bit counters.

  - name: an exporter that never started, and a sidecar that stopped
    interval: 1m
    input_series:
      - series: 'up{job="mibmeter", instance="a"}'
        values: 0x30
      - series: 'up{job="pods", instance="b"}'
        values: 1 0x30
      - series: 'mibmeter_build_info{job="pods", instance="b"}'
        values: 1 stale
      - series: 'up{job="pods", instance="other-program"}'
        values: 0x30
    alert_rule_test:
      - { eval_time: 2m, alertname: MibmeterDown, exp_alerts: [] }
      - eval_time: 20m
        alertname: MibmeterDown
        exp_alerts:
          - exp_labels: { severity: critical, job: mibmeter, instance: a }
            exp_annotations:
              summary: mibmeter at a is down
              description: Its devices will seem down too, and traps to it are lost.
          - exp_labels: { severity: critical, job: pods, instance: b }
            exp_annotations:
              summary: mibmeter at b is down
              description: Its devices will seem down too, and traps to it are lost.

  - name: refused scrapes, but not failed ones
    interval: 1m
    input_series:
      - series: 'mibmeter_scrapes_total{instance="a", result="refused"}'
        values: 0x5 3x30
      - series: 'mibmeter_scrapes_total{instance="a", result="failed"}'
        values: 0+1x35
    alert_rule_test:
      - { eval_time: 5m, alertname: MibmeterRefusingScrapes, exp_alerts: [] }
      - eval_time: 7m
        alertname: MibmeterRefusingScrapes
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, result: refused }
            exp_annotations:
              summary: mibmeter at a has too many scrapes in flight
              description: Scrape less often, or add a replica.
      - { eval_time: 25m, alertname: MibmeterRefusingScrapes, exp_alerts: [] }

  - name: a reload that failed, until one works
    interval: 1m
    input_series:
      - series: 'mibmeter_config_last_reload_successful{instance="a"}'
        values: 0x10 1x10
    alert_rule_test:
      - eval_time: 6m
        alertname: MibmeterReloadFailed
        exp_alerts:
          - exp_labels: { severity: warning, instance: a }
            exp_annotations:
              summary: mibmeter at a still runs its old config
              description: It would not start with the new one. `mibmeter check` lists the faults.
      - { eval_time: 12m, alertname: MibmeterReloadFailed, exp_alerts: [] }

  - name: a list that cannot be read or has a bad row, but not one that is briefly away
    interval: 1m
    input_series:
      - { series: 'mibmeter_target_list_last_read_successful{instance="a",list="gone"}', values: 0x20 1x10 }
      - {
          series: 'mibmeter_target_list_last_read_successful{instance="a",list="away"}',
          values: 1x10 0x10 1x10,
        }
      - { series: 'mibmeter_target_list_problems{instance="a",list="gone"}', values: 1x20 0x10 }
      - { series: 'mibmeter_target_list_problems{instance="a",list="bad"}', values: 2x20 0x10 }
    alert_rule_test:
      - eval_time: 16m
        alertname: MibmeterTargetListFailing
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, list: gone }
            exp_annotations:
              summary: mibmeter at a cannot read all of gone
              description: Some devices may not be monitored. The log and `mibmeter check` say why.
          - exp_labels: { severity: warning, instance: a, list: bad }
            exp_annotations:
              summary: mibmeter at a cannot read all of bad
              description: Some devices may not be monitored. The log and `mibmeter check` say why.
      - { eval_time: 23m, alertname: MibmeterTargetListFailing, exp_alerts: [] }

  - name: state that cannot be saved, until it can
    interval: 1m
    input_series:
      - series: 'mibmeter_storage_healthy{instance="a"}'
        values: 0x10 1x10
    alert_rule_test:
      - eval_time: 6m
        alertname: MibmeterStorageFailing
        exp_alerts:
          - exp_labels: { severity: warning, instance: a }
            exp_annotations:
              summary: mibmeter at a cannot save its counters
              description: A restart now may show as a spike in traffic. Check the disk behind --storage.path.
      - { eval_time: 12m, alertname: MibmeterStorageFailing, exp_alerts: [] }
