# What the rules on snmp_fault add to it. test/faults has the cases of each fault.
rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: the device's name, the latest sentence and the reading
    interval: 1m
    input_series:
      - series: 'snmp_fault{job="snmp", instance="192.0.2.7", sys_name="nas", fault="disk_almost_full", part="C:\\ \"a\"", severity="warning"}'
        values: 1x20 0x5
      - series: 'snmp_fault_info{job="snmp", instance="192.0.2.7", fault="disk_almost_full", part="C:\\ \"a\"", text="Old words"}'
        values: 1x14
      - series: 'snmp_fault_info{job="snmp", instance="192.0.2.7", fault="disk_almost_full", part="C:\\ \"a\"", text="C: is almost full"}'
        values: _x15 1x5
      - series: 'snmp_fault_reading{job="snmp", instance="192.0.2.7", fault="disk_almost_full", part="C:\\ \"a\"", unit="%"}'
        values: 94.5x20
    alert_rule_test:
      - { eval_time: 14m, alertname: SnmpDiskAlmostFull, exp_alerts: [] }
      - eval_time: 16m
        alertname: SnmpDiskAlmostFull
        exp_alerts:
          - exp_labels:
              {
                severity: warning,
                job: snmp,
                instance: 192.0.2.7,
                sys_name: nas,
                fault: disk_almost_full,
                part: 'C:\ "a"',
              }
            exp_annotations:
              summary: "192.0.2.7 (nas): C: is almost full (94.5%)"
              description: Free some space, or grow the volume.
      - { eval_time: 21m, alertname: SnmpDiskAlmostFull, exp_alerts: [] }

  - name: an exporter that loses its memory, at once (a) or after a gap (b), and a link that never worked (c)
    interval: 1m
    input_series:
      - series: 'snmp_fault{instance="a", fault="link_down", part="eth1", severity="warning"}'
        values: 1x10
      - series: 'snmp_fault{instance="a", fault="link_down", part="eth1", severity="note"}'
        values: _x11 1x200 0x5
      - series: 'snmp_fault{instance="b", fault="link_down", part="eth1", severity="warning"}'
        values: 1x10 stale
      - series: 'snmp_fault{instance="b", fault="link_down", part="eth1", severity="note"}'
        values: _x30 1x200
      - series: 'snmp_fault{instance="c", fault="link_down", part="eth1", severity="note"}'
        values: 1x230
      - series: 'snmp_fault{instance="a", fault="power_supply_failed", part="PSU 2", severity="critical"}'
        values: 1x10 stale
      - series: 'snmp_fault{instance="a", fault="power_supply_failed", part="PSU 2", severity="warning"}'
        values: _x11 1x200 0x5
    promql_expr_test:
      - &firing
        expr: count by (instance, part, severity) (ALERTS{alertstate="firing"})
        eval_time: 17m
        exp_samples:
          - &link { labels: '{instance="a", part="eth1", severity="warning"}', value: 1 }
          - &supply { labels: '{instance="a", part="PSU 2", severity="critical"}', value: 1 }
      - <<: *firing
        eval_time: 200m
        exp_samples:
          [*link, *supply, &gap { labels: '{instance="b", part="eth1", severity="warning"}', value: 1 }]
      - { <<: *firing, eval_time: 214m, exp_samples: [*gap] }

  - name: a scrape that fails neither restarts the wait nor ends the alert
    interval: 1m
    input_series:
      - series: 'snmp_fault{instance="a", fault="link_errors", part="eth1", severity="warning"}'
        values: 1x8 stale 1x8 stale _ 1x8 0
    promql_expr_test:
      - &held
        expr: count(ALERTS{alertstate="firing"})
        eval_time: 16m
        exp_samples: [{ value: 1 }]
      - { <<: *held, eval_time: 20m }
      - { <<: *held, eval_time: 30m, exp_samples: [] }

  - name: a silent device is named by what it last said
    interval: 1m
    input_series:
      - series: 'up{job="snmp", instance="192.0.2.7"}'
        values: 1x5 0x200
      - series: 'snmp_device_info{job="snmp", instance="192.0.2.7", sys_name="nas"}'
        values: 1x5 stale
    alert_rule_test:
      - eval_time: 3h
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { severity: critical, job: snmp, instance: 192.0.2.7 }
            exp_annotations:
              summary: 192.0.2.7 (nas) cannot be scraped
              description: Probe it on mibmeter's page, which names the cause.
