# Alerts for mibmeter, module=health and the bundled modules, scraped or pushed. See docs/alerts.md.
# Windows are 15 minutes, so that a rate has samples at any scrape interval under 5.
groups:
  - name: snmp-scrapes
    rules:
      # The jobs that scrape /snmp, whatever their names. A sidecar's job may hold other programs too.
      - record: job:snmp_scrape_success:count
        expr: count by (job) (snmp_scrape_success unless on (job, instance) mibmeter_build_info)

      # A sidecar stays up when its device is silent, and a pushed device has no `up`. In both cases, no module has
      # succeeded or has values. A pushed device gains a label at its first answer, and its old series linger.
      - alert: SnmpDeviceDown
        expr: |
          up{job="snmp"} == 0
          or (up == 0 and on (job) last_over_time(job:snmp_scrape_success:count[7d]))
          or (
            max without (module) (snmp_scrape_success + snmp_scrape_pdus_returned) == 0
            unless on (job, instance) snmp_scrape_success == 1
          )
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} cannot be scraped"
          description: Probe it on mibmeter's page, which names the cause.

      - alert: SnmpScrapePartial
        expr: |
          snmp_scrape_success == 0
          and on (job, instance) snmp_scrape_success + snmp_scrape_pdus_returned > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} gives only part of {{ $labels.module }}"
          description: Scrape it with debug=true. A longer scrape_timeout often helps.

      # A counter near its limit is at risk in some scrapes and not in others.
      - alert: SnmpCounterAtRisk
        expr: max_over_time(snmp_counter32_at_risk[5m]) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has 32-bit counters that may wrap unseen"
          description: Start mibmeter with --snmp.sample-counters, or use SNMPv2c or v3 if the device has 64-bit counters.

  - name: snmp-links
    rules:
      # A description tells a link that matters from a desk whose computer is off. The link must have been seen
      # up. From then on its own alert is the proof of that, so the alert lasts until the link is mended or shut.
      - alert: SnmpLinkDown
        expr: |
          (ifOperStatus{ifAlias!=""} == 2 or ifOperStatus{ifAlias!=""} == 7) and ifAdminStatus == 1
          and on (job, instance, ifIndex, ifDescr)
          (min_over_time(ifOperStatus{ifAlias!=""}[6h]) == 1 or last_over_time(ALERTS{alertname="SnmpLinkDown"}[1d]))
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} {{ $labels.ifDescr }} ({{ $labels.ifAlias }}) is down"
          description: Check the cable and the far end, or shut the interface if it is out of use.

      # Over 6 errors a minute, and over one for each 10,000 unicast packets.
      - alert: SnmpLinkErrors
        expr: |
          rate(ifInErrors[15m]) > 0.1
          unless rate(ifInErrors[15m]) <= 1e-4 * (rate(ifHCInUcastPkts[15m]) or rate(ifInUcastPkts[15m]))
          or
          rate(ifOutErrors[15m]) > 0.1
          unless rate(ifOutErrors[15m]) <= 1e-4 * (rate(ifHCOutUcastPkts[15m]) or rate(ifOutUcastPkts[15m]))
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} {{ $labels.ifDescr }} has {{ $value | printf "%.1f" }} errors a second'
          description: Check the cable, the transceiver, and that both ends agree on duplex.

      # At -30 dBm and below there is no light: the port is unused, or SnmpLinkDown speaks for it.
      - alert: SnmpOpticalPowerOutOfRange
        expr: |
          (
            (hw_optical_power_dbm > -30)
              < max without (hw_limit_type) (hw_optical_power_limit_dbm{hw_limit_type=~"low.*"})
            or hw_optical_power_dbm
              > max without (hw_limit_type) (hw_optical_power_limit_dbm{hw_limit_type=~"high.*"})
          )
          unless on (instance, ifName) ifOperStatus{ifName!=""} != 1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} {{ $labels.hw_name }} has a {{ $labels.direction }} power of {{ $value | printf "%.1f" }} dBm'
          description: That is outside the transceiver's own limits. Clean the connectors, and check the fibre and both ends.

      # Each MIB has its own names for a board and a port. `port` joins them, as in 2.4.
      - alert: SnmpHubPortErrors
        expr: |
          label_join(rate(rptrMonitorPortFCSErrors[15m]) + rate(rptrMonitorPortAlignmentErrors[15m]),
            "port", ".", "rptrMonitorPortGroupIndex", "rptrMonitorPortIndex") > 0.1
          or on (job, instance, port)
          label_join(rate(s3EnetPortFcsErrors[15m]) + rate(s3EnetPortAlignErrors[15m]),
            "port", ".", "s3EnetPortBoardIndex", "s3EnetPortIndex") > 0.1
          or on (job, instance, port)
          label_join(rate(s5EnBStatFcsErrors{src_kind="port"}[15m]) + rate(s5EnBStatAlignErrors[15m]),
            "port", ".", "src_board", "src_index") > 0.1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} port {{ $labels.port }} has {{ $value | printf "%.1f" }} damaged frames a second'
          description: Check the cable and the station's adapter.

      - alert: SnmpPortPartitioned
        expr: |
          label_join(rptrPortAutoPartitionState{rptrPortAutoPartitionState="autoPartitioned"} == 1
              unless ignoring (rptrPortAutoPartitionState, rptrPortAdminStatus)
              rptrPortAdminStatus{rptrPortAdminStatus="disabled"} == 1,
            "port", ".", "rptrPortGroupIndex", "rptrPortIndex")
          or on (job, instance, port)
          label_join(s3EnetPortPartStatus{s3EnetPortPartStatus=~"autoPartition|latSecPartition"} == 1,
            "port", ".", "s3EnetPortBoardIndex", "s3EnetPortIndex")
          or on (job, instance, port)
          label_join(s5EnPortPartStatus{s5EnPortPartStatus="autoPartition"} == 1,
            "port", ".", "s5EnPortBrdIndx", "s5EnPortIndx")
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has cut off port {{ $labels.port }}"
          description: Look for a loop, a bad cable, or a station that is not allowed there.

      # The kind of beacon changes while a ring tries to recover, which must not restart the wait.
      - alert: SnmpRingBeaconing
        expr: |
          s3TrRingStatus{s3TrRingStatus="beaconing"} == 1
          or max without (s5TrRingInfoRingState) (s5TrRingInfoRingState{s5TrRingInfoRingState=~"beacon.*"}) == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "A Token Ring of {{ $labels.instance }} is beaconing"
          description: The fault lies between the station that beacons and its upstream neighbour.

      # A station with one attachment reports a wrap in normal operation.
      - alert: SnmpFddiRingWrapped
        expr: |
          max without (fddiSMTCFState) (fddiSMTCFState{state="wrapped"})
          and on (job, instance, fddiStatsIndex) fddiATTACHMENTClass_info{fddiATTACHMENTClass="dual-attachment"}
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "The FDDI ring is wrapped at {{ $labels.instance }}"
          description: One more break will split the ring. Check this station's two links, unless it is dual-homed.

      # A session must have been established, by the device's own count or in Prometheus's sight. From then on,
      # its own alert is the proof of that.
      - alert: SnmpBgpSessionDown
        expr: |
          bgpPeerState{bgpPeerState="established"} == 0
          unless ignoring (bgpPeerState, bgpPeerAdminStatus) bgpPeerAdminStatus{bgpPeerAdminStatus="stop"} == 1
          and on (job, instance, bgpPeerRemoteAddr) (
            max_over_time(bgpPeerFsmEstablishedTransitions[6h]) > 0
            or max_over_time(bgpPeerState{bgpPeerState="established"}[6h]) == 1
            or last_over_time(ALERTS{alertname="SnmpBgpSessionDown"}[1d])
          )
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has no BGP session with {{ $labels.bgpPeerRemoteAddr }}"
          description: The labels of bgpPeerLastError say why it ended.

  # Where a MIB's own metric and a health metric show one fault, `or on (instance)` keeps the first of them.
  # Nortel's agents number power supplies as group 4, temperature sensors as 5 and fans as 6.
  - name: snmp-hardware
    rules:
      - alert: SnmpFanFailed
        expr: |
          s3ChassisFanStatus{s3ChassisFanStatus="fail"} == 1
          or max without (s5ChasComOperState) (
            s5ChasComOperState{s5ChasComGrpIndx="6", s5ChasComOperState=~"warning|nonFatalErr|fatalErr"}) == 1
          or on (instance) hw_status{hw_type="fan", hw_state="failed"} == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} has a fault in {{ or $labels.hw_name $labels.s5ChasComDescr "a fan" }}'
          description: Watch the temperature, and replace the fan.

      # Without mains, a DC plant reports each rectifier as failed. SnmpUpsOnBattery speaks for those.
      # A spare supply that has never been seen to work is left to the next rule.
      - alert: SnmpPowerSupplyFailed
        expr: |
          s3ChassisPsStatus{s3ChassisPsStatus!="ok"} == 1
          or s3CommonBoardPsStatus{s3CommonBoardPsStatus="fail"} == 1
          or max without (s5ChasComOperState) (
            s5ChasComOperState{s5ChasComGrpIndx="4", s5ChasComOperState=~"warning|nonFatalErr|fatalErr"}) == 1
          or on (instance) (
            hw_status{hw_type="power_supply", hw_state="failed"} == 1
            unless on (instance) ups_on_battery == 1
            unless (
              min_over_time(hw_status{hw_type="power_supply", hw_state="failed"}[1d]) == 1
              and on (instance) hw_status{hw_type="power_supply", hw_state="ok"} == 1
              unless on (job, instance, hw_id) last_over_time(ALERTS{alertname="SnmpPowerSupplyFailed", severity="critical"}[1h])
            )
          )
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} has a fault in {{ or $labels.hw_name $labels.s5ChasComDescr "a power supply" }}'
          description: Check its feed before you replace it.

      # Many devices report an empty bay or a supply with no cable just as they do a failed one.
      - alert: SnmpPowerSupplyFailed
        expr: |
          min_over_time(hw_status{hw_type="power_supply", hw_state="failed"}[1d]) == 1
          and hw_status{hw_type="power_supply", hw_state="failed"}
          and on (instance) hw_status{hw_type="power_supply", hw_state="ok"} == 1
          unless on (instance) ups_on_battery == 1
          unless on (job, instance, hw_id) last_over_time(ALERTS{alertname="SnmpPowerSupplyFailed", severity="critical"}[1h])
          unless on (instance) ALERTS{alertname="SnmpPowerSupplyFailed", hw_id=""}
        for: 2m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has no power from {{ $labels.hw_name }}, and never had while it was monitored"
          description: It runs on another supply. If this one is absent or unplugged on purpose, silence the alert.

      - alert: SnmpDiskFailed
        expr: |
          hw_status{hw_type="physical_disk", hw_state="failed"} == 1
          or hw_status{hw_type="logical_disk", hw_state="failed"} == 1
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} has a fault in {{ $labels.hw_name }}"
          description: Check your backups, and replace the disk that has failed.

      # An enclosure with no index in its hw_id is the state of the whole device. It repeats the fault of any
      # other part, so it counts only when it is alone.
      - alert: SnmpComponentFailed
        expr: |
          label_replace(s3CommonBoardStatus{s3CommonBoardStatus="fail"} == 1,
            "part", "board $1", "s3CommonBoardIndex", "(.*)")
          or label_replace(rptrGroupOperStatus{rptrGroupOperStatus="malfunctioning"} == 1,
            "part", "group $1", "rptrGroupIndex", "(.*)")
          or label_join(s5ChasComOperState{s5ChasComGrpIndx!~"4|6", s5ChasComOperState=~"nonFatalErr|fatalErr"} == 1,
            "part", "", "s5ChasComDescr")
          or on (instance) label_join(
            hw_status{hw_type=~"cpu|memory|network|voltage", hw_state="failed"} == 1
            or hw_status{hw_type="enclosure", hw_id=~".*[.].*", hw_state="failed"} == 1
            or on (instance) (
              hw_status{hw_type="enclosure", hw_state="failed"} == 1
              unless on (instance) hw_status{hw_type!="enclosure", hw_state="failed"} == 1
              unless on (instance) ups_on_battery == 1
              unless on (instance) hw_temperature_celsius
                > ignoring (hw_limit_type) hw_temperature_limit_celsius{hw_limit_type="high.critical"}
            ),
            "part", "", "hw_name")
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} has a fault in {{ $labels.part }}"
          description: Reseat or replace it.

      # A volume is degraded because a disk is, and an enclosure because any other part is. The last lines leave
      # out what the alerts above report from the SynOptics and Nortel MIBs.
      - alert: SnmpComponentDegraded
        expr: |
          (
            hw_status{hw_type=~"fan|physical_disk|cpu|memory|network|voltage", hw_state="degraded"} == 1
            or (hw_status{hw_type="power_supply", hw_state="degraded"} == 1 unless on (instance) ups_on_battery == 1)
            or (
              hw_status{hw_type="logical_disk", hw_state="degraded"} == 1
              unless on (instance) hw_status{hw_type="physical_disk", hw_state!="ok"} == 1
            )
            or (
              hw_status{hw_type="enclosure", hw_state="degraded"} == 1
              unless on (instance) hw_status{hw_type!="enclosure", hw_state!="ok"} == 1
              unless on (instance) hw_status{hw_state="failed"} == 1
              unless on (instance) ups_on_battery == 1
              unless on (instance) hw_temperature_celsius
                > min without (hw_limit_type) (hw_temperature_limit_celsius{hw_limit_type=~"high.*"})
              unless on (instance) rptrPortAutoPartitionState{rptrPortAutoPartitionState="autoPartitioned"} == 1
            )
          )
          unless on (instance) s3ChassisPsStatus{s3ChassisPsStatus!="ok"} == 1
          unless on (instance) s5ChasComOperState{s5ChasComOperState="nonFatalErr"} == 1
          unless on (instance) s5ChasComOperState{s5ChasComGrpIndx=~"4|6", s5ChasComOperState="warning"} == 1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} warns of {{ $labels.hw_name }}"
          description: It still works. The device's own log says what is wrong.

      # A reading over its limit says more than a sensor's state, so it comes first.
      - alert: SnmpTemperatureCritical
        expr: |
          (
            hw_temperature_celsius
              > ignoring (hw_limit_type) hw_temperature_limit_celsius{hw_limit_type="high.critical"}
            or on (instance) hw_status{hw_type="temperature", hw_state="failed"} == 1
          )
          unless on (instance) s5ChasComOperState{s5ChasComGrpIndx="5", s5ChasComOperState="fatalErr"} == 1
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} {{ $labels.hw_name }} is {{ if $labels.hw_state }}in a critical state{{ else }}at {{ $value | printf "%.0f" }} °C{{ end }}'
          description: The device may shut down. Check its fans, its air flow and the room.

      - alert: SnmpTemperatureWarning
        expr: |
          (
            hw_temperature_celsius
              > ignoring (hw_limit_type) hw_temperature_limit_celsius{hw_limit_type="high.degraded"}
            or on (instance) hw_status{hw_type="temperature", hw_state="degraded"} == 1
          )
          unless on (instance) hw_temperature_celsius
            > ignoring (hw_limit_type) hw_temperature_limit_celsius{hw_limit_type="high.critical"}
          unless on (instance) hw_status{hw_type="temperature", hw_state="failed"} == 1
          unless on (instance) s5ChasComOperState{s5ChasComGrpIndx="5", s5ChasComOperState="nonFatalErr"} == 1
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} {{ $labels.hw_name }} is {{ if $labels.hw_state }}in a warning state{{ else }}at {{ $value | printf "%.0f" }} °C{{ end }}'
          description: That is past the device's own limit. Check its fans, its air flow and the room.

  # The bundled ups_mib gives a state as a label. snmp_exporter's gives it as the number that UPS-MIB defines.
  - name: snmp-power
    rules:
      # A health profile knows the inverters that name the battery as their source in normal operation.
      - alert: SnmpUpsOnBattery
        expr: |
          (upsOutputSource{upsOutputSource="battery"} == 1 or on (instance) upsOutputSource == 5)
          unless on (instance) ups_on_battery == 0
          or on (instance) ups_on_battery == 1
        for: 1m
        labels: { severity: critical }
        annotations:
          summary: "{{ $labels.instance }} is running on its battery"
          description: hw_battery_time_left_seconds or upsEstimatedMinutesRemaining says how long it will last.

      # A time of 0 is also what some devices give for "unknown".
      - alert: SnmpUpsBatteryLow
        expr: |
          max without (upsBatteryStatus) (upsBatteryStatus{upsBatteryStatus=~"batteryLow|batteryDepleted"}) == 1
          or on (instance) (upsBatteryStatus >= 3 <= 4)
          or on (instance) max without (hw_id, hw_name) (
            ups_on_battery == 1 and on (instance) (
              hw_status{hw_type="battery", hw_state!="ok"} == 1
              or hw_battery_charge_ratio < 0.2
              or hw_battery_time_left_seconds > 0 < 300
            )
          )
        labels: { severity: critical }
        annotations:
          summary: "The battery of {{ $labels.instance }} is low"
          description: If the mains is off, shut down what it feeds now.

      # A battery is low for a while after an outage too, and then it only needs to charge.
      - alert: SnmpBatteryFailed
        expr: |
          max without (hw_state) (hw_status{hw_type="battery", hw_state!="ok"}) == 1
          unless on (instance) max_over_time(ups_on_battery[2h]) == 1
          unless on (instance) upsBatteryStatus{upsBatteryStatus=~"batteryLow|batteryDepleted"} == 1
          unless on (instance) (upsBatteryStatus >= 3 <= 4)
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} has a fault in {{ $labels.hw_name }}"
          description: It may not carry the load through an outage. Test it, and replace it if the test fails.

  - name: snmp-resources
    rules:
      # Firmware partitions and mounted images are full from the day that they are made. So a volume under 4 GB,
      # or one named like a disc, must be seen to fill. Storage with a storage_kind is meant to fill.
      # Without module=health, fixed disks are read from their MIB.
      - alert: SnmpDiskAlmostFull
        expr: |
          system_filesystem_utilization_ratio{storage_kind=""} > 0.9
          unless on (job, instance, hw_id) system_filesystem_duplicate_info
          unless (
            (min_over_time(system_filesystem_utilization_ratio[1d]) > 0.9) > system_filesystem_utilization_ratio - 0.01
            and (
              system_filesystem_limit_bytes < 4e9
              or system_filesystem_limit_bytes{hw_name=~"/aha|.*/(iso|cdrom|dvd)"}
              or (system_filesystem_utilization_ratio == 1 unless system_filesystem_limit_bytes)
            )
            unless on (job, instance, hw_id) last_over_time(ALERTS{alertname="SnmpDiskAlmostFull"}[1h])
          )
          or
          hrStorageUsed_bytes{
            hrStorageType="1.3.6.1.2.1.25.2.1.4",
            hrStorageDescr!~"(devfs|procfs).*|.*/(packages/mnt|snap)/.*|(.*mounted on: (/.mount)?)?/(dev|proc|sys|rom|aha)(/.*)?"
          } / (hrStorageSize_bytes > 0) > 0.9
          unless min_over_time(hrStorageUsed_bytes[1d]) >= (hrStorageSize_bytes < 4e9)
          unless on (instance) snmp_device_info
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} {{ or $labels.hw_name $labels.hrStorageDescr }} is {{ $value | humanizePercentage }} full"
          description: Free some space, or grow the volume.

      # Some processors poll and are always busy, so one must have been seen below the threshold. From then on, its
      # own alert is the proof of that.
      - alert: SnmpCpuHigh
        expr: |
          avg_over_time(system_cpu_utilization_ratio[15m]) > 0.9
          and on (job, instance, hw_id)
          (min_over_time(system_cpu_utilization_ratio[1d]) <= 0.9 or last_over_time(ALERTS{alertname="SnmpCpuHigh"}[1h]))
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} {{ $labels.hw_name }} is {{ $value | humanizePercentage }} busy"
          description: Look for a loop, a flood of packets or a process that runs away.

      # Some systems always fill their memory, so the same holds here.
      - alert: SnmpMemoryHigh
        expr: |
          system_memory_utilization_ratio > 0.95
          and on (job, instance, hw_id)
          (min_over_time(system_memory_utilization_ratio[1d]) <= 0.95 or last_over_time(ALERTS{alertname="SnmpMemoryHigh"}[1h]))
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "{{ $labels.instance }} {{ $labels.hw_name }} is {{ $value | humanizePercentage }} full"
          description: Look for a leak, or for tables that have outgrown the device.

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
          summary: "{{ $labels.source }} sent {{ $labels.trap }}"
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

      - alert: MibmeterStorageFailing
        expr: mibmeter_storage_healthy == 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "mibmeter at {{ $labels.instance }} cannot save its counters"
          description: A restart now may show as a spike in traffic. Check the disk behind --storage.path.
