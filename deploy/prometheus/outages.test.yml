rule_files: [alerts.yml]
evaluation_interval: 1m

tests:
  - name: one alert for a long outage, whatever the instances are called, and one for a device that does not return
    interval: 1m
    input_series:
      - { series: 'up{job="snmp", instance="192.0.2.1"}', values: 1x4 0x120 1x20 }
      - { series: 'up{job="snmp", instance="192.0.2.2"}', values: 1x3 0x122 1x20 }
      - { series: 'up{job="snmp", instance="192.0.2.3"}', values: 1x4 0x140 }
      - series: 'snmp_topology_info{job="snmp", instance="192.0.2.1", topology_id="e1", topology_target="dist"}'
        values: 1x4 stale
      - series: 'snmp_topology_info{job="snmp", instance="192.0.2.2", topology_id="e1", topology_target="a"}'
        values: 1x3 stale
      - series: 'snmp_topology_info{job="snmp", instance="192.0.2.3", topology_id="e1", topology_target="b"}'
        values: 1x4 stale
      - { series: 'mibmeter_topology_info{job="mibmeter", instance="e", topology_id="e1"}', values: 1x145 }
      - series: 'mibmeter_target_unreachable{job="mibmeter", instance="e", target="a", behind="dist"}'
        values: _x6 1x120 stale
      # It lingers, as a pushed series does.
      - series: 'mibmeter_target_unreachable{job="mibmeter", instance="e", target="b", behind="dist"}'
        values: _x6 1x140
    promql_expr_test:
      - expr: count by (instance) (last_over_time(ALERTS{alertstate="firing"}[3h]))
        eval_time: 129m
        exp_samples: [{ labels: '{instance="192.0.2.1"}', value: 1 }]
    alert_rule_test:
      - eval_time: 120m
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { severity: critical, job: snmp, instance: 192.0.2.1 }
            exp_annotations:
              summary: 192.0.2.1 cannot be scraped, and 2 more are unreachable behind it
              description: &advice Probe it on mibmeter's page, which names the cause.
      - eval_time: 135m
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { severity: critical, job: snmp, instance: 192.0.2.3 }
            exp_annotations: { summary: 192.0.2.3 cannot be scraped, description: *advice }

  - name: devices that were down before Prometheus started go by their instance
    interval: 1m
    input_series:
      - { series: 'up{job="snmp", instance="dist"}', values: 0x20 }
      - { series: 'up{job="snmp", instance="a"}', values: 0x20 }
      - { series: 'mibmeter_target_unreachable{job="mibmeter", target="a", behind="dist"}', values: 1x20 }
    alert_rule_test:
      - eval_time: 10m
        alertname: SnmpDeviceDown
        exp_alerts:
          - exp_labels: { severity: critical, job: snmp, instance: dist }
            exp_annotations:
              summary: dist cannot be scraped, and 1 more is unreachable behind it
              description: *advice

  - name: no device is held back by a cause that is up, unknown, in another job or site, over, or behind it in turn
    interval: 1m
    input_series:
      - { series: 'up{job="snmp", instance="well"}', values: 1x20 }
      - { series: 'up{job="snmp", instance="a"}', values: 0x20 }
      - { series: 'mibmeter_target_unreachable{target="a", behind="well"}', values: 1x20 }
      - { series: 'up{job="snmp", instance="b"}', values: 0x20 }
      - { series: 'mibmeter_target_unreachable{target="b", behind="unknown"}', values: 1x20 }
      - { series: 'up{job="other", instance="far"}', values: 0x20 }
      - { series: 'snmp_scrape_success{job="other", instance="another"}', values: 1x20 }
      - { series: 'up{job="snmp", instance="c"}', values: 0x20 }
      - { series: 'mibmeter_target_unreachable{target="c", behind="far"}', values: 1x20 }
      - { series: 'up{job="snmp", instance="dist", site="one"}', values: 0x20 }
      - { series: 'up{job="snmp", instance="dist", site="two"}', values: 1x20 }
      - { series: 'up{job="snmp", instance="d", site="two"}', values: 0x20 }
      - { series: 'mibmeter_target_unreachable{target="d", behind="dist"}', values: 1x20 }
      - { series: 'up{job="snmp", instance="e"}', values: 0x20 }
      - { series: 'up{job="snmp", instance="f"}', values: 0x20 }
      - { series: 'mibmeter_target_unreachable{instance="one", target="e", behind="f"}', values: 1x20 }
      - { series: 'mibmeter_target_unreachable{instance="two", target="f", behind="e"}', values: 1x20 }
      - { series: 'up{job="snmp", instance="g"}', values: 0x20 }
      - { series: 'up{job="snmp", instance="h"}', values: 0x20 }
      - { series: 'mibmeter_target_unreachable{target="g", behind="h"}', values: 0x20 }
    promql_expr_test:
      - expr: count(ALERTS{alertname="SnmpDeviceDown", alertstate="firing"}) - count(up == 0)
        eval_time: 10m
        exp_samples: [{ labels: "{}", value: 0 }]
