rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: an outage, in the health metrics alone
    interval: 1m
    input_series:
      - series: 'ups_on_battery{instance="a", hw_id="source", hw_name="UPS"}'
        values: 0x4 1x19 0x60
      - series: 'hw_battery_time_left_seconds{instance="a", hw_id="time"}'
        values: 900x14 200x9 900x60
      - series: 'hw_status{instance="a", hw_id="battery", hw_name="Battery", hw_type="battery", hw_state="degraded"}'
        values: 0x19 1x60
      - series: 'hw_status{instance="a", hw_id="power_supply.1", hw_name="Rectifier 1", hw_type="power_supply", hw_state="failed"}'
        values: 0x4 1x19 0x60
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpUpsOnBattery, exp_alerts: [] }
      - eval_time: 7m
        alertname: SnmpUpsOnBattery
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, hw_id: source, hw_name: UPS }
            exp_annotations:
              summary: a is running on its battery
              description: hw_battery_time_left_seconds or upsEstimatedMinutesRemaining says how long it will last.
      - { eval_time: 14m, alertname: SnmpUpsBatteryLow, exp_alerts: [] }
      - eval_time: 15m
        alertname: SnmpUpsBatteryLow
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: The battery of a is low
              description: If the mains is off, shut down what it feeds now.
      - { eval_time: 15m, alertname: SnmpPowerSupplyFailed, exp_alerts: [] }
      - { eval_time: 26m, alertname: SnmpUpsBatteryLow, exp_alerts: [] }
      - { eval_time: 70m, alertname: SnmpBatteryFailed, exp_alerts: [] }

  - name: an outage, in snmp_exporter's ups_mib
    interval: 1m
    input_series:
      - series: 'upsOutputSource{instance="a"}'
        values: 3x4 5x20
      - series: 'upsBatteryStatus{instance="a"}'
        values: 2x9 3x4 4x4
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpUpsOnBattery, exp_alerts: [] }
      - eval_time: 7m
        alertname: SnmpUpsOnBattery
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: a is running on its battery
              description: hw_battery_time_left_seconds or upsEstimatedMinutesRemaining says how long it will last.
      - { eval_time: 9m, alertname: SnmpUpsBatteryLow, exp_alerts: [] }
      - eval_time: 10m
        alertname: SnmpUpsBatteryLow
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: The battery of a is low
              description: If the mains is off, shut down what it feeds now.
      - eval_time: 16m
        alertname: SnmpUpsBatteryLow
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: The battery of a is low
              description: If the mains is off, shut down what it feeds now.

  - name: an outage in both UPS-MIB and the health metrics, once
    interval: 1m
    input_series:
      - series: 'upsOutputSource{instance="a", upsOutputSource="battery"}'
        values: 1x30
      - series: 'upsBatteryStatus{instance="a", upsBatteryStatus="batteryLow"}'
        values: 1x30
      - series: 'ups_on_battery{instance="a", hw_id="source", hw_name="UPS"}'
        values: 1x30
      - series: 'hw_status{instance="a", hw_id="battery", hw_name="Battery", hw_type="battery", hw_state="degraded"}'
        values: 1x30
    alert_rule_test:
      - eval_time: 20m
        alertname: SnmpUpsOnBattery
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, upsOutputSource: battery }
            exp_annotations:
              summary: a is running on its battery
              description: hw_battery_time_left_seconds or upsEstimatedMinutesRemaining says how long it will last.
      - eval_time: 20m
        alertname: SnmpUpsBatteryLow
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: The battery of a is low
              description: If the mains is off, shut down what it feeds now.
      - { eval_time: 20m, alertname: SnmpBatteryFailed, exp_alerts: [] }

  - name: a bad battery on mains, unless UPS-MIB has called it low
    interval: 1m
    input_series:
      - series: 'ups_on_battery{instance="a", hw_id="source", hw_name="UPS"}'
        values: 0x30
      - series: 'hw_status{instance="a", hw_id="battery", hw_name="Battery", hw_type="battery", hw_state="failed"}'
        values: 1x30
      - series: 'hw_battery_time_left_seconds{instance="a", hw_id="time"}'
        values: 60x30
      - series: 'hw_status{instance="b", hw_id="battery", hw_name="Battery", hw_type="battery", hw_state="degraded"}'
        values: 1x30
      - series: 'upsBatteryStatus{instance="b"}'
        values: 3x30
    alert_rule_test:
      - { eval_time: 14m, alertname: SnmpBatteryFailed, exp_alerts: [] }
      - eval_time: 16m
        alertname: SnmpBatteryFailed
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, hw_id: battery, hw_name: Battery, hw_type: battery }
            exp_annotations:
              summary: a has a fault in Battery
              description: It may not carry the load through an outage. Test it, and replace it if the test fails.
      - eval_time: 16m
        alertname: SnmpUpsBatteryLow
        exp_alerts:
          - exp_labels: { severity: critical, instance: b }
            exp_annotations:
              summary: The battery of b is low
              description: If the mains is off, shut down what it feeds now.

  - name: no inverter that runs from its DC side while the mains is on
    interval: 1m
    input_series:
      - series: 'upsOutputSource{instance="a", upsOutputSource="battery"}'
        values: 1x9
      - series: 'ups_on_battery{instance="a", hw_id="upsOutputSource", hw_name="UPS"}'
        values: 0x4 1x4
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpUpsOnBattery, exp_alerts: [] }
      - eval_time: 8m
        alertname: SnmpUpsOnBattery
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, upsOutputSource: battery }
            exp_annotations:
              summary: a is running on its battery
              description: hw_battery_time_left_seconds or upsEstimatedMinutesRemaining says how long it will last.
