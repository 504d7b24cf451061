rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: the first trap of a series, and a later one
    interval: 1m
    input_series:
      - series: 'up{instance="a"}'
        values: 1x90
      - series: 'process_start_time_seconds{instance="a"}'
        values: -9000+0x90
      - series: 'snmp_traps_total{instance="a", source="192.0.2.1", trap="linkDown"}'
        values: _x20 1x29 2x40
    alert_rule_test:
      - { eval_time: 19m, alertname: SnmpTrapReceived, exp_alerts: [] }
      - eval_time: 20m
        alertname: SnmpTrapReceived
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, source: "192.0.2.1", trap: linkDown }
            exp_annotations:
              summary: 192.0.2.1 sent linkDown
              description: mibmeter's page and log show what the trap held.
      - eval_time: 34m
        alertname: SnmpTrapReceived
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, source: "192.0.2.1", trap: linkDown }
            exp_annotations:
              summary: 192.0.2.1 sent linkDown
              description: mibmeter's page and log show what the trap held.
      - { eval_time: 40m, alertname: SnmpTrapReceived, exp_alerts: [] }
      - eval_time: 50m
        alertname: SnmpTrapReceived
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, source: "192.0.2.1", trap: linkDown }
            exp_annotations:
              summary: 192.0.2.1 sent linkDown
              description: mibmeter's page and log show what the trap held.
      - { eval_time: 70m, alertname: SnmpTrapReceived, exp_alerts: [] }

  - name: the trap of a target names it
    interval: 1m
    input_series:
      - series: 'snmp_traps_total{instance="a", source="192.0.2.1", target="core-1", trap="linkDown"}'
        values: _x20 1x5
    alert_rule_test:
      - eval_time: 21m
        alertname: SnmpTrapReceived
        exp_alerts:
          - exp_labels:
              { severity: warning, instance: a, source: "192.0.2.1", target: core-1, trap: linkDown }
            exp_annotations:
              summary: core-1 sent linkDown
              description: mibmeter's page and log show what the trap held.

  - name: a series that returns after failed scrapes is no new trap
    interval: 1m
    input_series:
      - series: 'up{instance="a"}'
        values: 1x29 0x19 1x40
      - series: 'process_start_time_seconds{instance="a"}'
        values: -9000+0x90
      - series: 'snmp_traps_total{instance="a", source="192.0.2.1", trap="linkDown"}'
        values: 1x29 stale _x19 1x40
    alert_rule_test:
      - { eval_time: 50m, alertname: SnmpTrapReceived, exp_alerts: [] }
      - { eval_time: 60m, alertname: SnmpTrapReceived, exp_alerts: [] }
      - { eval_time: 70m, alertname: SnmpTrapReceived, exp_alerts: [] }

  - name: a trap after a restart that brings the count back to its old value
    interval: 1m
    input_series:
      - series: 'up{instance="a"}'
        values: 1x90
      - series: 'process_start_time_seconds{instance="a"}'
        values: -9000+0x29 1790x60
      - series: 'snmp_traps_total{instance="a", source="192.0.2.1", trap="linkDown"}'
        values: 1x90
    alert_rule_test:
      - { eval_time: 29m, alertname: SnmpTrapReceived, exp_alerts: [] }
      - eval_time: 31m
        alertname: SnmpTrapReceived
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, source: "192.0.2.1", trap: linkDown }
            exp_annotations:
              summary: 192.0.2.1 sent linkDown
              description: mibmeter's page and log show what the trap held.
      - { eval_time: 50m, alertname: SnmpTrapReceived, exp_alerts: [] }

  - name: routine news
    interval: 1m
    input_series:
      - series: 'up{instance="a"}'
        values: 1x90
      - series: 'process_start_time_seconds{instance="a"}'
        values: -9000+0x90
      - series: 'snmp_traps_total{instance="a", source="192.0.2.1", trap="linkUp"}'
        values: _x20 1+1x20
    alert_rule_test:
      - { eval_time: 20m, alertname: SnmpTrapReceived, exp_alerts: [] }
      - { eval_time: 25m, alertname: SnmpTrapReceived, exp_alerts: [] }

  - name: traps with a wrong community, but no repeated informs
    interval: 1m
    input_series:
      - series: 'snmp_traps_dropped_total{instance="a", reason="unknown_community"}'
        values: 0x5 1x30
      - series: 'snmp_traps_dropped_total{instance="a", reason="duplicate"}'
        values: 0+1x35
    alert_rule_test:
      - { eval_time: 5m, alertname: SnmpTrapsDropped, exp_alerts: [] }
      - eval_time: 7m
        alertname: SnmpTrapsDropped
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, reason: unknown_community }
            exp_annotations:
              summary: "a dropped traps: unknown_community"
              description: Its log names the sender and the cause.
      - { eval_time: 25m, alertname: SnmpTrapsDropped, exp_alerts: [] }
