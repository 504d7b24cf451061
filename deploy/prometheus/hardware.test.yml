rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a fan, and no other part
    interval: 1m
    input_series:
      - series: 's3ChassisFanStatus{instance="a", s3ChassisFanStatus="fail"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="6", s5ChasComDescr="Fan 2", s5ChasComOperState="fatalErr"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="4", s5ChasComDescr="Supply 1", s5ChasComOperState="warning"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="3", s5ChasComDescr="Unit 1", s5ChasComOperState="fatalErr"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="6", s5ChasComDescr="Fan 1", s5ChasComOperState="normal"}'
        values: 1x30
    alert_rule_test:
      - eval_time: 3m
        alertname: SnmpFanFailed
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, s3ChassisFanStatus: fail }
            exp_annotations:
              summary: a has a fault in a fan
              description: Watch the temperature, and replace the fan.
          - exp_labels: { severity: critical, instance: b, s5ChasComGrpIndx: "6", s5ChasComDescr: "Fan 2" }
            exp_annotations:
              summary: b has a fault in Fan 2
              description: Watch the temperature, and replace the fan.
      - { eval_time: 11m, alertname: SnmpFanFailed, exp_alerts: [] }

  - name: a power supply, and no other part
    interval: 1m
    input_series:
      - series: 's3ChassisPsStatus{instance="a", s3ChassisPsStatus="primaryFail"}'
        values: 1x9 0x9
      - series: 's3ChassisPsStatus{instance="c", s3ChassisPsStatus="ok"}'
        values: 1x30
      - series: 's3CommonBoardPsStatus{instance="c", s3CommonBoardIndex="2", s3CommonBoardPsStatus="fail"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="6", s5ChasComDescr="Fan 2", s5ChasComOperState="fatalErr"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="4", s5ChasComDescr="Supply 1", s5ChasComOperState="warning"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="3", s5ChasComDescr="Unit 1", s5ChasComOperState="fatalErr"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="4", s5ChasComDescr="Supply 2", s5ChasComOperState="normal"}'
        values: 1x30
    alert_rule_test:
      - eval_time: 3m
        alertname: SnmpPowerSupplyFailed
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, s3ChassisPsStatus: primaryFail }
            exp_annotations:
              summary: a has a fault in a power supply
              description: Check its feed before you replace it.
          - exp_labels:
              { severity: critical, instance: c, s3CommonBoardIndex: "2", s3CommonBoardPsStatus: fail }
            exp_annotations:
              summary: c has a fault in a power supply
              description: Check its feed before you replace it.
          - exp_labels: { severity: critical, instance: b, s5ChasComGrpIndx: "4", s5ChasComDescr: "Supply 1" }
            exp_annotations:
              summary: b has a fault in Supply 1
              description: Check its feed before you replace it.
      - { eval_time: 11m, alertname: SnmpPowerSupplyFailed, exp_alerts: [] }

  - name: a board, but no fan or power supply
    interval: 1m
    input_series:
      - series: 's3CommonBoardStatus{instance="a", s3CommonBoardIndex="2", s3CommonBoardStatus="fail"}'
        values: 1x9 0x9
      - series: 'rptrGroupOperStatus{instance="c", rptrGroupIndex="1", rptrGroupOperStatus="malfunctioning"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="6", s5ChasComDescr="Fan 2", s5ChasComOperState="fatalErr"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="4", s5ChasComDescr="Supply 1", s5ChasComOperState="warning"}'
        values: 1x9 0x9
      - series: 's5ChasComOperState{instance="b", s5ChasComGrpIndx="3", s5ChasComDescr="Unit 1", s5ChasComOperState="fatalErr"}'
        values: 1x9 0x9
    alert_rule_test:
      - eval_time: 6m
        alertname: SnmpComponentFailed
        exp_alerts:
          - exp_labels:
              {
                severity: critical,
                instance: a,
                s3CommonBoardIndex: "2",
                s3CommonBoardStatus: fail,
                part: "board 2",
              }
            exp_annotations:
              summary: a has a fault in board 2
              description: Reseat or replace it.
          - exp_labels:
              {
                severity: critical,
                instance: c,
                rptrGroupIndex: "1",
                rptrGroupOperStatus: malfunctioning,
                part: "group 1",
              }
            exp_annotations:
              summary: c has a fault in group 1
              description: Reseat or replace it.
          - exp_labels:
              {
                severity: critical,
                instance: b,
                s5ChasComGrpIndx: "3",
                s5ChasComDescr: "Unit 1",
                s5ChasComOperState: fatalErr,
                part: "Unit 1",
              }
            exp_annotations:
              summary: b has a fault in Unit 1
              description: Reseat or replace it.
      - { eval_time: 11m, alertname: SnmpComponentFailed, exp_alerts: [] }

  - name: an outage of the mains
    interval: 1m
    input_series:
      - series: 'upsOutputSource{instance="a", upsOutputSource="battery"}'
        values: 0 0 1 1
      - series: 'upsOutputSource{instance="a", upsOutputSource="normal"}'
        values: 1 1 0 0
    alert_rule_test:
      - { eval_time: 1m, alertname: SnmpUpsOnBattery, exp_alerts: [] }
      - eval_time: 3m
        alertname: SnmpUpsOnBattery
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, upsOutputSource: battery }
            exp_annotations:
              summary: a is running on its battery
              description: hw_battery_time_left_seconds or upsEstimatedMinutesRemaining says how long it will last.

  - name: a low battery, at once
    interval: 1m
    input_series:
      - series: 'upsBatteryStatus{instance="a", upsBatteryStatus="batteryLow"}'
        values: 0 0 1
      - series: 'upsBatteryStatus{instance="a", upsBatteryStatus="batteryNormal"}'
        values: 1 1 0
    alert_rule_test:
      - { eval_time: 1m, alertname: SnmpUpsBatteryLow, exp_alerts: [] }
      - eval_time: 2m
        alertname: SnmpUpsBatteryLow
        exp_alerts:
          - exp_labels: { severity: critical, instance: a }
            exp_annotations:
              summary: The battery of a is low
              description: If the mains is off, shut down what it feeds now.

  - name: a full disk, but no memory, no package image and nothing without a size
    interval: 1m
    input_series:
      - series: 'hrStorageUsed_bytes{instance="a", hrStorageDescr="/srv", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 93x30
      - series: 'hrStorageSize_bytes{instance="a", hrStorageDescr="/srv", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 100x30
      - series: 'hrStorageUsed_bytes{instance="a", hrStorageDescr="/", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 50x30
      - series: 'hrStorageSize_bytes{instance="a", hrStorageDescr="/", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 100x30
      - series: 'hrStorageUsed_bytes{instance="a", hrStorageDescr="Memory", hrStorageType="1.3.6.1.2.1.25.2.1.2"}'
        values: 99x30
      - series: 'hrStorageSize_bytes{instance="a", hrStorageDescr="Memory", hrStorageType="1.3.6.1.2.1.25.2.1.2"}'
        values: 100x30
      - series: 'hrStorageUsed_bytes{instance="a", hrStorageDescr="/packages/mnt/jbase", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 100x30
      - series: 'hrStorageSize_bytes{instance="a", hrStorageDescr="/packages/mnt/jbase", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 100x30
      - series: 'hrStorageUsed_bytes{instance="a", hrStorageDescr="/proc", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 1x30
      - series: 'hrStorageSize_bytes{instance="a", hrStorageDescr="/proc", hrStorageType="1.3.6.1.2.1.25.2.1.4"}'
        values: 0x30
    alert_rule_test:
      - { eval_time: 14m, alertname: SnmpDiskAlmostFull, exp_alerts: [] }
      - eval_time: 16m
        alertname: SnmpDiskAlmostFull
        exp_alerts:
          - exp_labels:
              {
                severity: warning,
                instance: a,
                hrStorageDescr: "/srv",
                hrStorageType: "1.3.6.1.2.1.25.2.1.4",
              }
            exp_annotations:
              summary: a /srv is 93% full
              description: Free some space, or grow the volume.
