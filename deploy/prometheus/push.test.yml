rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a pushed device that falls silent
    interval: 1m
    input_series:
      - series: 'snmp_scrape_success{job="snmp", instance="a", module="health"}'
        values: 1x4 0x30
      - series: 'snmp_scrape_pdus_returned{job="snmp", instance="a", module="health"}'
        values: 40x4 0x30
    alert_rule_test:
      - { eval_time: 9m, alertname: SnmpDeviceDown, exp_alerts: [] }
      - eval_time: 30m
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { severity: critical, job: snmp, instance: a }
            exp_annotations:
              summary: a cannot be scraped
              description: Probe it on mibmeter's page, which names the cause.
      - { eval_time: 30m, alertname: SnmpScrapePartial, exp_alerts: [] }

  - name: but not one whose first poll failed
    interval: 1m
    input_series:
      - series: 'snmp_scrape_success{job="snmp", instance="a", module="auto"}'
        values: 0x1
      - series: 'snmp_scrape_pdus_returned{job="snmp", instance="a", module="auto"}'
        values: 0x1
      - series: 'snmp_scrape_success{job="snmp", instance="a", module="health", snmp_sys_name="a"}'
        values: _x2 1x9
    alert_rule_test:
      - { eval_time: 5m, alertname: SnmpDeviceDown, exp_alerts: [] }

  - name: the only instance, and one of two
    interval: 1m
    input_series:
      - series: 'mibmeter_otlp_targets{job="one", instance="a:1"}'
        values: 5x2
      - series: 'mibmeter_otlp_targets{job="two", instance="b:1"}'
        values: 5x20
      - series: 'mibmeter_otlp_targets{job="two", instance="c:1"}'
        values: 5x60
    alert_rule_test:
      - { eval_time: 7m, alertname: MibmeterPushStopped, exp_alerts: [] }
      - eval_time: 40m
        alertname: MibmeterPushStopped
        exp_alerts:
          - exp_labels: { severity: critical, job: one }
            exp_annotations:
              summary: 1 of the mibmeter instances in one stopped pushing
              description: Their devices are not monitored. Check that they run, and that they reach the collector.
          - exp_labels: { severity: critical, job: two }
            exp_annotations:
              summary: 1 of the mibmeter instances in two stopped pushing
              description: Their devices are not monitored. Check that they run, and that they reach the collector.

  - name: no restart, however frequent, and no instance that is scraped
    interval: 1m
    input_series:
      - series: 'mibmeter_otlp_targets{job="one", instance="a:1"}'
        values: 5x20
      - series: 'mibmeter_otlp_targets{job="one", instance="a:2"}'
        values: _x21 5x2
      - series: 'mibmeter_otlp_targets{job="one", instance="b:1"}'
        values: _x24 5x7
      - series: 'mibmeter_otlp_targets{job="one", instance="c:1"}'
        values: _x32 5x40
      - series: 'mibmeter_otlp_targets{job="scraped", instance="d"}'
        values: 5x20 stale
      - series: 'up{job="scraped", instance="d"}'
        values: 1x20 0x50
    alert_rule_test:
      - { eval_time: 30m, alertname: MibmeterPushStopped, exp_alerts: [] }
      - { eval_time: 40m, alertname: MibmeterPushStopped, exp_alerts: [] }
      - { eval_time: 70m, alertname: MibmeterPushStopped, exp_alerts: [] }
