rule_files: [alerts.yml]
evaluation_interval: 5m

tests:
  - name: a session that is down, unless it was stopped or never established
    interval: 1m
    input_series:
      - series: 'bgpPeerState{instance="a", bgpPeerRemoteAddr="192.0.2.1", bgpPeerState="established"}'
        values: 0x30
      - series: 'bgpPeerState{instance="a", bgpPeerRemoteAddr="192.0.2.2", bgpPeerState="established"}'
        values: 0x30
      - series: 'bgpPeerFsmEstablishedTransitions{instance="a", bgpPeerRemoteAddr="192.0.2.2"}'
        values: 1x30
      - series: 'bgpPeerAdminStatus{instance="a", bgpPeerRemoteAddr="192.0.2.2", bgpPeerAdminStatus="stop"}'
        values: 1x30
      - series: 'bgpPeerState{instance="a", bgpPeerRemoteAddr="192.0.2.4", bgpPeerState="established"}'
        values: 0x30
      - series: 'bgpPeerFsmEstablishedTransitions{instance="a", bgpPeerRemoteAddr="192.0.2.4"}'
        values: 0x30
      - series: 'bgpPeerFsmEstablishedTransitions{instance="a", bgpPeerRemoteAddr="192.0.2.1"}'
        values: 3x30
      - series: 'bgpPeerState{instance="a", bgpPeerRemoteAddr="192.0.2.3", bgpPeerState="established"}'
        values: 1x30
    alert_rule_test:
      - { eval_time: 4m, alertname: SnmpBgpSessionDown, exp_alerts: [] }
      - eval_time: 5m
        alertname: SnmpBgpSessionDown
        exp_alerts:
          - exp_labels:
              { severity: warning, instance: a, bgpPeerRemoteAddr: "192.0.2.1", bgpPeerState: established }
            exp_annotations:
              summary: a has no BGP session with 192.0.2.1
              description: The labels of bgpPeerLastError say why it ended.

  - name: a session with no count of transitions, once it was seen established, for longer than that is remembered
    interval: 4m
    input_series:
      - series: 'bgpPeerState{instance="a", bgpPeerRemoteAddr="192.0.2.1", bgpPeerState="established"}'
        values: 1 1 0x110
      - series: 'bgpPeerState{instance="a", bgpPeerRemoteAddr="192.0.2.2", bgpPeerState="established"}'
        values: 0x112
    alert_rule_test:
      - { eval_time: 10m, alertname: SnmpBgpSessionDown, exp_alerts: [] }
      - &down
        eval_time: 20m
        alertname: SnmpBgpSessionDown
        exp_alerts:
          - exp_labels:
              { severity: warning, instance: a, bgpPeerRemoteAddr: "192.0.2.1", bgpPeerState: established }
            exp_annotations:
              summary: a has no BGP session with 192.0.2.1
              description: The labels of bgpPeerLastError say why it ended.
      - { <<: *down, eval_time: 7h }
