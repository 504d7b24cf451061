rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: a link that is down, if it is enabled and described
    interval: 1m
    input_series:
      - series: 'ifOperStatus{instance="a", ifDescr="eth1", ifAlias="Uplink"}'
        values: 1 2x30
      - series: 'ifAdminStatus{instance="a", ifDescr="eth1", ifAlias="Uplink"}'
        values: 1x30
      - series: 'ifOperStatus{instance="a", ifDescr="eth2", ifAlias="Shut"}'
        values: 1 2x30
      - series: 'ifAdminStatus{instance="a", ifDescr="eth2", ifAlias="Shut"}'
        values: 2x30
      - series: 'ifOperStatus{instance="a", ifDescr="eth3"}'
        values: 1 2x30
      - series: 'ifAdminStatus{instance="a", ifDescr="eth3"}'
        values: 1x30
      - series: 'ifOperStatus{instance="a", ifDescr="eth4", ifAlias="Server"}'
        values: 1x30
      - series: 'ifAdminStatus{instance="a", ifDescr="eth4", ifAlias="Server"}'
        values: 1x30
      - series: 'ifOperStatus{instance="a", ifDescr="eth5", ifAlias="Bundle"}'
        values: 1 7x30
      - series: 'ifAdminStatus{instance="a", ifDescr="eth5", ifAlias="Bundle"}'
        values: 1x30
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpLinkDown, exp_alerts: [] }
      - eval_time: 6m
        alertname: SnmpLinkDown
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, ifDescr: eth1, ifAlias: Uplink }
            exp_annotations:
              summary: a eth1 (Uplink) is down
              description: Check the cable and the far end, or shut the interface if it is out of use.
          - exp_labels: { severity: warning, instance: a, ifDescr: eth5, ifAlias: Bundle }
            exp_annotations:
              summary: a eth5 (Bundle) is down
              description: Check the cable and the far end, or shut the interface if it is out of use.

  - name: a link that stays down for hours, but none that has never been up
    interval: 4m
    input_series:
      - series: 'ifOperStatus{instance="a", ifDescr="eth1", ifAlias="Desk"}'
        values: 1 2x130
      - series: 'ifAdminStatus{instance="a", ifDescr="eth1", ifAlias="Desk"}'
        values: 1x130
      - series: 'ifOperStatus{instance="a", ifDescr="eth2", ifAlias="Desk"}'
        values: 2x130
      - series: 'ifAdminStatus{instance="a", ifDescr="eth2", ifAlias="Desk"}'
        values: 1x130
    alert_rule_test:
      - eval_time: 8h
        alertname: SnmpLinkDown
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, ifDescr: eth1, ifAlias: Desk }
            exp_annotations:
              summary: a eth1 (Desk) is down
              description: Check the cable and the far end, or shut the interface if it is out of use.

  - name: errors in either direction, unless they are few or a tiny share
    interval: 1m
    input_series:
      - series: 'ifInErrors{instance="a", ifDescr="old"}'
        values: 0+120x40
      - series: 'ifInUcastPkts{instance="a", ifDescr="old"}'
        values: 0+6000x40
      - series: 'ifOutErrors{instance="a", ifDescr="sending"}'
        values: 0+60x40
      - series: 'ifInErrors{instance="a", ifDescr="few"}'
        values: 0+1x40
      - series: 'ifInErrors{instance="a", ifDescr="busy"}'
        values: 0+60x40
      - series: 'ifHCInUcastPkts{instance="a", ifDescr="busy"}'
        values: 0+60000000x40
      - series: 'ifInUcastPkts{instance="a", ifDescr="busy"}'
        values: 0+6000x40
    alert_rule_test:
      - { eval_time: 10m, alertname: SnmpLinkErrors, exp_alerts: [] }
      - eval_time: 35m
        alertname: SnmpLinkErrors
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, ifDescr: old }
            exp_annotations:
              summary: a old has 2.0 errors a second
              description: Check the cable, the transceiver, and that both ends agree on duplex.
          - exp_labels: { severity: warning, instance: a, ifDescr: sending }
            exp_annotations:
              summary: a sending has 1.0 errors a second
              description: Check the cable, the transceiver, and that both ends agree on duplex.

  - name: damaged frames, once for a port in two MIBs and never for a segment
    interval: 1m
    input_series:
      - series: 'rptrMonitorPortFCSErrors{instance="a", rptrMonitorPortGroupIndex="1", rptrMonitorPortIndex="3"}'
        values: 0+24x40
      - series: 'rptrMonitorPortAlignmentErrors{instance="a", rptrMonitorPortGroupIndex="1", rptrMonitorPortIndex="3"}'
        values: 0+6x40
      - series: 's3EnetPortFcsErrors{instance="b", s3EnetPortBoardIndex="2", s3EnetPortIndex="4"}'
        values: 0+24x40
      - series: 's3EnetPortAlignErrors{instance="b", s3EnetPortBoardIndex="2", s3EnetPortIndex="4"}'
        values: 0+6x40
      - series: 's3EnetPortFcsErrors{instance="a", s3EnetPortBoardIndex="1", s3EnetPortIndex="3"}'
        values: 0+24x40
      - series: 's3EnetPortAlignErrors{instance="a", s3EnetPortBoardIndex="1", s3EnetPortIndex="3"}'
        values: 0+6x40
      - series: 's5EnBStatFcsErrors{instance="c", src_kind="port", src_board="5", src_index="6"}'
        values: 0+24x40
      - series: 's5EnBStatAlignErrors{instance="c", src_kind="port", src_board="5", src_index="6"}'
        values: 0+6x40
      - series: 's5EnBStatFcsErrors{instance="c", src_kind="segment_total", src_index="1"}'
        values: 0+24x40
      - series: 's5EnBStatAlignErrors{instance="c", src_kind="segment_total", src_index="1"}'
        values: 0+6x40
    alert_rule_test:
      - { eval_time: 10m, alertname: SnmpHubPortErrors, exp_alerts: [] }
      - eval_time: 35m
        alertname: SnmpHubPortErrors
        exp_alerts:
          - exp_labels:
              {
                severity: warning,
                instance: a,
                rptrMonitorPortGroupIndex: "1",
                rptrMonitorPortIndex: "3",
                port: "1.3",
              }
            exp_annotations:
              summary: a port 1.3 has 0.5 damaged frames a second
              description: Check the cable and the station's adapter.
          - exp_labels:
              { severity: warning, instance: b, s3EnetPortBoardIndex: "2", s3EnetPortIndex: "4", port: "2.4" }
            exp_annotations:
              summary: b port 2.4 has 0.5 damaged frames a second
              description: Check the cable and the station's adapter.
          - exp_labels:
              { severity: warning, instance: c, src_kind: port, src_board: "5", src_index: "6", port: "5.6" }
            exp_annotations:
              summary: c port 5.6 has 0.5 damaged frames a second
              description: Check the cable and the station's adapter.

  - name: a port that the hub cut off, but none that a person did
    interval: 1m
    input_series:
      - series: 'rptrPortAutoPartitionState{instance="a", rptrPortGroupIndex="1", rptrPortIndex="4", rptrPortAutoPartitionState="autoPartitioned"}'
        values: 1x30
      - series: 'rptrPortAutoPartitionState{instance="a", rptrPortGroupIndex="1", rptrPortIndex="5", rptrPortAutoPartitionState="autoPartitioned"}'
        values: 1x30
      - series: 'rptrPortAdminStatus{instance="a", rptrPortGroupIndex="1", rptrPortIndex="5", rptrPortAdminStatus="disabled"}'
        values: 1x30
      - series: 's3EnetPortPartStatus{instance="b", s3EnetPortBoardIndex="2", s3EnetPortIndex="1", s3EnetPortPartStatus="autoPartition"}'
        values: 1x30
      - series: 's3EnetPortPartStatus{instance="b", s3EnetPortBoardIndex="2", s3EnetPortIndex="2", s3EnetPortPartStatus="partition"}'
        values: 1x30
      - series: 's5EnPortPartStatus{instance="c", s5EnPortBrdIndx="3", s5EnPortIndx="1", s5EnPortPartStatus="autoPartition"}'
        values: 1x30
      - series: 's5EnPortPartStatus{instance="c", s5EnPortBrdIndx="3", s5EnPortIndx="2", s5EnPortPartStatus="autoPartition"}'
        values: 0x30
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpPortPartitioned, exp_alerts: [] }
      - eval_time: 6m
        alertname: SnmpPortPartitioned
        exp_alerts:
          - exp_labels:
              {
                severity: warning,
                instance: a,
                rptrPortGroupIndex: "1",
                rptrPortIndex: "4",
                rptrPortAutoPartitionState: autoPartitioned,
                port: "1.4",
              }
            exp_annotations:
              summary: a has cut off port 1.4
              description: Look for a loop, a bad cable, or a station that is not allowed there.
          - exp_labels:
              {
                severity: warning,
                instance: b,
                s3EnetPortBoardIndex: "2",
                s3EnetPortIndex: "1",
                s3EnetPortPartStatus: autoPartition,
                port: "2.1",
              }
            exp_annotations:
              summary: b has cut off port 2.1
              description: Look for a loop, a bad cable, or a station that is not allowed there.
          - exp_labels:
              {
                severity: warning,
                instance: c,
                s5EnPortBrdIndx: "3",
                s5EnPortIndx: "1",
                s5EnPortPartStatus: autoPartition,
                port: "3.1",
              }
            exp_annotations:
              summary: c has cut off port 3.1
              description: Look for a loop, a bad cable, or a station that is not allowed there.

  - name: a ring that beacons, even as the kind of beacon changes
    interval: 1m
    input_series:
      - series: 's3TrRingStatus{instance="a", s3TrRingStatus="beaconing"}'
        values: 1 1 1 1 0
      - series: 's5TrRingInfoRingState{instance="b", s5TrRingInfoRingState="beaconBitStreaming"}'
        values: 1 0 1 0 0
      - series: 's5TrRingInfoRingState{instance="b", s5TrRingInfoRingState="beaconRingSignalLoss"}'
        values: 0 1 0 1 0
      - series: 's5TrRingInfoRingState{instance="c", s5TrRingInfoRingState="ringPurge"}'
        values: 1x30
    alert_rule_test:
      - eval_time: 3m
        alertname: SnmpRingBeaconing
        exp_alerts:
          - exp_labels: { severity: critical, instance: a, s3TrRingStatus: beaconing }
            exp_annotations:
              summary: A Token Ring of a is beaconing
              description: The fault lies between the station that beacons and its upstream neighbour.
          - exp_labels: { severity: critical, instance: b }
            exp_annotations:
              summary: A Token Ring of b is beaconing
              description: The fault lies between the station that beacons and its upstream neighbour.
      - { eval_time: 4m, alertname: SnmpRingBeaconing, exp_alerts: [] }

  - name: a wrap at a dual attachment
    interval: 1m
    input_series:
      - series: 'fddiSMTCFState{instance="a", fddiSMTCFState="5", state="wrapped"}'
        values: 5x30
      - series: 'fddiATTACHMENTClass_info{instance="a", fddiATTACHMENTClass="dual-attachment"}'
        values: 1x30
      - series: 'fddiSMTCFState{instance="b", fddiSMTCFState="8", state="wrapped"}'
        values: 8x30
      - series: 'fddiATTACHMENTClass_info{instance="b", fddiATTACHMENTClass="single-attachment"}'
        values: 1x30
      - series: 'fddiSMTCFState{instance="c", fddiSMTCFState="12", state="through"}'
        values: 12x30
      - series: 'fddiATTACHMENTClass_info{instance="c", fddiATTACHMENTClass="dual-attachment"}'
        values: 1x30
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpFddiRingWrapped, exp_alerts: [] }
      - eval_time: 6m
        alertname: SnmpFddiRingWrapped
        exp_alerts:
          - exp_labels: { severity: warning, instance: a, state: wrapped }
            exp_annotations:
              summary: The FDDI ring is wrapped at a
              description: One more break will split the ring. Check this station's two links, unless it is dual-homed.
