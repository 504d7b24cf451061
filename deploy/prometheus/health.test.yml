rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a fan and a power supply, but not the state of the device that repeats them
    interval: 1m
    input_series:
      - series: 'hw_status{instance="a", hw_id="fan.2", hw_name="Fan 2", hw_type="fan", hw_state="failed"}'
        values: 1x20 0x9
      - series: 'hw_status{instance="a", hw_id="fan.1", hw_name="Fan 1", hw_type="fan", hw_state="failed"}'
        values: 0x30
      - series: 'hw_status{instance="a", hw_id="fan.1", hw_name="Fan 1", hw_type="fan", hw_state="ok"}'
        values: 1x30
      - series: 'hw_status{instance="a", hw_id="systemStatus", hw_name="System", hw_type="enclosure", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="b", hw_id="power_supply.2", hw_name="PSU 2", hw_type="power_supply", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="b", hw_id="systemStatus", hw_name="System", hw_type="enclosure", hw_state="degraded"}'
        values: 1x30
    alert_rule_test:
      - { eval_time: 1m, alertname: SnmpFanFailed, exp_alerts: [] }
      - eval_time: 3m
        alertname: SnmpFanFailed
        exp_alerts:
          - exp_labels:
              {
                severity: critical,
                instance: a,
                hw_id: fan.2,
                hw_name: "Fan 2",
                hw_type: fan,
                hw_state: failed,
              }
            exp_annotations:
              summary: a has a fault in Fan 2
              description: Watch the temperature, and replace the fan.
      - { eval_time: 22m, alertname: SnmpFanFailed, exp_alerts: [] }
      - eval_time: 3m
        alertname: SnmpPowerSupplyFailed
        exp_alerts:
          - exp_labels:
              {
                severity: critical,
                instance: b,
                hw_id: power_supply.2,
                hw_name: "PSU 2",
                hw_type: power_supply,
                hw_state: failed,
              }
            exp_annotations:
              summary: b has a fault in PSU 2
              description: Check its feed before you replace it.
      - { eval_time: 20m, alertname: SnmpComponentFailed, exp_alerts: [] }
      - { eval_time: 20m, alertname: SnmpComponentDegraded, exp_alerts: [] }

  - name: a spare supply that never worked is only a warning, and one that did is critical
    interval: 1m
    input_series:
      - series: 'hw_status{instance="a", hw_id="power_supply.2", hw_name="PSU 2", hw_type="power_supply", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="a", hw_id="power_supply.1", hw_name="PSU 1", hw_type="power_supply", hw_state="ok"}'
        values: 1x30
      - series: 'hw_status{instance="b", hw_id="power_supply.2", hw_name="PSU 2", hw_type="power_supply", hw_state="failed"}'
        values: 0 1x30
      - series: 'hw_status{instance="b", hw_id="power_supply.1", hw_name="PSU 1", hw_type="power_supply", hw_state="ok"}'
        values: 1x30
      - series: 's5ChasComOperState{instance="c", s5ChasComGrpIndx="4", s5ChasComDescr="PSU 2", s5ChasComOperState="fatalErr"}'
        values: 1x30
      - series: 'hw_status{instance="c", hw_id="power_supply.2", hw_name="PSU 2", hw_type="power_supply", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="c", hw_id="power_supply.1", hw_name="PSU 1", hw_type="power_supply", hw_state="ok"}'
        values: 1x30
    alert_rule_test:
      - eval_time: 5m
        alertname: SnmpPowerSupplyFailed
        exp_alerts:
          - exp_labels:
              {
                severity: warning,
                instance: a,
                hw_id: power_supply.2,
                hw_name: "PSU 2",
                hw_type: power_supply,
                hw_state: failed,
              }
            exp_annotations:
              summary: a has no power from PSU 2, and never had while it was monitored
              description: It runs on another supply. If this one is absent or unplugged on purpose, silence the alert.
          - exp_labels:
              {
                severity: critical,
                instance: b,
                hw_id: power_supply.2,
                hw_name: "PSU 2",
                hw_type: power_supply,
                hw_state: failed,
              }
            exp_annotations:
              summary: b has a fault in PSU 2
              description: Check its feed before you replace it.
          - exp_labels: { severity: critical, instance: c, s5ChasComGrpIndx: "4", s5ChasComDescr: "PSU 2" }
            exp_annotations:
              summary: c has a fault in PSU 2
              description: Check its feed before you replace it.

  - name: a disk but not its volume, and a volume that is degraded by itself
    interval: 1m
    input_series:
      - series: 'hw_status{instance="a", hw_id="physical_disk.3", hw_name="Disk 3", hw_type="physical_disk", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="a", hw_id="logical_disk.1", hw_name="Volume 1", hw_type="logical_disk", hw_state="degraded"}'
        values: 1x30
      - series: 'hw_status{instance="b", hw_id="logical_disk.1", hw_name="Volume 1", hw_type="logical_disk", hw_state="degraded"}'
        values: 1x30
    alert_rule_test:
      - { eval_time: 1m, alertname: SnmpDiskFailed, exp_alerts: [] }
      - eval_time: 3m
        alertname: SnmpDiskFailed
        exp_alerts:
          - exp_labels:
              {
                severity: critical,
                instance: a,
                hw_id: physical_disk.3,
                hw_name: "Disk 3",
                hw_type: physical_disk,
                hw_state: failed,
              }
            exp_annotations:
              summary: a has a fault in Disk 3
              description: Check your backups, and replace the disk that has failed.
      - { eval_time: 14m, alertname: SnmpComponentDegraded, exp_alerts: [] }
      - eval_time: 16m
        alertname: SnmpComponentDegraded
        exp_alerts:
          - exp_labels:
              {
                severity: warning,
                instance: b,
                hw_id: logical_disk.1,
                hw_name: "Volume 1",
                hw_type: logical_disk,
                hw_state: degraded,
              }
            exp_annotations:
              summary: b warns of Volume 1
              description: It still works. The device's own log says what is wrong.

  - name: a device that names no part, and a card beside a fan
    interval: 1m
    input_series:
      - series: 'hw_status{instance="a", hw_id="systemStatus", hw_name="System", hw_type="enclosure", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="b", hw_id="enclosure.4", hw_name="Slot 4", hw_type="enclosure", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="b", hw_id="systemStatus", hw_name="System", hw_type="enclosure", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="b", hw_id="fan.1", hw_name="Fan 1", hw_type="fan", hw_state="failed"}'
        values: 1x30
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpComponentFailed, exp_alerts: [] }
      - eval_time: 6m
        alertname: SnmpComponentFailed
        exp_alerts:
          - exp_labels:
              {
                severity: critical,
                instance: a,
                hw_id: systemStatus,
                hw_name: System,
                hw_type: enclosure,
                hw_state: failed,
                part: System,
              }
            exp_annotations:
              summary: a has a fault in System
              description: Reseat or replace it.
          - exp_labels:
              {
                severity: critical,
                instance: b,
                hw_id: enclosure.4,
                hw_name: "Slot 4",
                hw_type: enclosure,
                hw_state: failed,
                part: "Slot 4",
              }
            exp_annotations:
              summary: b has a fault in Slot 4
              description: Reseat or replace it.

  - name: one alert for a fault in both a MIB and the health metrics, even from two jobs
    interval: 1m
    input_series:
      - series: 's3ChassisFanStatus{instance="a", job="mibs", s3ChassisFanStatus="fail"}'
        values: 1x30
      - series: 'hw_status{instance="a", hw_id="fan.2", hw_name="Fan 2", hw_type="fan", hw_state="failed", job="health"}'
        values: 1x30
      - series: 's3ChassisPsStatus{instance="b", s3ChassisPsStatus="primaryFail"}'
        values: 1x30
      - series: 'hw_status{instance="b", hw_id="power_supply.1", hw_name="Chassis power", hw_type="power_supply", hw_state="degraded"}'
        values: 1x30
      - series: 's5ChasComOperState{instance="c", s5ChasComGrpIndx="4", s5ChasComDescr="Supply 2", s5ChasComOperState="warning"}'
        values: 1x30
      - series: 'hw_status{instance="c", hw_id="power_supply.2", hw_name="Supply 2", hw_type="power_supply", hw_state="degraded"}'
        values: 1x30
      - series: 's5ChasComOperState{instance="d", s5ChasComGrpIndx="5", s5ChasComDescr="Sensor 1", s5ChasComOperState="fatalErr"}'
        values: 1x30
      - series: 'hw_status{instance="d", hw_id="temperature.1", hw_name="Sensor 1", hw_type="temperature", hw_state="failed"}'
        values: 1x30
      - series: 'rptrGroupOperStatus{instance="e", rptrGroupIndex="1", rptrGroupOperStatus="malfunctioning"}'
        values: 1x30
      - series: 'hw_status{instance="e", hw_id="network.1", hw_name="Group 1", hw_type="network", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="e", hw_id="rptrOperStatus", hw_name="Repeater", hw_type="enclosure", hw_state="degraded"}'
        values: 1x30
    alert_rule_test:
      - eval_time: 20m
        alertname: SnmpFanFailed
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, job: mibs, s3ChassisFanStatus: fail }
            exp_annotations:
              summary: a has a fault in a fan
              description: Watch the temperature, and replace the fan.
      - eval_time: 20m
        alertname: SnmpPowerSupplyFailed
        exp_alerts:
          - exp_labels: { severity: critical, instance: b, s3ChassisPsStatus: primaryFail }
            exp_annotations:
              summary: b has a fault in a power supply
              description: Check its feed before you replace it.
          - exp_labels: { severity: critical, instance: c, s5ChasComGrpIndx: "4", s5ChasComDescr: "Supply 2" }
            exp_annotations:
              summary: c has a fault in Supply 2
              description: Check its feed before you replace it.
      - eval_time: 20m
        alertname: SnmpComponentFailed
        exp_alerts:
          - exp_labels:
              {
                severity: critical,
                instance: d,
                s5ChasComGrpIndx: "5",
                s5ChasComDescr: "Sensor 1",
                s5ChasComOperState: fatalErr,
                part: "Sensor 1",
              }
            exp_annotations:
              summary: d has a fault in Sensor 1
              description: Reseat or replace it.
          - exp_labels:
              {
                severity: critical,
                instance: e,
                rptrGroupIndex: "1",
                rptrGroupOperStatus: malfunctioning,
                part: "group 1",
              }
            exp_annotations:
              summary: e has a fault in group 1
              description: Reseat or replace it.
      - { eval_time: 20m, alertname: SnmpComponentDegraded, exp_alerts: [] }
      - { eval_time: 20m, alertname: SnmpTemperatureCritical, exp_alerts: [] }

  - name: a temperature that passes one limit and then the other, with a state that says so too
    interval: 1m
    input_series:
      - series: 'hw_temperature_celsius{instance="a", hw_id="t.1", hw_name="Inlet"}'
        values: 50x19 60x19 70x19
      - series: 'hw_temperature_limit_celsius{instance="a", hw_id="t.1", hw_name="Inlet", hw_limit_type="high.degraded"}'
        values: 55x60
      - series: 'hw_temperature_limit_celsius{instance="a", hw_id="t.1", hw_name="Inlet", hw_limit_type="high.critical"}'
        values: 65x60
      - series: 'hw_temperature_limit_celsius{instance="a", hw_id="t.1", hw_name="Inlet", hw_limit_type="low.degraded"}'
        values: 52x60
      - series: 'hw_status{instance="a", hw_id="temperature.1", hw_name="Inlet", hw_type="temperature", hw_state="degraded"}'
        values: 0x19 1x19 0x19
      - series: 'hw_status{instance="a", hw_id="temperature.1", hw_name="Inlet", hw_type="temperature", hw_state="failed"}'
        values: 0x39 1x19
      - series: 'hw_status{instance="a", hw_id="systemStatus", hw_name="System", hw_type="enclosure", hw_state="failed"}'
        values: 0x39 1x19
    alert_rule_test:
      - { eval_time: 19m, alertname: SnmpTemperatureWarning, exp_alerts: [] }
      - eval_time: 36m
        alertname: SnmpTemperatureWarning
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, hw_id: t.1, hw_name: Inlet }
            exp_annotations:
              summary: a Inlet is at 60 °C
              description: That is past the device's own limit. Check its fans, its air flow and the room.
      - { eval_time: 36m, alertname: SnmpTemperatureCritical, exp_alerts: [] }
      - eval_time: 46m
        alertname: SnmpTemperatureCritical
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, hw_id: t.1, hw_name: Inlet }
            exp_annotations:
              summary: a Inlet is at 70 °C
              description: The device may shut down. Check its fans, its air flow and the room.
      - { eval_time: 58m, alertname: SnmpTemperatureWarning, exp_alerts: [] }
      - { eval_time: 58m, alertname: SnmpComponentFailed, exp_alerts: [] }

  - name: a temperature's state where there are no limits
    interval: 1m
    input_series:
      - series: 'hw_status{instance="b", hw_id="temperature.1", hw_name="Board 1", hw_type="temperature", hw_state="failed"}'
        values: 1x30
      - series: 'hw_status{instance="c", hw_id="temperature.1", hw_name="Board 1", hw_type="temperature", hw_state="degraded"}'
        values: 1x30
    alert_rule_test:
      - eval_time: 16m
        alertname: SnmpTemperatureCritical
        exp_alerts:
          - exp_labels:
              {
                severity: critical,
                instance: b,
                hw_id: temperature.1,
                hw_name: "Board 1",
                hw_type: temperature,
                hw_state: failed,
              }
            exp_annotations:
              summary: b Board 1 is in a critical state
              description: The device may shut down. Check its fans, its air flow and the room.
      - eval_time: 16m
        alertname: SnmpTemperatureWarning
        exp_alerts:
          - exp_labels:
              {
                severity: warning,
                instance: c,
                hw_id: temperature.1,
                hw_name: "Board 1",
                hw_type: temperature,
                hw_state: degraded,
              }
            exp_annotations:
              summary: c Board 1 is in a warning state
              description: That is past the device's own limit. Check its fans, its air flow and the room.

  - name: too little light and too much, but not a dark port or one that is down
    interval: 1m
    input_series:
      - series: 'hw_optical_power_dbm{instance="a", hw_id="rx.dim", hw_name="dim", ifName="dim", direction="receive"}'
        values: -17.5+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.dim", hw_name="dim", ifName="dim", direction="receive", hw_limit_type="low.degraded"}'
        values: -14+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.dim", hw_name="dim", ifName="dim", direction="receive", hw_limit_type="high.critical"}'
        values: 1x30
      - series: 'hw_optical_power_dbm{instance="a", hw_id="rx.bright", hw_name="bright", ifName="bright", direction="receive"}'
        values: 3+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.bright", hw_name="bright", ifName="bright", direction="receive", hw_limit_type="low.degraded"}'
        values: -14+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.bright", hw_name="bright", ifName="bright", direction="receive", hw_limit_type="high.critical"}'
        values: 1x30
      - series: 'hw_optical_power_dbm{instance="a", hw_id="rx.good", hw_name="good", ifName="good", direction="receive"}'
        values: -5+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.good", hw_name="good", ifName="good", direction="receive", hw_limit_type="low.degraded"}'
        values: -14+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.good", hw_name="good", ifName="good", direction="receive", hw_limit_type="high.critical"}'
        values: 1x30
      - series: 'hw_optical_power_dbm{instance="a", hw_id="rx.dark", hw_name="dark", ifName="dark", direction="receive"}'
        values: -40+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.dark", hw_name="dark", ifName="dark", direction="receive", hw_limit_type="low.degraded"}'
        values: -14+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.dark", hw_name="dark", ifName="dark", direction="receive", hw_limit_type="high.critical"}'
        values: 1x30
      - series: 'hw_optical_power_dbm{instance="a", hw_id="rx.down", hw_name="down", ifName="down", direction="receive"}'
        values: -25+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.down", hw_name="down", ifName="down", direction="receive", hw_limit_type="low.degraded"}'
        values: -14+0x30
      - series: 'hw_optical_power_limit_dbm{instance="a", hw_id="rx.down", hw_name="down", ifName="down", direction="receive", hw_limit_type="high.critical"}'
        values: 1x30
      - series: 'ifOperStatus{instance="a", ifName="down"}'
        values: 2x30
      - series: 'ifOperStatus{instance="a", ifName="dim"}'
        values: 1x30
    alert_rule_test:
      - { eval_time: 14m, alertname: SnmpOpticalPowerOutOfRange, exp_alerts: [] }
      - eval_time: 16m
        alertname: SnmpOpticalPowerOutOfRange
        exp_alerts:
          - exp_labels:
              { severity: warning, instance: a, hw_id: rx.dim, hw_name: dim, ifName: dim, direction: receive }
            exp_annotations:
              summary: a dim has a receive power of -17.5 dBm
              description: That is outside the transceiver's own limits. Clean the connectors, and check the fibre and both ends.
          - exp_labels:
              {
                severity: warning,
                instance: a,
                hw_id: rx.bright,
                hw_name: bright,
                ifName: bright,
                direction: receive,
              }
            exp_annotations:
              summary: a bright has a receive power of 3.0 dBm
              description: That is outside the transceiver's own limits. Clean the connectors, and check the fibre and both ends.
