# Alerts for devices that mibmeter scrapes or pushes, and for mibmeter itself. See docs/alerts.md.
groups:
  # mibmeter finds these faults, and its config changes their limits. The rules differ only in their name, wait,
  # severity and advice. A fault that ends turns to 0, so looking back 5 minutes only bridges a scrape that failed.
  - name: snmp-faults
    rules:
      # An exporter that has lost its memory of what once worked gives a fault a lesser severity. This is such a
      # fault with the severity that its alert had, so that the alert goes on.
      - record: snmp_fault:fired
        expr: |
          max without (severity) (last_over_time(snmp_fault{severity="note"}[5m]) == 1)
            * on (instance, sys_name, fault, part) group_left (severity) topk by (instance, sys_name, fault, part) (1,
              last_over_time(ALERTS{fault!="", alertstate="firing"}[1h]))
          or label_replace(
            last_over_time(snmp_fault{severity="warning"}[5m]) == 1
            and on (instance, sys_name, fault, part) last_over_time(ALERTS{fault!="", alertstate="firing", severity="critical"}[1h]),
            "severity", "critical", "", "")

      # `npm run alerts` writes the rest of this group.
      - alert: SnmpDeviceRestarted
        labels: { severity: warning }
        expr: last_over_time(snmp_fault{fault="restarted", severity="warning"}[5m]) == 1
        annotations:
          description: "If that was not planned, its log may say why. Check its power."
          summary: &summary >-
            {{ $labels.instance }}{{ with $labels.sys_name }}{{ if ne . $labels.instance }} ({{ . }}){{ end }}{{ end }}:
            {{ $of := printf "{job=%q,instance=%q,fault=%q,part=%q}" $labels.job $labels.instance $labels.fault $labels.part -}}
            {{ range printf "topk(1, timestamp(snmp_fault_info%s))" $of | query }}{{ .Labels.text }}
            {{- else }}{{ $labels.part }}, {{ $labels.fault | reReplaceAll "_" " " }}{{ end }}
            {{- range printf "topk(1, snmp_fault_reading%s)" $of | query }}
            ({{ printf "%v %s" .Value .Labels.unit | reReplaceAll " %" "%" }}){{ end }}
      - { alert: SnmpUpsOnBattery, for: 90s, labels: { severity: critical },
          annotations: { description: "Check the mains, and be ready to shut down what it feeds.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="ups_on_battery", severity="critical"}[5m]) == 1' }
      - { alert: SnmpUpsBatteryLow, for: 90s, labels: { severity: critical },
          annotations: { description: "If the mains is off, shut down what it feeds now.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="ups_battery_low", severity="critical"}[5m]) == 1' }
      - { alert: SnmpBatteryFailed, for: 15m, labels: { severity: warning },
          annotations: { description: "It may not carry the load through an outage. Test it, and replace it if the test fails.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="battery_failed", severity="warning"}[5m]) == 1' }
      - { alert: SnmpStackMemberDown, for: 2m, labels: { severity: critical },
          annotations: { description: "Check its power and its stack cables. If it was removed for good, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="stack_member_down", severity="critical"}[5m]) == 1 or snmp_fault:fired{fault="stack_member_down"}' }
      - { alert: SnmpStackRingBroken, for: 5m, labels: { severity: warning },
          annotations: { description: "One more break will split the stack. Check its cables.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="stack_ring_broken", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="stack_ring_broken"}' }
      - { alert: SnmpHaMemberDown, for: 2m, labels: { severity: critical },
          annotations: { description: "Nothing is left to take over. Check the member, and the links between the two.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="ha_member_down", severity="critical"}[5m]) == 1 or snmp_fault:fired{fault="ha_member_down"}' }
      - { alert: SnmpHaOutOfSync, for: 15m, labels: { severity: warning },
          annotations: { description: "A failover would lose the difference. Synchronize them.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="ha_out_of_sync", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="ha_out_of_sync"}' }
      - { alert: SnmpFailover, for: 2m, labels: { severity: warning },
          annotations: { description: "If that was not planned, the log of the member that was active may say why.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="failover", severity="warning"}[5m]) == 1' }
      - { alert: SnmpPartMissing, for: 5m, labels: { severity: critical },
          annotations: { description: "Put it back. If it was removed for good, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="part_missing", severity="critical"}[5m]) == 1' }
      - { alert: SnmpFanFailed, for: 2m, labels: { severity: critical },
          annotations: { description: "Watch the temperature, and replace the fan.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="fan_failed", severity="critical"}[5m]) == 1' }
      - { alert: SnmpPowerSupplyFailed, for: 2m, labels: { severity: critical },
          annotations: { description: "Check its feed before you replace it. If it is unplugged on purpose, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="power_supply_failed", severity="critical"}[5m]) == 1 or snmp_fault:fired{fault="power_supply_failed", severity="critical"}' }
      - { alert: SnmpPowerSupplyFailed, for: 2m, labels: { severity: warning },
          annotations: { description: "Check its feed before you replace it. If it is unplugged on purpose, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="power_supply_failed", severity="warning"}[5m]) == 1 unless ignoring (severity) snmp_fault:fired{fault="power_supply_failed", severity="critical"}' }
      - { alert: SnmpDiskFailed, for: 2m, labels: { severity: critical },
          annotations: { description: "Check your backups, and replace the disk that has failed.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="disk_failed", severity="critical"}[5m]) == 1' }
      - { alert: SnmpTemperatureCritical, for: 5m, labels: { severity: critical },
          annotations: { description: "The device may shut down. Check its fans, its air flow and the room.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="temperature_critical", severity="critical"}[5m]) == 1' }
      - { alert: SnmpTemperatureWarning, for: 15m, labels: { severity: warning },
          annotations: { description: "Check its fans, its air flow and the room.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="temperature_warning", severity="warning"}[5m]) == 1' }
      - { alert: SnmpOverloaded, for: 2m, labels: { severity: critical },
          annotations: { description: "Move some of the load before a breaker trips or the UPS gives up.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="overloaded", severity="critical"}[5m]) == 1' }
      - { alert: SnmpNearlyOverloaded, for: 15m, labels: { severity: warning },
          annotations: { description: "Add no more load. If it is one of a redundant pair, it may not carry both.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="nearly_overloaded", severity="warning"}[5m]) == 1' }
      - { alert: SnmpDeviceAlarm, for: 5m, labels: { severity: critical },
          annotations: { description: "The device's own log says more.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="device_alarm", severity="critical"}[5m]) == 1 or snmp_fault:fired{fault="device_alarm", severity="critical"}' }
      - { alert: SnmpDeviceAlarm, for: 5m, labels: { severity: warning },
          annotations: { description: "The device's own log says more.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="device_alarm", severity="warning"}[5m]) == 1 unless ignoring (severity) snmp_fault:fired{fault="device_alarm", severity="critical"}' }
      - { alert: SnmpComponentFailed, for: 5m, labels: { severity: critical },
          annotations: { description: "Reseat or replace it.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="component_failed", severity="critical"}[5m]) == 1' }
      - { alert: SnmpComponentDegraded, for: 15m, labels: { severity: warning },
          annotations: { description: "The device's own log says what is wrong.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="component_degraded", severity="warning"}[5m]) == 1' }
      - { alert: SnmpSensorFailed, for: 15m, labels: { severity: warning },
          annotations: { description: "What it measures is no longer watched. Check the part that it is on.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="sensor_failed", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="sensor_failed"}' }
      - { alert: SnmpDiskAlmostFull, for: 15m, labels: { severity: warning },
          annotations: { description: "Free some space, or grow the volume.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="disk_almost_full", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="disk_almost_full"}' }
      - { alert: SnmpCpuHigh, for: 15m, labels: { severity: warning },
          annotations: { description: "Look for a loop, a flood of packets or a process that runs away.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="cpu_high", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="cpu_high"}' }
      - { alert: SnmpMemoryHigh, for: 15m, labels: { severity: warning },
          annotations: { description: "Look for a leak, or for tables that have outgrown the device.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="memory_high", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="memory_high"}' }
      - { alert: SnmpPortErrorDisabled, for: 2m, labels: { severity: warning },
          annotations: { description: "Remove the cause, and then shut the port and enable it again.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="port_error_disabled", severity="warning"}[5m]) == 1' }
      - { alert: SnmpLinkDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check the cable and the far end, or shut the interface if it is out of use.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="link_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="link_down"}' }
      - { alert: SnmpLagMemberDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check its transceiver, and that both ends run LACP and have the port in the same LAG.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="lag_member_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="lag_member_down"}' }
      - { alert: SnmpNeighborMissing, for: 5m, labels: { severity: warning },
          annotations: { description: "Check the far end, and any converter or carrier between the two. If it was removed for good, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="neighbor_missing", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="neighbor_missing"}' }
      - { alert: SnmpLinkErrors, for: 15m, labels: { severity: warning },
          annotations: { description: "Check the cable, the transceiver, and that both ends agree on duplex.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="link_errors", severity="warning"}[5m]) == 1' }
      - { alert: SnmpLinkSaturated, for: 15m, labels: { severity: warning },
          annotations: { description: "Find what fills it, or add capacity.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="link_saturated", severity="warning"}[5m]) == 1' }
      - { alert: SnmpOpticalPowerOutOfRange, for: 15m, labels: { severity: warning },
          annotations: { description: "Clean the connectors, and check the fibre and both ends.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="optical_power_out_of_range", severity="warning"}[5m]) == 1' }
      - { alert: SnmpBgpSessionDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check the path to the peer, and the logs of both ends.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="bgp_session_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="bgp_session_down"}' }
      - { alert: SnmpOspfNeighborDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check the link and the far end. If it was removed for good, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="ospf_neighbor_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="ospf_neighbor_down"}' }
      - { alert: SnmpIsisAdjacencyDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check the link and the far end. If it was removed for good, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="isis_adjacency_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="isis_adjacency_down"}' }
      - { alert: SnmpBfdSessionDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check the link and the far end. If it was removed for good, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="bfd_session_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="bfd_session_down"}' }
      - { alert: SnmpVpnTunnelDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check the path to the far end, and the logs of both. If it was removed for good, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="vpn_tunnel_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="vpn_tunnel_down"}' }
      - { alert: SnmpSpanningTreeUnstable, for: 30m, labels: { severity: warning },
          annotations: { description: "Look for a link that flaps, or for ports of hosts that are not edge ports.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="spanning_tree_unstable", severity="warning"}[5m]) == 1' }
      - { alert: SnmpPoeSupplyFailed, for: 2m, labels: { severity: critical },
          annotations: { description: "The devices that it powers may be off. Check the switch's power supplies.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="poe_supply_failed", severity="critical"}[5m]) == 1' }
      - { alert: SnmpPoeBudgetHigh, for: 15m, labels: { severity: warning },
          annotations: { description: "The next device may get no power. Move some devices, or add a supply.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="poe_budget_high", severity="warning"}[5m]) == 1' }
      - { alert: SnmpAccessPointDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check its switch port and its power. If it was moved or removed, choose Forget on mibmeter's page.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="access_point_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="access_point_down"}' }
      - { alert: SnmpVirtualServerDown, for: 2m, labels: { severity: critical },
          annotations: { description: "Check the members of its pool.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="virtual_server_down", severity="critical"}[5m]) == 1 or snmp_fault:fired{fault="virtual_server_down"}' }
      - { alert: SnmpPoolMemberDown, for: 5m, labels: { severity: warning },
          annotations: { description: "Check the service on that server, or disable the member while it is out of use.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="pool_member_down", severity="warning"}[5m]) == 1 or snmp_fault:fired{fault="pool_member_down"}' }
      - { alert: SnmpHubPortErrors, for: 15m, labels: { severity: warning },
          annotations: { description: "Check the cable and the station's adapter.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="hub_port_errors", severity="warning"}[5m]) == 1' }
      - { alert: SnmpPortPartitioned, for: 5m, labels: { severity: warning },
          annotations: { description: "Look for a loop, a bad cable, or a station that is not allowed there.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="port_partitioned", severity="warning"}[5m]) == 1' }
      - { alert: SnmpRingBeaconing, for: 2m, labels: { severity: critical },
          annotations: { description: "The fault lies between the station that beacons and its upstream neighbour.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="ring_beaconing", severity="critical"}[5m]) == 1' }
      - { alert: SnmpFddiRingWrapped, for: 5m, labels: { severity: warning },
          annotations: { description: "One more break will split the ring. Check this station's two links, unless it is dual-homed.", summary: *summary },
          expr: 'last_over_time(snmp_fault{fault="fddi_ring_wrapped", severity="warning"}[5m]) == 1' }

  - name: snmp-scrapes
    rules:
      # The jobs that scrape /snmp, whatever their names. A sidecar's job may hold other programs too.
      - record: job:snmp_scrape_success:count
        expr: count by (job) (snmp_scrape_success unless on (job, instance) mibmeter_build_info)

      # Each device that is down, with the graph that it is in and its name there. Its last scrape told them, and the
      # rule keeps them for as long as the outage lasts. One that never told is taken to go by its `instance`.
      - record: instance:snmp_topology_info:down
        expr: |
          (
            last_over_time(snmp_topology_info[15m])
            or last_over_time(instance:snmp_topology_info:down{topology_id!=""}[1h])
            or ignoring (topology_id, topology_target)
            label_replace(up + 1 unless on (job, instance) up == 1, "topology_target", "$1", "instance", "(.*)")
          )
          and ignoring (topology_id, topology_target) (
            up{job="snmp"} == 0
            or (up == 0 and on (job) last_over_time(job:snmp_scrape_success:count[7d]))
            or (
              max without (module) (snmp_scrape_success + snmp_scrape_pdus_returned) == 0
              unless on (job, instance) snmp_scrape_success == 1
            )
          )

      # What the exporters say is behind what, by the same two labels, and by name alone.
      - record: topology_target:mibmeter_target_unreachable:group
        expr: |
          topk by (topology_id, topology_target) (1, group by (topology_id, topology_target, behind) (label_replace(
            (mibmeter_target_unreachable == 1)
            * ignoring (target, behind, topology_id) group_left (topology_id) mibmeter_topology_info
            or mibmeter_target_unreachable == 1,
            "topology_target", "$1", "target", "(.*)"
          )))

      # A sidecar stays up when its device is silent, and a pushed device has no `up`. In both cases, no module has
      # succeeded or has values. A pushed device gains a label at its first answer, and its old series linger.
      # The value is how many devices are behind this one. A device is held back only by a cause that is down in the
      # same job, and is behind no other.
      - alert: SnmpDeviceDown
        expr: |
          (
            max without (topology_id, topology_target) (
              instance:snmp_topology_info:down * on (topology_id, topology_target) group_left () label_replace(
                count by (topology_id, behind) (topology_target:mibmeter_target_unreachable:group),
                "topology_target", "$1", "behind", "(.*)"
              )
            )
            or up{job="snmp"} == 0
            or (up == 0 and on (job) last_over_time(job:snmp_scrape_success:count[7d]))
            or (
              max without (module) (snmp_scrape_success + snmp_scrape_pdus_returned) == 0
              unless on (job, instance) snmp_scrape_success == 1
            )
          )
          unless ignoring (topology_id, topology_target, behind) (
            instance:snmp_topology_info:down
            * on (topology_id, topology_target) group_left (behind) topology_target:mibmeter_target_unreachable:group
            and on (job, topology_id, behind) label_replace(
              instance:snmp_topology_info:down unless ignoring (topology_id, topology_target) (
                instance:snmp_topology_info:down
                and on (topology_id, topology_target) topology_target:mibmeter_target_unreachable:group
              ),
              "behind", "$1", "topology_target", "(.*)"
            )
          )
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: >-
            {{ $labels.instance }}
            {{- range printf "topk(1, last_over_time(snmp_device_info{instance=%q,sys_name!=%[1]q,sys_name!=''}[1d]))" $labels.instance | query }}
            ({{ .Labels.sys_name }}){{ end }} cannot be scraped
            {{- if $value }}, and {{ $value }} more {{ if eq $value 1.0 }}is{{ else }}are{{ end }} unreachable behind it{{ end }}
          description: Probe it on mibmeter's page, which names the cause.

      - alert: SnmpScrapePartial
        expr: |
          snmp_scrape_success == 0
          and on (job, instance) snmp_scrape_success + snmp_scrape_pdus_returned > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: >-
            {{ $labels.instance }}
            {{- range printf "topk(1, last_over_time(snmp_device_info{instance=%q,sys_name!=%[1]q,sys_name!=''}[1d]))" $labels.instance | query }}
            ({{ .Labels.sys_name }}){{ end }} gives only part of {{ $labels.module }}
          description: Scrape it with debug=true. A longer scrape_timeout often helps.

      # A counter near its limit is at risk in some scrapes and not in others.
      - alert: SnmpCounterAtRisk
        expr: max_over_time(snmp_counter32_at_risk[5m]) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: >-
            {{ $labels.instance }}
            {{- range printf "topk(1, last_over_time(snmp_device_info{instance=%q,sys_name!=%[1]q,sys_name!=''}[1d]))" $labels.instance | query }}
            ({{ .Labels.sys_name }}){{ end }} has 32-bit counters that may wrap unseen
          description: Start mibmeter with --snmp.sample-counters, or use SNMPv2c or v3 if the device has 64-bit counters.

  - name: snmp-traps
    rules:
      # A series starts at 1, which increase() cannot see. The second part finds a new series, and the
      # third one that is back at its old value after a restart. The last leaves out routine news.
      - alert: SnmpTrapReceived
        expr: |
          (
            increase(snmp_traps_total[15m]) > 0
            or (snmp_traps_total unless snmp_traps_total offset 15m unless on (job, instance) up offset 15m == 0)
            or (snmp_traps_total and on (job, instance) time() - process_start_time_seconds < 900)
          )
          unless snmp_traps_total{trap=~"linkUp|bgpEstablished.*|lldpRemTablesChange|entConfigChange|newActMonDetect|upsTrapTestCompleted|upsTrapAlarmEntryRemoved"}
        labels: { severity: warning }
        annotations:
          summary: >-
            {{ $sender := or $labels.target $labels.source }}{{ $sender }}
            {{- range printf "topk(1, last_over_time(snmp_device_info{instance=%q,sys_name!=%[1]q,sys_name!=''}[1d]))" $sender | query }}
            ({{ .Labels.sys_name }}){{ end }} sent {{ $labels.trap }}
          description: mibmeter's page and log show what the trap held.

      # Healthy senders of informs cause some of the two reasons that are left out.
      - alert: SnmpTrapsDropped
        expr: increase(snmp_traps_dropped_total{reason!~"duplicate|time_window"}[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} dropped traps: {{ $labels.reason }}"
          description: Its log names the sender and the cause.

  - name: mibmeter
    rules:
      - alert: MibmeterDown
        expr: |
          up{job="mibmeter"} == 0
          or (up == 0 and on (job, instance) last_over_time(mibmeter_build_info[1d]))
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} is down"
          description: Its devices will seem down too, and traps to it are lost.

      # Pushed metrics have no `up`, and a restart changes `instance`, so this counts instances: the most that
      # pushed at once in the last day, less those that push now. One that has just started is not in the first
      # count, as the one that it replaces may still be. MibmeterDown speaks for those that are scraped.
      - alert: MibmeterPushStopped
        expr: |
          (
            max_over_time(count by (job) (
              last_over_time(mibmeter_otlp_targets[5m]) and last_over_time(mibmeter_otlp_targets[5m] offset 10m)
            )[1d:5m])
            or group by (job) (last_over_time(mibmeter_otlp_targets[1d]))
          )
          - (
            count by (job) (last_over_time(mibmeter_otlp_targets[5m]))
            or 0 * group by (job) (last_over_time(mibmeter_otlp_targets[1d]))
          ) > 0
          unless on (job) (last_over_time(mibmeter_otlp_targets[1d]) and on (job, instance) last_over_time(up[1d]))
        for: 3m
        labels: { severity: critical }
        annotations:
          summary: "{{ $value }} of the mibmeter instances in {{ $labels.job }} stopped pushing"
          description: Their devices are not monitored. Check that they run, and that they reach the collector.

      - alert: MibmeterRefusingScrapes
        expr: increase(mibmeter_scrapes_total{result="refused"}[15m]) > 0
        labels: { severity: warning }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} has too many scrapes in flight"
          description: Scrape less often, or add a replica.

      - alert: MibmeterReloadFailed
        expr: mibmeter_config_last_reload_successful == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} still runs its old config"
          description: It would not start with the new one. `mibmeter check` lists the faults.

      - alert: MibmeterTargetListFailing
        expr: mibmeter_target_list_last_read_successful == 0 or mibmeter_target_list_problems > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} cannot read all of {{ $labels.list }}"
          description: Some devices may not be monitored. The log and `mibmeter check` say why.

      - alert: MibmeterStorageFailing
        expr: mibmeter_storage_healthy == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} cannot save its counters"
          description: A restart now may show as a spike in traffic. Check the disk behind --storage.path.
